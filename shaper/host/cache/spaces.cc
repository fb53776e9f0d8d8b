#include "cache/spaces.hh"

#include "hb-font.hh"

#include "lookup-reach.hh"

namespace akshara
{
namespace
{

// Zero if the plan positions by other tables than GPOS, or lookups might skip the space.
hb_codepoint_t plain_space(const hb_ot_shape_plan_t *plan, hb_font_t *font)
{
    hb_codepoint_t space = 0;
    if (plan->apply_kern || plan->apply_kerx || plan->apply_trak ||
        !font->get_nominal_glyph(' ', &space) ||
        hb_ot_layout_get_glyph_class(font->face, space) > HB_OT_LAYOUT_GLYPH_CLASS_BASE_GLYPH)
        return 0;
    return space;
}

LookupFilter::Set lookups_that_see(hb_face_t *face, Table table, const LookupFilter &filter,
                                   hb_codepoint_t glyph)
{
    LookupFilter::Set set = 0;
    for (const Lookup &lookup : filter.all())
        if (lookup.random || sees_glyph(face, table, lookup.index, glyph))
            set |= filter.bit(lookup);
    return set;
}

} // namespace

bool Spaces::survey(const hb_ot_shape_plan_t *plan, hb_font_t *font, const LookupFilter &shared,
                    const LookupFilter &positioning)
{
    if (!surveyed.load(std::memory_order_acquire)) {
        if (const hb_codepoint_t found = plain_space(plan, font)) {
            seeing[gsub].store(lookups_that_see(font->face, gsub, shared, found),
                               std::memory_order_relaxed);
            seeing[gpos].store(lookups_that_see(font->face, gpos, positioning, found),
                               std::memory_order_relaxed);
            space.store(found, std::memory_order_relaxed);
        }
        surveyed.store(true, std::memory_order_release);
    }
    return glyph() != 0;
}

bool Spaces::positioning_sees(const hb_buffer_t *buffer, LookupFilter &positioning)
{
    const LookupFilter::Set all = seeing[gpos].load(std::memory_order_relaxed);
    for (const hb_glyph_info_t &info : hb_array(buffer->info, all ? buffer->len : 0)) {
        const LookupFilter::Set suspects = positioning.at(info.codepoint) & all;
        if (suspects && is_seen_from(info.codepoint, positioning, suspects))
            return true;
    }
    return false;
}

// In Noto Sans Devanagari, only the rules for Vedic accents do, of a lookup for all marks.
bool Spaces::is_seen_from(hb_codepoint_t start, const LookupFilter &positioning,
                          LookupFilter::Set suspects)
{
    enum : GlyphNotes::Note {
        unseen = 1,
        seen
    };
    if (const GlyphNotes::Note known = verdicts.at(start))
        return known == seen;
    GlyphNotes::Cell *cell = verdicts.cell(start);
    if (!cell)
        return true;
    int reads = 1 << 14; // For all lookups together, as this is asked of many glyphs.
    bool sees = false;
    for (const Lookup &lookup : positioning.all())
        sees = sees ||
               ((suspects & positioning.bit(lookup)) &&
                (lookup.random || sees_glyph_from(face, lookup.index, glyph(), start, &reads)));
    cell->store(sees ? seen : unseen, std::memory_order_relaxed);
    return sees;
}

} // namespace akshara
