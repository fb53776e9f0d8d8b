#include "glyph-notes.hh"

namespace akshara
{

GlyphNotes::~GlyphNotes()
{
    for (auto &page : pages)
        budget->release(page.get(), page_size * sizeof(Cell));
}

GlyphNotes::Cell *GlyphNotes::cell(hb_codepoint_t glyph)
{
    if (glyph >= page_count * page_size)
        return nullptr;
    Atomic<Cell *> &slot = pages[glyph / page_size];
    if (!slot.get()) {
        auto *fresh = static_cast<Cell *>(budget->allocate_zeroed(page_size * sizeof(Cell)));
        if (!fresh)
            return nullptr;
        if (!slot.replace(nullptr, fresh))
            budget->release(fresh, page_size * sizeof(Cell));
    }
    return &slot.get()[glyph % page_size];
}

} // namespace akshara
