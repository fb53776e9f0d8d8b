// The shapers that Akshara adds to HarfBuzz's list.
#ifndef AKSHARA_SHAPERS_HH
#define AKSHARA_SHAPERS_HH

#include "core.hh"

namespace akshara
{

const char *shaper_name(ak_profile profile);

// Most rules apply as a plan runs, but a few decide how the plan is made. This finds the profile
// whose plan agrees best with the given rules on those few.
ak_profile profile_for(ak_rules rules, hb_script_t tag);

// Shapes all of the buffer under the plan's script.
bool shape_run(hb_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer,
               hb_array_t<const hb_feature_t> features);

} // namespace akshara

#endif
