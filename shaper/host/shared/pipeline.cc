// This calls static functions of hb-ot-shape.cc, and so compiles only after that file.
#include "pipeline.hh"

namespace akshara
{
namespace pipeline
{
namespace
{

// Newer hosts set the masks in the same pass.
template <typename Buffer>
auto set_unicode_props(Buffer *buffer, hb_mask_t mask, hb_priority<1>)
    -> decltype(hb_set_unicode_props(buffer, mask))
{
    hb_set_unicode_props(buffer, mask);
}
template <typename Buffer> void set_unicode_props(Buffer *buffer, hb_mask_t mask, hb_priority<0>)
{
    buffer->reset_masks(mask);
    hb_set_unicode_props(buffer);
}

void start_substitution(hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer)
{
    hb_ot_layout_substitute_start(font, buffer);
    if (plan->fallback_glyph_classes)
        hb_synthesize_glyph_classes(buffer);
}

// Gives each glyph the flags of its whole cluster, as hb_propagate_flags() does. That one branches
// at the end of each cluster, which costs as much as most positioning. Our plans never set the
// tatweel flag, so it is left out.
void share_flags(hb_buffer_t *buffer)
{
    const bool concat = buffer->flags & HB_BUFFER_FLAG_PRODUCE_UNSAFE_TO_CONCAT;
    const hb_mask_t kept =
        HB_GLYPH_FLAG_UNSAFE_TO_BREAK | (concat ? HB_GLYPH_FLAG_UNSAFE_TO_CONCAT : 0);
    hb_mask_t flags = 0;
    uint32_t cluster = 0;
    auto pass_on = [&](hb_glyph_info_t *info) {
        const hb_mask_t same = 0 - hb_mask_t{info->cluster == cluster};
        info->mask = flags = (flags & same) | (info->mask & kept);
        cluster = info->cluster;
    };
    hb_glyph_info_t *const first = buffer->info;
    hb_glyph_info_t *const end = first + buffer->len;
    for (hb_glyph_info_t *info = first; info < end;)
        pass_on(info++);
    for (hb_glyph_info_t *info = end; info > first;)
        pass_on(--info);
}

} // namespace

Stages::Stages(const hb_ot_shape_plan_t *plan)
{
    const Lookups lookups = Map::lookups(plan->map, gsub);
    unsigned count = 0;
    unsigned first = 0;
    for (const auto &stage : Map::gsub_stages(plan->map)) {
        if (!stage.pause_func || count == ARRAY_LENGTH(all))
            continue;
        all[count++] = {lookups.sub_array(first, stage.last_lookup - first), stage.pause_func};
        first = stage.last_lookup;
    }
    complete = count == ARRAY_LENGTH(all) && first == lookups.length;
}

void prepare(hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer)
{
    hb_ot_shape_context_t context = {plan, font, font->face, buffer, nullptr, 0, HB_DIRECTION_LTR};
    _hb_buffer_allocate_unicode_vars(buffer);
    set_unicode_props(buffer, plan->map.get_global_mask(), hb_prioritize);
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
    for (hb_glyph_info_t &info : hb_array(buffer->info, buffer->len))
        info.mask = plan->map.get_global_mask();
    start_substitution(plan, font, buffer);
}

void finish(hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer)
{
    hb_ot_shape_context_t context = {plan, font, font->face, buffer, nullptr, 0, HB_DIRECTION_LTR};
    hb_ot_position(&context);
    hb_ot_substitute_post(&context);
    share_flags(buffer);
    _hb_buffer_deallocate_unicode_vars(buffer);
}

void finish_unpositioned(hb_font_t *font, hb_buffer_t *buffer)
{
    buffer->clear_positions();
    _hb_buffer_deallocate_gsubgpos_vars(buffer);
    hb_ot_hide_default_ignorables(buffer, font);
    _hb_buffer_deallocate_unicode_vars(buffer);
}

} // namespace pipeline
} // namespace akshara
