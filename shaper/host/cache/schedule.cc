#include "cache/schedule.hh"

#include "compat.hh"
#include "stages.hh"

namespace akshara
{

Schedule::Schedule(const hb_ot_map_t &map, hb_face_t *face)
{
    Lookups all = Map::lookups(map, gsub);
    unsigned syllables = lookups_before(map, find_syllables, &cacheable);
    unsigned initial = lookups_before(map, reorder_initially, &cacheable);
    unsigned final = lookups_before(map, reorder_finally, &cacheable);
    lookups_before(map, finish_syllables, &cacheable);
    if (!cacheable)
        return;

    unsigned crossing = final;
    while (crossing < all.length && !crosses_syllables(face, all[crossing]))
        crossing++;
    before_syllables = all.sub_array(0, syllables);
    before_reordering = all.sub_array(syllables, initial - syllables);
    basic = all.sub_array(initial, final - initial);
    presentation = all.sub_array(final, crossing - final);
    shared = all.sub_array(crossing);

    // A lookup that runs backwards leaves the buffer's cursor where it changes how clusters merge.
    for (const Lookup &lookup : all.sub_array(0, final))
        cacheable &= !runs_backwards(face, lookup);
    for (const Lookup &lookup : all)
        cacheable &= is_loaded(face, lookup);
    for (const Lookup &lookup : Map::lookups(map, gpos))
        cacheable &= !(compat::positioning_sees_syllables && lookup.per_syllable);
}

} // namespace akshara
