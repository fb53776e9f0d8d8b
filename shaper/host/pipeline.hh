// HarfBuzz's own shaping steps before and after GSUB, for left-to-right text.
#ifndef AKSHARA_PIPELINE_HH
#define AKSHARA_PIPELINE_HH

#include "hb-ot-shape.hh"

namespace akshara::pipeline
{

// From characters to the glyphs that GSUB starts on.
void prepare(hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer);
// In its place, for a buffer that is given such glyphs by other means.
void assume_prepared(hb_buffer_t *buffer);
// Likewise, for glyphs that have their Unicode properties and nothing else.
void prepare_glyphs(hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer);
// From the glyphs that GSUB made to the final result.
void finish(hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer);

} // namespace akshara::pipeline

#endif
