#include "schedule.hh"

#include "host/compat.hh"
#include "host/plan.hh"

namespace akshara
{

Schedule::Schedule(const hb_ot_shape_plan_t *plan, hb_face_t *face)
    : alone(plan), first(Map::lookups(plan->map, gsub).arrayZ)
{
    const Lookups all = Map::lookups(plan->map, gsub);
    for (const Lookup &lookup : all)
        crossing.push(crosses_syllables(face, lookup));
    if (!alone.complete || crossing.in_error() || !are_loaded(face, gsub, all) ||
        !are_loaded(face, gpos, Map::lookups(plan->map, gpos)))
        return;

    Stage &last = alone.all[ARRAY_LENGTH(alone.all) - 1];
    const unsigned before_last = all.length - last.lookups.length;
    unsigned staying = 0;
    while (staying < last.lookups.length && !crosses(last.lookups.arrayZ[staying]))
        staying++;
    shared = last.lookups.sub_array(staying);
    last = {last.lookups.sub_array(0, staying), nullptr};
    numbers_wrap = !ak_in(Plan::of(plan)->rules, AK_RULE_STAY_IN_SYLLABLE);
    skips_bases = numbers_wrap && has_lookup_that_skips_bases(face);

    cacheable = true;
    // A lookup that runs backwards leaves the buffer's cursor elsewhere than the others do, and
    // that changes how the final reordering merges clusters.
    for (const Lookup &lookup : all.sub_array(0, before_last))
        cacheable &= !runs_backwards(face, lookup);
    for (const Lookup &lookup : Map::lookups(plan->map, gpos))
        cacheable &= !(compat::positioning_sees_syllables && lookup.per_syllable);
}

} // namespace akshara
