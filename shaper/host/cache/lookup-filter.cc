#include "cache/lookup-filter.hh"

namespace akshara
{

LookupFilter::LookupFilter(hb_face_t *face, Table table, Lookups lookups, Budget *budget)
    : face(face), table(table), lookups(lookups), budget(budget)
{
}

LookupFilter::~LookupFilter()
{
    for (auto &page : pages)
        budget->release(page.load(std::memory_order_relaxed), page_size * sizeof(Cell));
}

LookupFilter::Cell *LookupFilter::page_of(hb_codepoint_t glyph)
{
    if (glyph >= page_count * page_size)
        return nullptr;
    std::atomic<Cell *> &slot = pages[glyph / page_size];
    Cell *page = slot.load(std::memory_order_acquire);
    if (page)
        return page;
    auto *fresh = static_cast<Cell *>(budget->allocate_zeroed(page_size * sizeof(Cell)));
    if (!fresh || slot.compare_exchange_strong(page, fresh, std::memory_order_acq_rel))
        return fresh;
    budget->release(fresh, page_size * sizeof(Cell));
    return page;
}

LookupFilter::Set LookupFilter::find(hb_codepoint_t glyph)
{
    Cell *page = page_of(glyph);
    if (!page)
        return ~Set{0};
    Set set = Set{1} << usable_bits;
    for (const Lookup &lookup : lookups)
        if (covers(face, table, lookup, glyph))
            set |= bit(lookup);
    page[glyph % page_size].store(set, std::memory_order_relaxed);
    return set;
}

} // namespace akshara
