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
[AK_RULE_MIXED_MODEL] = {"mixed-model", DEFAULT,
        "Where a font's post-base lookups match only the other model's order, it gets that order."},
    [AK_RULE_NUKTA_STAYS] = {"nukta-stays", DEFAULT | WINDOWS,
        "A nukta stays with its consonant when another consonant follows."},
    [AK_RULE_PREBASE_RA] = {"pre-base-ra", DEFAULT | WINDOWS,
        "Malayalam's Ra sign goes left of the base also where pstf made it, not pref."},
    [AK_RULE_PREBASE_RAKAR] = {"pre-base-rakar", DEFAULT,
        "In the old model, a Ra among the half forms is a rakar in other scripts than Devanagari too."},
    [AK_RULE_LONG_VIRAMA] = {"long-virama", DEFAULT,
        "Kannada's length mark may follow a visible virama, as in Tulu."},
    [AK_RULE_NASAL_CONJUNCT] = {"nasal-conjunct", DEFAULT,
        "A candrabindu after a halant nasalises that consonant, and the conjunct goes on."},
    [AK_RULE_FORCED_RAKAR] = {"forced-rakar", DEFAULT,
        "ZWJ Halant ZWJ Ra after a matra is a rakar in the same syllable."},
    [AK_RULE_EVERY_CIRCLE] = {"every-circle", DEFAULT | WINDOWS,
        "A broken syllable gets its dotted circle also 15 syllables after another."},
    [AK_RULE_SINHALA] = {"sinhala", DEFAULT | WINDOWS,
        "Sinhala is shaped with the Indic model, for which its fonts are made."},
};

ak_rules ak_profile_rules(ak_profile profile)
{
    ak_rules rules = 0;
    for (unsigned rule = 0; rule < AK_RULE_COUNT; rule++)
        if (ak_rule_table[rule].profiles & 1U << profile)
            rules |= AK_RULE_BIT(rule);
    return rules;
}
