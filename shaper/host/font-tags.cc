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

// HarfBuzz lets a language name a script tag and a language system outright.
hb_segment_properties_t with_tags(hb_segment_properties_t props, hb_tag_t script,
                                  hb_tag_t language = HB_OT_TAG_DEFAULT_LANGUAGE)
{
    char name[32];
    (void)snprintf(name, sizeof name, "x-hbsc-%08x-hbot-%08x", static_cast<unsigned>(script),
                   static_cast<unsigned>(language));
    props.language = hb_language_from_string(name, -1);
    props.direction = HB_DIRECTION_LTR;
    return props;
}

hb_tag_t language_tag(hb_face_t *face, unsigned script, unsigned language)
{
    hb_tag_t tag = HB_OT_TAG_DEFAULT_LANGUAGE;
    unsigned count = 1;
    hb_ot_layout_script_get_language_tags(face, HB_OT_TAG_GSUB, script, language, &count, &tag);
    return tag;
}

// False if the language system lacks the feature, or has it without a lookup.
bool find_feature(const hb_ot_map_builder_t &map, Table table, unsigned language, hb_tag_t tag,
                  unsigned *index)
{
    return hb_ot_layout_language_find_feature(map.face, table_tags[table], map.script_index[table],
                                              language, tag, index) &&
           hb_ot_layout_feature_get_lookups(map.face, table_tags[table], *index, 0, nullptr,
                                            nullptr);
}

// Whether the default language system has a lookup for the feature that the plan's has not.
bool lacks_a_lookup(const hb_ot_map_builder_t &map, hb_tag_t tag)
{
    unsigned features[2];
    if (!find_feature(map, gsub, HB_OT_LAYOUT_DEFAULT_LANGUAGE_INDEX, tag, &features[0]))
        return false;
    if (!find_feature(map, gsub, map.language_index[gsub], tag, &features[1]))
        return true;
    unsigned lookups[2][16];
    unsigned counts[2] = {ARRAY_LENGTH(lookups[0]), ARRAY_LENGTH(lookups[1])};
    for (unsigned i = 0; i < 2; i++)
        hb_ot_layout_feature_get_lookups(map.face, HB_OT_TAG_GSUB, features[i], 0, &counts[i],
                                         lookups[i]);
    for (unsigned lookup : hb_array(lookups[0], counts[0]))
        if (!hb_array(lookups[1], counts[1]).lfind(lookup))
            return true;
    return false;
}

// A language that has a feature with lookups of its own means them, as Nepali does where it shows
// a halant for Hindi's 0926 094D 0927. But every language needs the reph.
bool language_is_in_doubt(const hb_ot_map_builder_t &map)
{
    if (map.language_index[gsub] == HB_OT_LAYOUT_DEFAULT_LANGUAGE_INDEX)
        return false;
    for (unsigned feature = AK_FIRST_BASIC_FEATURE; feature < AK_FEATURE_COUNT; feature++) {
        const hb_tag_t tag = ak_features[feature].tag;
        unsigned index = 0;
        if ((feature == AK_RPHF ||
             !find_feature(map, gsub, map.language_index[gsub], tag, &index)) &&
            lacks_a_lookup(map, tag))
            return true;
    }
    return false;
}

uint32_t borrowing_for(const hb_ot_map_builder_t &map)
{
    if (!language_is_in_doubt(map))
        return 0;
    const hb_tag_t script = map.chosen_script[gsub];
    const hb_tag_t language =
        language_tag(map.face, map.script_index[gsub], map.language_index[gsub]);
    return Trials::borrowing_for(map.face, with_tags(map.props, script, language),
                                 with_tags(map.props, script));
}

