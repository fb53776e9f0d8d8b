#include "cache/schedule.hh"

#include "compat.hh"
#include "lookup-reach.hh"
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

    // A lookup that passes over bases alone stops at any other glyph, which the assembler checks.
    constexpr unsigned passes_over_more = 0xFF1C;
    const unsigned flags = flags_beside_ignoring_bases(face);
    for (const Lookup &lookup : all) {
        const bool passes = flags && nests_ignoring_bases(face, lookup.index);
        const bool crossing = crosses_syllables(face, lookup, passes && (flags & passes_over_more));
        reaches.push(crossing ? crosses : passes ? skips_bases : stays);
        any_skips_bases |= passes && !crossing;
    }
    cacheable = !reaches.in_error();
    unsigned first_shared = final;
    while (cacheable && first_shared < all.length && reaches[first_shared] != crosses)
        first_shared++;
    before_syllables = all.sub_array(0, syllables);
    before_reordering = all.sub_array(syllables, initial - syllables);
    basic = all.sub_array(initial, final - initial);
    presentation = all.sub_array(final, first_shared - final);
    shared = all.sub_array(first_shared);

    // A lookup that runs backwards leaves the buffer's cursor where it changes how clusters merge.
    for (const Lookup &lookup : all.sub_array(0, final))
        cacheable &= !runs_backwards(face, lookup);
    for (const Lookup &lookup : all)
        cacheable &= is_loaded(face, lookup);
    for (const Lookup &lookup : Map::lookups(map, gpos))
        cacheable &= !(compat::positioning_sees_syllables && lookup.per_syllable);
}

} // namespace akshara
