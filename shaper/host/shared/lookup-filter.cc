#include "lookup-filter.hh"

namespace akshara
{

LookupFilter::LookupFilter(hb_face_t *face, Table table, Lookups lookups, Budget *budget)
    : face(face), table(table), lookups(lookups), sets(budget)
{
}

LookupFilter::Set LookupFilter::find(hb_codepoint_t glyph)
{
    GlyphNotes::Cell *cell = sets.cell(glyph);
    if (!cell)
        return ~Set{0};
    Set set = Set{1} << usable_bits;
    for (const Lookup &lookup : lookups)
        if (covers(face, table, lookup, glyph))
            set |= bit(lookup);
    cell->set(set);
    return set;
}

} // namespace akshara
