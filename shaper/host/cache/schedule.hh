// A plan's GSUB lookups, cut where the cache's part ends.
#ifndef AKSHARA_SCHEDULE_HH
#define AKSHARA_SCHEDULE_HH

#include "lookups.hh"

namespace akshara
{

struct Schedule {
    Schedule(const hb_ot_map_t &map, hb_face_t *face);

    // Each piece of text goes through these alone, with a pause of ours after all but the last.
    Lookups before_syllables;
    Lookups before_reordering;
    Lookups basic;
    Lookups presentation;
    // From the first presentation lookup that crosses syllables: these see the whole run.
    Lookups shared;

    enum Reach : uint8_t {
        stays,
        skips_bases, // It stays in its syllable if a glyph that is no base comes soon enough.
        crosses
    };
    Reach reach_of(const Lookup &lookup) const
    {
        return reaches.arrayZ[&lookup - before_syllables.arrayZ];
    }
    hb_vector_t<Reach> reaches; // For each of the plan's GSUB lookups.

    bool any_skips_bases = false;

    // False for the rare font whose lookups make every piece depend on the whole run.
    bool cacheable = true;
};

} // namespace akshara

#endif
