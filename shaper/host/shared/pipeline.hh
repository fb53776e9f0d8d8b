// Shaping in parts, for left-to-right text: HarfBuzz's own steps before and after GSUB, and the
// stages of a plan between them.
#ifndef AKSHARA_PIPELINE_HH
#define AKSHARA_PIPELINE_HH

#include "hb-ot-shape.hh"

#include "lookups.hh"

namespace akshara
{
namespace pipeline
{

// A plan's stages, in the order that plan.cc gave them.
struct Stages {
    explicit Stages(const hb_ot_shape_plan_t *plan);

    Stage all[4] = {};
    bool complete = false; // Not if memory ran out while the plan was made.
};

// From characters to the glyphs that GSUB starts on.
void prepare(hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer);
// In its place, for a buffer that is given such glyphs by other means.
void assume_prepared(hb_buffer_t *buffer);
// In its place, for glyphs that have their Unicode properties and nothing else.
void prepare_glyphs(hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer);
// From the glyphs that GSUB made to the final result.
void finish(hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer);
// In its place, where only the glyphs are wanted. Their positions are all zero.
void finish_unpositioned(hb_font_t *font, hb_buffer_t *buffer);

} // namespace pipeline
} // namespace akshara

#endif
