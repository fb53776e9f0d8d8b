// The shapers that Akshara adds to HarfBuzz's list.
#ifndef AKSHARA_SHAPERS_HH
#define AKSHARA_SHAPERS_HH

#include "core.hh"

namespace akshara
{

const char *shaper_name(ak_profile profile);

// HarfBuzz passes a plan's hooks no argument of ours but the list of shapers. So this is such a
// list, with the plan's options behind it. Its second item, at whose address no caller's string can
// be, tells it from theirs.
struct PlanRequest {
    // Most rules apply as a plan runs. This asks for one that agrees with these on the other few.
    explicit PlanRequest(ak_rules rules);

    const char *list[3];
    PlanOptions options = {};
};

// Shapes all of the buffer under the plan's script.
bool shape_run(hb_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer,
               hb_array_t<const hb_feature_t> features);

} // namespace akshara

#endif