// Only a tag that is all but empty is worth a trial. Full ones may differ by design, as those of
// Malayalam's two spellings do.
hb_tag_t better_tag(const hb_ot_map_builder_t &map, ak_rules rules)
{
    hb_tag_t tags[HB_OT_MAX_TAGS_PER_SCRIPT];
    unsigned count = HB_OT_MAX_TAGS_PER_SCRIPT;
    hb_ot_tags_from_script_and_language(map.props.script, map.props.language, &count, tags, nullptr,
                                        nullptr);
    unsigned old = 0;
    if (count < 2 || map.chosen_script[gsub] != tags[count - 2] ||
        !hb_ot_layout_table_find_script(map.face, HB_OT_TAG_GSUB, tags[count - 1], &old) ||
        3 * count_lookups(map.face, map.script_index[gsub], map.language_index[gsub]) >=
            count_lookups(map.face, old, choose_language(map.face, gsub, old, map.props, rules)))
        return HB_TAG_NONE;
    return Trials::tag_draws_better(map.face, with_tags(map.props, tags[count - 2]),
                                    with_tags(map.props, tags[count - 1]))
               ? tags[count - 1]
               : HB_TAG_NONE;
}

void replace_tags(hb_ot_map_builder_t &map, ak_rules rules)
{
    const hb_tag_t better =
        ak_in(rules, AK_RULE_WORKING_TAG) ? better_tag(map, rules) : HB_TAG_NONE;
    if (!better && !ak_in(rules, AK_RULE_REFORMED_LANGUAGE))
        return;
    if (better)
        map.add_feature(replaced_tag_mark, F_HAS_FALLBACK);
    for (Table table : {gsub, gpos}) {
        if (better && hb_ot_layout_table_find_script(map.face, table_tags[table], better, nullptr))
            map.found_script[table] = hb_ot_layout_table_select_script(
                map.face, table_tags[table], 1, &better, &map.script_index[table],
                &map.chosen_script[table]);
        map.language_index[table] =
            choose_language(map.face, table, map.script_index[table], map.props, rules);
    }
}

} // namespace

void choose_tags(hb_ot_map_builder_t &map, ak_rules rules, hb_array_t<const hb_feature_t> features)
{
    for (const hb_feature_t &feature : features) {
        if (feature.tag == replaced_tag_mark)
            rules &= ~AK_RULE_BIT(AK_RULE_WORKING_TAG);
        if (feature.tag == borrowed_features_mark) {
            rules &= ~AK_RULE_BIT(AK_RULE_DEFAULT_FEATURES);
            map.akshara_borrowing = feature.value;
        }
    }
    replace_tags(map, rules);
    if (ak_in(rules, AK_RULE_DEFAULT_FEATURES) && (map.akshara_borrowing = borrowing_for(map)))
        map.add_feature(borrowed_features_mark, F_HAS_FALLBACK);
}

// A language's own letters are in locl, so one that has no locl wants none.
bool borrow_feature(const hb_ot_map_builder_t *map, hb_tag_t tag, unsigned indices[2])
{
    bool replaces = false;
    for (unsigned feature = 0; feature < AK_FEATURE_COUNT; feature++)
        replaces |= tag == ak_features[feature].tag && (map->akshara_borrowing >> feature & 1);
    bool borrowed = false;
    for (Table table : {gsub, gpos}) {
        unsigned index = 0;
        if (tag != ak_features[AK_LOCL].tag &&
            (replaces || !find_feature(*map, table, map->language_index[table], tag, &index)) &&
            find_feature(*map, table, HB_OT_LAYOUT_DEFAULT_LANGUAGE_INDEX, tag, &index)) {
            indices[table] = index;
            borrowed = true;
        }
    }
    return borrowed;
}

hb_tag_t language_system(const hb_ot_shape_plan_t *plan, hb_face_t *face)
{
    unsigned script = 0;
    hb_ot_layout_table_find_script(face, HB_OT_TAG_GSUB, plan->map.chosen_script[gsub], &script);
    return language_tag(face, script,
                        choose_language(face, gsub, script, plan->props, Plan::of(plan)->rules));
}

} // namespace akshara
