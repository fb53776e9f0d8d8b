#include "font-tags.hh"

#include "plan.hh"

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

} // namespace

void choose_tags(hb_ot_map_builder_t &map, ak_rules rules)
{
    if (ak_in(rules, AK_RULE_REFORMED_LANGUAGE))
        for (Table table : {gsub, gpos})
            map.language_index[table] =
                choose_language(map.face, table, map.script_index[table], map.props, rules);
}

hb_tag_t language_system(const hb_ot_shape_plan_t *plan, hb_face_t *face)
{
    unsigned script = 0;
    hb_ot_layout_table_find_script(face, HB_OT_TAG_GSUB, plan->map.chosen_script[gsub], &script);
    const unsigned index = choose_language(face, gsub, script, plan->props, Plan::of(plan)->rules);
    hb_tag_t tag = HB_OT_TAG_DEFAULT_LANGUAGE;
    unsigned count = 1;
    hb_ot_layout_script_get_language_tags(face, HB_OT_TAG_GSUB, script, index, &count, &tag);
    return tag;
}

} // namespace akshara
