// A plan's GSUB lookups, cut where the cache's part ends.
#ifndef AKSHARA_SCHEDULE_HH
#define AKSHARA_SCHEDULE_HH

#include "host/shared/pipeline.hh"

namespace akshara
{

class Schedule
{
public:
    Schedule(const hb_ot_shape_plan_t *plan, hb_face_t *face);

    // Whether what the lookup does to one syllable can depend on another.
    bool crosses(const Lookup &lookup) const { return crossing.arrayZ[&lookup - first]; }

    // Each piece of text goes through these by itself. The last stage ends early, with no pause.
    pipeline::Stages alone;
    // The rest of that stage, from the first lookup that crosses syllables. They see the whole run.
    Lookups shared;

    // Whether a lookup may take a syllable for the 15th before it, as in stock; and whether one can
    // get so far on any text, by skipping bases.
    bool numbers_wrap = false;
    bool skips_bases = false;
    // False for the rare font whose lookups make every piece depend on the whole run.
    bool cacheable = false;

private:
    const Lookup *first;
    hb_vector_t<bool> crossing;
};

} // namespace akshara

#endif
