#include "plan.hh"

#include "font-tags.hh"
#include "marks.hh"
#include "stages.hh"

namespace akshara
{
namespace
{

// HarfBuzz's table of hooks, followed by the profile that they serve.
struct Hooks {
    hb_ot_shaper_t shaper;
    ak_profile profile;
};

// Global features that Windows keeps from some glyphs.
constexpr ak_feature clearable[] = {AK_AKHN, AK_VATU};

void add_features(hb_ot_map_builder_t &map, unsigned first, unsigned end,
                  hb_ot_map_feature_flags_t flags)
{
    for (unsigned i = first; i < end; i++)
        map.add_feature(ak_features[i].tag,
                        flags | F_PER_SYLLABLE | (ak_features[i].flagged ? F_NONE : F_GLOBAL));
}

ak_rules rules_of(const hb_ot_shaper_t *shaper, hb_script_t script)
{
    ak_profile profile = reinterpret_cast<const Hooks *>(shaper)->profile;
    return ak_profile_rules(profile) & ak_rules_for_script(script);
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

    ak_rules rules = rules_of(planner->shaper, planner->props.script);
    // A feature that is added both ways starts out on, and gets a bit that the core can clear.
    if (ak_in(rules, AK_RULE_OLD_FIRST_IN_FULL))
        for (ak_feature feature : clearable)
            planner->map.add_feature(ak_features[feature].tag);
    planner->map.add_feature(last_mark, F_GLOBAL_HAS_FALLBACK);
}

// Once HarfBuzz has had no memory for a feature or a pause, it leaves out all later ones too.
bool is_whole(const hb_ot_map_t &map)
{
    bool has_last_pause = false;
    for (const auto &stage : Map::gsub_stages(map))
        has_last_pause |= stage.pause_func == finish_syllables;
    return has_last_pause && map.get_mask(last_mark) && !Map::ran_out_of_memory(map);
}

// A plan that is not whole is refused, or the face would keep it.
void *create_plan(const hb_ot_shape_plan_t *ot)
{
    if (!is_whole(ot->map))
        return nullptr;
    auto *plan = static_cast<Plan *>(hb_calloc(1, sizeof(Plan)));
    if (!plan)
        return nullptr;
    new (plan) Plan();
    plan->rules = rules_of(ot->shaper, ot->props.script);
    plan->possible_rules = ak_rules_for_script(ot->props.script);
    plan->core.script = ak_script_for_tag(ot->props.script);
    plan->core.tag_replaced = ot->map.get_1_mask(replaced_tag_mark) != 0;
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
    plan->borrowing = Borrowing(ot->map);
    return plan;
}

void destroy_plan(void *data)
{
    auto *plan = static_cast<Plan *>(data);
    if (!plan)
        return;
    plan->~Plan();
    hb_free(plan);
}

void *refuse_plan(const hb_ot_shape_plan_t *)
{
    return nullptr;
}

constexpr Hooks hooks_for(ak_profile profile,
                          void *(*create)(const hb_ot_shape_plan_t *) = create_plan)
{
    return {{collect_features, override_features, create, destroy_plan, mark_forbidden_spellings,
             /* postprocess_glyphs */ nullptr, decompose, compose, classify,
             /* reorder_marks */ nullptr, /* gpos_tag */ HB_TAG_NONE,
             HB_OT_SHAPE_NORMALIZATION_MODE_COMPOSED_DIACRITICS_NO_SHORT_CIRCUIT,
             HB_OT_SHAPE_ZERO_WIDTH_MARKS_NONE, /* fallback_position */ false},
            profile};
}

constexpr Hooks all_hooks[AK_PROFILE_COUNT] = {
    hooks_for(AK_PROFILE_STOCK),
    hooks_for(AK_PROFILE_DEFAULT),
    hooks_for(AK_PROFILE_WINDOWS),
};
// With these the plan is not made, so the call fails and the next one tries again.
constexpr Hooks hooks_without_memory = hooks_for(AK_PROFILE_STOCK, refuse_plan);

} // namespace

const Plan *Plan::of(const hb_ot_shape_plan_t *plan)
{
    if (!plan->shaper || plan->shaper->data_create != create_plan)
        return nullptr;
    return static_cast<const Plan *>(plan->data);
}

// HarfBuzz has already ruled out AAT fonts, dev3 and its kin, and fonts with only DFLT or latn.
bool take_over(hb_ot_shape_planner_t *planner, ak_profile profile,
               hb_array_t<const hb_feature_t> features)
{
    const ak_script *script = ak_script_for_tag(planner->props.script);
    if (!script)
        return false;
    if (script->added_by_rule ? planner->shaper != &_hb_ot_shaper_use ||
                                    !ak_in(ak_profile_rules(profile), AK_RULE_SINHALA)
                              : planner->shaper != &_hb_ot_shaper_indic)
        return false;
    planner->shaper = &all_hooks[profile].shaper;
    planner->script_zero_marks = false;
    if (!choose_tags(planner->map, rules_of(planner->shaper, planner->props.script), features))
        planner->shaper = &hooks_without_memory.shaper;
    return true;
}

} // namespace akshara
