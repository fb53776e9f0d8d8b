#include "cache/schedule.hh"

#include "compat.hh"
#include "stages.hh"

namespace akshara
{
namespace
{

// How many lookups come before the pause; zero if memory ran out while the map was made.
unsigned lookups_before(const hb_ot_map_t &map, hb_ot_map_t::pause_func_t pause, bool *found)
{
    for (const auto &stage : Map::gsub_stages(map))
        if (stage.pause_func == pause)
            return stage.last_lookup;
    *found = false;
    return 0;
}

} // namespace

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
