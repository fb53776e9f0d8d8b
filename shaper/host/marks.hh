// Feature tags that no font has. HarfBuzz gives a plan's hooks no argument of ours, so whatever
// they must know of how the plan was made travels as one of these.
#ifndef AKSHARA_MARKS_HH
#define AKSHARA_MARKS_HH

#include "core.hh"

namespace akshara
{

// A plan has the first if working-tag replaced its script tag, and the second if its language
// system borrows features. Among the features that a plan is asked for, each turns its rule off.
constexpr hb_tag_t replaced_tag_mark = HB_TAG(' ', 'a', 'k', 'W');
constexpr hb_tag_t borrowed_features_mark = HB_TAG(' ', 'a', 'k', 'D');

// These reserve mask bits, for the other features that a language borrows and for its locl.
constexpr hb_tag_t borrowed_ccmp_mark = HB_TAG(' ', 'a', 'k', 'B');
constexpr hb_tag_t borrowed_context_mark = HB_TAG(' ', 'a', 'k', 'C');
constexpr hb_tag_t local_letters_mark = HB_TAG(' ', 'a', 'k', 'L');

// Asks for a plan to try a font's tags with. Its value is a set of TrialTags.
constexpr hb_tag_t trial_mark = HB_TAG(' ', 'a', 'k', 'T');
enum TrialTags : unsigned {
    own_tags = 1,
    with_default_language = 2,
    with_old_tag = 4
};

struct PlanRule {
    ak_rule rule;
    hb_tag_t mark;
};
constexpr PlanRule plan_rules[] = {{AK_RULE_WORKING_TAG, replaced_tag_mark},
                                   {AK_RULE_DEFAULT_FEATURES, borrowed_features_mark}};

} // namespace akshara

#endif
