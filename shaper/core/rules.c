#include "rules.h"

enum {
    STOCK = 1 << AK_PROFILE_STOCK,
    DEFAULT = 1 << AK_PROFILE_DEFAULT,
    WINDOWS = 1 << AK_PROFILE_WINDOWS,
    ALL = STOCK | DEFAULT | WINDOWS
};

/* docs/profiles.md has a row with an example for each of these. */
const ak_rule_info ak_rule_table[AK_RULE_COUNT] = {
    [AK_RULE_DIGIT_MODIFIERS] = {"digit-modifiers", ALL,
        "A raised or lowered digit needs no dotted circle when it stands alone."},
    [AK_RULE_CONTEXT_IN_SYLLABLE] = {"context-in-syllable", ALL,
        "The backtrack and lookahead of a syllable feature end with the syllable."},
    [AK_RULE_VEDIC_STACKERS] = {"vedic-stackers", ALL,
        "Jihvamuliya and upadhmaniya join the next consonant without a halant."},
};

ak_rules ak_profile_rules(ak_profile profile)
{
    ak_rules rules = 0;
    for (unsigned rule = 0; rule < AK_RULE_COUNT; rule++)
        if (ak_rule_table[rule].profiles & 1U << profile)
            rules |= AK_RULE_BIT(rule);
    return rules;
}
