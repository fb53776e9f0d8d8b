// For each glyph of a font, which of a list of lookups can start at it.
#ifndef AKSHARA_LOOKUP_FILTER_HH
#define AKSHARA_LOOKUP_FILTER_HH

#include "hb-ot-shape.hh"

#include "glyph-notes.hh"
#include "kern-filter.hh"
#include "lookups.hh"

namespace akshara
{

// HarfBuzz's own filter is approximate, and passes most lookups on any real sentence. This one is
// exact, and is filled in as glyphs turn up. Any number of threads may use it.
class LookupFilter
{
public:
    // One bit a lookup. In a long list, several share a bit.
    using Set = GlyphNotes::Note;

    LookupFilter(hb_face_t *face, Table table, Lookups lookups, Budget *budget);

    Set bit(const Lookup &lookup) const
    {
        const auto index = static_cast<unsigned>(&lookup - lookups.arrayZ);
        return Set{1} << (likely(index < usable_bits) ? index : index % usable_bits);
    }

    // Gives `visit` each lookup of the set, in order, with its bit.
    template <typename Visit> void for_each_in(Set set, Visit visit) const
    {
        for (unsigned first = 0; first < lookups.length; first += usable_bits) {
            const unsigned count = hb_min(lookups.length - first, unsigned{usable_bits});
            for (Set left = set & ((Set{1} << count) - 1); left; left &= left - 1)
                visit(lookups.arrayZ[first + hb_ctz(left)], left & (0 - left));
        }
    }

    static bool any(Set set) { return set << 1 != 0; }

    Set at(hb_codepoint_t glyph)
    {
        const Set set = sets.at(glyph);
        return likely(set) ? set : find(glyph);
    }

    // `each` gets the answer for each glyph, if it is not null.
    Set anywhere_in(const hb_buffer_t *buffer, Set *each = nullptr)
    {
        const hb_glyph_info_t *info = buffer->info;
        Set all = 0;
        for (unsigned i = 0, length = buffer->len; i < length; i++) {
            const Set set = at(info[i].codepoint);
            all |= set;
            if (each)
                each[i] = set;
        }
        return all;
    }

private:
    // The top bit tells a filled cell from an empty one.
    static constexpr unsigned usable_bits = 8 * sizeof(Set) - 1;

    HB_INTERNAL Set find(hb_codepoint_t glyph);

    hb_face_t *face;
    Table table;
    Lookups lookups;
    GlyphNotes sets;
};

// A plan's. A buffer points to them while it is shaped.
struct Filters {
    Filters(const hb_ot_shape_plan_t *plan, hb_face_t *face, Budget *budget)
        : substitution(face, gsub, Map::lookups(plan->map, gsub), budget),
          positioning(face, gpos, Map::lookups(plan->map, gpos), budget),
          kerning(plan->apply_kern ? face : nullptr, budget), properties(budget)
    {
    }

    LookupFilter substitution;
    LookupFilter positioning;
    KernFilter kerning;
    GlyphNotes properties; // GDEF's, for hosts that do not remember them.
};

} // namespace akshara

#endif
