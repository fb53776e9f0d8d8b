// Which of a font's script tags and language systems a plan takes.
#ifndef AKSHARA_FONT_TAGS_HH
#define AKSHARA_FONT_TAGS_HH

#include "hb-ot-shape.hh"

#include "core.hh"

namespace akshara
{

// Features that no font has. A plan has a mask for the first if working-tag replaced its script
// tag, and for the second if default-features applies. Among the features that a plan is asked for,
// one turns its rule off; the second's value is then taken as the plan's Borrowing.
constexpr hb_tag_t replaced_tag_mark = HB_TAG(' ', 'a', 'k', 'W');
constexpr hb_tag_t borrowed_features_mark = HB_TAG(' ', 'a', 'k', 'D');

struct PlanRule {
    ak_rule rule;
    hb_tag_t mark;
};
constexpr PlanRule plan_rules[] = {{AK_RULE_WORKING_TAG, replaced_tag_mark},
                                   {AK_RULE_DEFAULT_FEATURES, borrowed_features_mark}};

// Changes HarfBuzz's choice where a rule says so.
void choose_tags(hb_ot_map_builder_t &map, ak_rules rules, hb_array_t<const hb_feature_t> features);

// The language system that one of our plans has in GSUB.
hb_tag_t language_system(const hb_ot_shape_plan_t *plan, hb_face_t *face);

} // namespace akshara

#endif
