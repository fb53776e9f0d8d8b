#include "cache/glyph-notes.hh"

namespace akshara
{

GlyphNotes::~GlyphNotes()
{
    for (auto &page : pages)
        budget->release(page.load(std::memory_order_relaxed), page_size * sizeof(Cell));
}

GlyphNotes::Cell *GlyphNotes::cell(hb_codepoint_t glyph)
{
    if (glyph >= page_count * page_size)
        return nullptr;
    std::atomic<Cell *> &slot = pages[glyph / page_size];
    Cell *page = slot.load(std::memory_order_acquire);
    if (!page) {
        auto *fresh = static_cast<Cell *>(budget->allocate_zeroed(page_size * sizeof(Cell)));
        if (!fresh)
            return nullptr;
        if (slot.compare_exchange_strong(page, fresh, std::memory_order_acq_rel))
            page = fresh;
        else
            budget->release(fresh, page_size * sizeof(Cell));
    }
    return &page[glyph % page_size];
}

} // namespace akshara
