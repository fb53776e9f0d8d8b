// Which of a font's script tags and language systems a plan takes.
#ifndef AKSHARA_FONT_TAGS_HH
#define AKSHARA_FONT_TAGS_HH

#include "hb-ot-shape.hh"

#include "core.hh"

namespace akshara
{

// Changes HarfBuzz's choice where one of the plan's rules says so. False if memory ran out.
bool choose_tags(hb_ot_map_builder_t &map, Plan *plan, const PlanOptions &options);

// The language system that one of our plans has in GSUB.
hb_tag_t language_system(const hb_ot_shape_plan_t *plan, hb_face_t *face);

} // namespace akshara

#endif
