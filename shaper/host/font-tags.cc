#include "font-tags.hh"

#include "plan.hh"
#include "trials/tag-trials.hh"

namespace akshara
{
namespace
{

unsigned choose_language(hb_face_t *face, Table table, unsigned script_index,
                         const hb_segment_properties_t &props, ak_rules rules)
{
    hb_tag_t tags[HB_OT_MAX_TAGS_PER_LANGUAGE];
    unsigned count = HB_OT_MAX_TAGS_PER_LANGUAGE;
    hb_ot_tags_from_script_and_language(props.script, props.language, nullptr, nullptr, &count,
                                        tags);
    const hb_tag_t reformed = ak_script_for_tag(props.script)->reformed_language;
    if (ak_in(rules, AK_RULE_REFORMED_LANGUAGE) && hb_array(tags, count).lfind(reformed)) {
        tags[0] = reformed;
        count = 1;
    }
    unsigned index = 0;
    hb_ot_layout_script_select_language(face, table_tags[table], script_index, count, tags, &index);
    return index;
}

unsigned count_lookups(hb_face_t *face, unsigned script, unsigned language)
{
    unsigned features[64];
    unsigned count = ARRAY_LENGTH(features);
    hb_ot_layout_language_get_feature_indexes(face, HB_OT_TAG_GSUB, script, language, 0, &count,
                                              features);
    unsigned lookups = 0;
    for (unsigned feature : hb_array(features, count))
        lookups +=
            hb_ot_layout_feature_get_lookups(face, HB_OT_TAG_GSUB, feature, 0, nullptr, nullptr);
    return lookups;
}

hb_tag_t language_tag(hb_face_t *face, unsigned script, unsigned language)
{
    hb_tag_t tag = HB_OT_TAG_DEFAULT_LANGUAGE;
    unsigned count = 1;
    hb_ot_layout_script_get_language_tags(face, HB_OT_TAG_GSUB, script, language, &count, &tag);
    return tag;
}

// HB_TAG_NONE unless the plan has the font's Indic2 tag, and the font has the old one too.
hb_tag_t old_tag(const hb_ot_map_builder_t &map, unsigned *script_index)
{
    hb_tag_t tags[HB_OT_MAX_TAGS_PER_SCRIPT];
    unsigned count = HB_OT_MAX_TAGS_PER_SCRIPT;
    hb_ot_tags_from_script_and_language(map.props.script, map.props.language, &count, tags, nullptr,
                                        nullptr);
    return count >= 2 && map.chosen_script[gsub] == tags[count - 2] &&
                   hb_ot_layout_table_find_script(map.face, HB_OT_TAG_GSUB, tags[count - 1],
                                                  script_index)
               ? tags[count - 1]
               : HB_TAG_NONE;
}

// Only a tag that is all but empty is worth a trial. Full ones may differ by design, as those of
// Malayalam's two spellings do.
bool tag_is_in_doubt(const hb_ot_map_builder_t &map, ak_rules rules)
{
    unsigned old = 0;
    return old_tag(map, &old) &&
           3 * count_lookups(map.face, map.script_index[gsub], map.language_index[gsub]) <
               count_lookups(map.face, old, choose_language(map.face, gsub, old, map.props, rules));
}

void choose_languages(hb_ot_map_builder_t &map, ak_rules rules)
{
    for (Table table : {gsub, gpos})
        map.language_index[table] =
            choose_language(map.face, table, map.script_index[table], map.props, rules);
}

void take_old_tag(hb_ot_map_builder_t &map, ak_rules rules)
{
    const hb_tag_t tag = old_tag(map, nullptr);
    for (Table table : {gsub, gpos})
        if (hb_ot_layout_table_find_script(map.face, table_tags[table], tag, nullptr))
            map.found_script[table] = hb_ot_layout_table_select_script(
                map.face, table_tags[table], 1, &tag, &map.script_index[table],
                &map.chosen_script[table]);
    choose_languages(map, rules);
}

} // namespace

bool choose_tags(hb_ot_map_builder_t &map, Plan *plan, const PlanOptions &options)
{
    const ak_rules rules = plan->rules;
    if (ak_in(rules, AK_RULE_REFORMED_LANGUAGE))
        choose_languages(map, rules);
    TagTrials trials(map);
    plan->core.tag_replaced = ak_in(rules, AK_RULE_WORKING_TAG) && tag_is_in_doubt(map, rules) &&
                              trials.old_tag_draws_better();
    if (plan->core.tag_replaced || options.old_tag)
        take_old_tag(map, rules);
    if (options.default_language)
        map.language_index[gsub] = map.language_index[gpos] = HB_OT_LAYOUT_DEFAULT_LANGUAGE_INDEX;
    if (ak_in(rules, AK_RULE_DEFAULT_FEATURES))
        plan->borrowing.decide(map, &trials);
    return !trials.ran_out_of_memory();
}

hb_tag_t language_system(const hb_ot_shape_plan_t *plan, hb_face_t *face)
{
    unsigned script = 0;
    hb_ot_layout_table_find_script(face, HB_OT_TAG_GSUB, plan->map.chosen_script[gsub], &script);
    return language_tag(face, script,
                        choose_language(face, gsub, script, plan->props, Plan::of(plan)->rules));
}

} // namespace akshara
