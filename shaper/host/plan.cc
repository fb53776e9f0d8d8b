#include "plan.hh"

#include "font-tags.hh"
#include "stages.hh"

namespace akshara
{
namespace
{

// Global features that Windows keeps from some glyphs.
constexpr ak_feature clearable[] = {AK_AKHN, AK_VATU};

void add_features(hb_ot_map_builder_t &map, unsigned first, unsigned end,
                  hb_ot_map_feature_flags_t flags)
{
    for (unsigned i = first; i < end; i++)
        map.add_feature(ak_features[i].tag,
                        flags | F_PER_SYLLABLE | (ak_features[i].flagged ? F_NONE : F_GLOBAL));
}

// This is the one place that gives the order of the stages. The layers read it back from the plan.
void collect_features(hb_ot_shape_planner_t *planner)
{
    hb_ot_map_builder_t &map = planner->map;
    map.add_gsub_pause(find_syllables);
    add_features(map, AK_LOCL, AK_FIRST_BASIC_FEATURE, F_NONE);
    map.add_gsub_pause(reorder_initially);
    for (unsigned i = AK_FIRST_BASIC_FEATURE; i < AK_FIRST_PRESENTATION_FEATURE; i++) {
        add_features(map, i, i + 1, F_MANUAL_JOINERS);
        map.add_gsub_pause(nullptr);
    }
    map.add_gsub_pause(reorder_finally);
    add_features(map, AK_FIRST_PRESENTATION_FEATURE, AK_FEATURE_COUNT, F_MANUAL_JOINERS);
}

// HarfBuzz has by now added its common features and the caller's to the presentation stage.
void override_features(hb_ot_shape_planner_t *planner)
{
    planner->map.disable_feature(HB_TAG('l', 'i', 'g', 'a'));
    planner->map.add_gsub_pause(finish_syllables);

    // A feature that is added both ways starts out on, and gets a bit that the core can clear.
    const Plan *plan = planner->map.akshara_plan;
    if (plan && ak_in(plan->rules, AK_RULE_OLD_FIRST_IN_FULL))
        for (ak_feature feature : clearable)
            planner->map.add_feature(ak_features[feature].tag);
}

void destroy_plan(void *data)
{
    auto *plan = static_cast<Plan *>(data);
    if (!plan)
        return;
    plan->~Plan();
    hb_free(plan);
}

// HarfBuzz asks this only where take_over() had no memory. The call then fails, and the next one
// tries again.
void *refuse_plan(const hb_ot_shape_plan_t *)
{
    return nullptr;
}

constexpr hb_ot_shaper_t indic_hooks = {
    collect_features,
    override_features,
    refuse_plan,
    destroy_plan,
    mark_forbidden_spellings,
    drop_circle,
    decompose,
    compose,
    classify,
    /* reorder_marks */ nullptr,
    /* gpos_tag */ HB_TAG_NONE,
    HB_OT_SHAPE_NORMALIZATION_MODE_COMPOSED_DIACRITICS_NO_SHORT_CIRCUIT,
    HB_OT_SHAPE_ZERO_WIDTH_MARKS_NONE,
    /* fallback_position */ false};

} // namespace

const Plan *Plan::of(const hb_ot_shape_plan_t *plan)
{
    return plan->shaper == &indic_hooks ? static_cast<const Plan *>(plan->data) : nullptr;
}

// HarfBuzz has already ruled out AAT fonts, dev3 and its kin, and fonts with only DFLT or latn.
bool take_over(hb_ot_shape_planner_t *planner, ak_rules rules, const PlanOptions &options)
{
    const ak_script *script = ak_script_for_tag(planner->props.script);
    if (!script || (script->added_by_rule
                        ? planner->shaper != &_hb_ot_shaper_use || !ak_in(rules, AK_RULE_SINHALA)
                        : planner->shaper != &_hb_ot_shaper_indic))
        return false;
    planner->shaper = &indic_hooks;
    planner->script_zero_marks = false;
    auto *plan = static_cast<Plan *>(hb_calloc(1, sizeof(Plan)));
    if (!plan)
        return true;
    new (plan) Plan();
    plan->core.script = script;
    plan->possible_rules = ak_rules_for_script(script->tag);
    plan->rules = rules & plan->possible_rules;
    if (choose_tags(planner->map, plan, options))
        planner->map.akshara_plan = plan;
    else
        destroy_plan(plan);
    return true;
}

// A plan that lacks a feature or a stage for want of memory is refused, or the face would keep it.
void *finish_plan(const hb_ot_map_builder_t *builder, const hb_ot_shape_plan_t *ot)
{
    Plan *plan = builder->akshara_plan;
    if (builder->akshara_failed || Map::ran_out_of_memory(ot->map)) {
        destroy_plan(plan);
        return nullptr;
    }
    plan->core.old_model =
        !plan->core.script->one_model && (ot->map.chosen_script[0] & 0xFF) != '2';
    for (unsigned i = 0; i < AK_FEATURE_COUNT; i++) {
        hb_tag_t tag = ak_features[i].tag;
        plan->core.masks[i] = ak_features[i].flagged ? ot->map.get_1_mask(tag) : 0;
        plan->lookups[i] = ot->map.get_stage_lookups(0, ot->map.get_feature_stage(0, tag));
    }
    if (ak_in(plan->rules, AK_RULE_OLD_FIRST_IN_FULL))
        for (ak_feature feature : clearable)
            plan->core.masks[feature] = ot->map.get_1_mask(ak_features[feature].tag);
    return plan;
}

} // namespace akshara
