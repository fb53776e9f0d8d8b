// HarfBuzz keeps its shaping steps to itself, so its file is compiled here.
#include "hb-ot-shape.cc" // NOLINT(bugprone-suspicious-include)

#include "pipeline.hh"

namespace akshara::pipeline
{
namespace
{

void start_substitution(hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer)
{
    hb_ot_layout_substitute_start(font, buffer);
    if (plan->fallback_glyph_classes)
        hb_synthesize_glyph_classes(buffer);
}

} // namespace

void prepare(hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer)
{
    hb_ot_shape_context_t context = {plan, font, font->face, buffer, nullptr, 0, HB_DIRECTION_LTR};
    _hb_buffer_allocate_unicode_vars(buffer);
    hb_ot_shape_initialize_masks(&context);
    hb_set_unicode_props(buffer);
    hb_form_clusters(buffer);
    plan->shaper->preprocess_text(plan, buffer, font);
    hb_ot_substitute_default(&context);
    _hb_buffer_allocate_gsubgpos_vars(buffer);
    start_substitution(plan, font, buffer);
}

void assume_prepared(hb_buffer_t *buffer)
{
    _hb_buffer_allocate_unicode_vars(buffer);
    _hb_buffer_allocate_gsubgpos_vars(buffer);
    buffer->content_type = HB_BUFFER_CONTENT_TYPE_GLYPHS;
}

void prepare_glyphs(hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer)
{
    assume_prepared(buffer);
    buffer->reset_masks(plan->map.get_global_mask());
    start_substitution(plan, font, buffer);
}

void finish(hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer)
{
    hb_ot_shape_context_t context = {plan, font, font->face, buffer, nullptr, 0, HB_DIRECTION_LTR};
    hb_ot_position(&context);
    hb_ot_substitute_post(&context);
    hb_propagate_flags(buffer);
    _hb_buffer_deallocate_unicode_vars(buffer);
}

} // namespace akshara::pipeline
