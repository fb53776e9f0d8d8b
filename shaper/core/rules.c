#include "rules.h"

enum {
    STOCK = 1 << AK_PROFILE_STOCK,
    DEFAULT = 1 << AK_PROFILE_DEFAULT,
    WINDOWS = 1 << AK_PROFILE_WINDOWS,
    ALL = STOCK | DEFAULT | WINDOWS
};

#define RULE(id, name, profiles, description) [AK_RULE_##id] = {name, profiles, description}

/* docs/profiles.md has a row with an example for each of these. */
const ak_rule_info ak_rule_table[AK_RULE_COUNT] = {
    RULE(DIGIT_MODIFIERS, "digit-modifiers", ALL,
         "A raised or lowered digit needs no dotted circle when it stands alone."),
    RULE(CONTEXT_IN_SYLLABLE, "context-in-syllable", ALL,
         "The backtrack and lookahead of a syllable feature end with the syllable."),
    RULE(VEDIC_STACKERS, "vedic-stackers", ALL,
         "Jihvamuliya and upadhmaniya join the next consonant without a halant."),
    RULE(
        MIXED_MODEL, "mixed-model", DEFAULT,
        "Where a font's post-base lookups match only the other model's order, it gets that order."),
    RULE(NUKTA_STAYS, "nukta-stays", DEFAULT | WINDOWS,
         "A nukta stays with its consonant when another consonant follows."),
    RULE(PREBASE_RA, "pre-base-ra", DEFAULT,
         "Malayalam's Ra sign goes left of the base also where pstf made it, not pref."),
    RULE(PREBASE_RAKAR, "pre-base-rakar", DEFAULT,
         "In the old model, a Ra among the half forms is a rakar in other scripts than Devanagari "
         "too."),
    RULE(LONG_VIRAMA, "long-virama", DEFAULT,
         "Kannada's length mark may follow a visible virama, as in Tulu."),
    RULE(NASAL_CONJUNCT, "nasal-conjunct", DEFAULT,
         "A candrabindu after a halant nasalises that consonant, and the conjunct goes on."),
    RULE(FORCED_RAKAR, "forced-rakar", DEFAULT,
         "ZWJ Halant ZWJ Ra after a matra is a rakar in the same syllable."),
    RULE(EVERY_CIRCLE, "every-circle", DEFAULT | WINDOWS,
         "A broken syllable gets its dotted circle also 15 syllables after another."),
    RULE(CLUSTERS_IN_ORDER, "clusters-in-order", DEFAULT | WINDOWS,
         "A syllable whose clusters would be left out of order, or torn from its neighbour's, "
         "becomes one cluster."),
    RULE(SINHALA, "sinhala", DEFAULT | WINDOWS,
         "Sinhala is shaped with the Indic model, for which its fonts are made."),
    RULE(STRICT_SYLLABLES, "strict-syllables", WINDOWS,
         "A syllable has one matra of each placement and one modifier; each mark left over gets a "
         "dotted circle."),
    RULE(FEWER_SPELLINGS, "fewer-spellings", WINDOWS,
         "A few forbidden vowel spellings pass without a dotted circle."),
    RULE(LATE_HALANT, "late-halant", WINDOWS,
         "A halant after a matra has a position of its own, and the reph does not go before it."),
    RULE(ZWNJ_STAYS, "zwnj-stays", WINDOWS,
         "A ZWNJ before a halant stays with the consonant before it."),
    RULE(NUKTA_BLOCKS_FORM, "nukta-blocks-form", WINDOWS,
         "A consonant with a nukta has no below-base or post-base form."),
    RULE(REPH_ON_HALF_FORM, "reph-on-half-form", WINDOWS,
         "Ra Halant is a reph also before nothing but half forms."),
    RULE(ZWJ_BLOCKS_BELOW, "zwj-blocks-below", WINDOWS,
         "A consonant before Halant ZWJ takes its half form, never its below-base one."),
    RULE(RAKAR_IS_BELOW, "rakar-is-below", WINDOWS,
         "Ra counts as a below-base consonant in a font that has only rkrf for it."),
    RULE(PREF_EVERYWHERE, "pref-everywhere", WINDOWS,
         "pref also forms a Ra before the base, which then stays where it is."),
    RULE(LEFT_MATRAS_IN_ORDER, "left-matras-in-order", WINDOWS,
         "Several left matras keep their order."),
    RULE(WHOLE_NUKTA_LETTERS, "whole-nukta-letters", WINDOWS,
         "A letter with a built-in nukta is not decomposed if the font has it."),
    RULE(REFORMED_LANGUAGE, "reformed-language", WINDOWS,
         "The language ml means reformed Malayalam, not traditional."),
    RULE(FIXED_CLASSES, "fixed-classes", WINDOWS,
         "In the old model, the script says which consonants have which forms, not the font."),
    RULE(OLD_IMPLICIT_REPH, "old-implicit-reph", WINDOWS,
         "In the old model, Malayalam's Ra Halant is a reph if rphf takes it."),
    RULE(OLD_HALANT_JOINERS, "old-halant-joiners", WINDOWS,
         "In the old model, the halant moves behind a last consonant's joiner, and not at all "
         "before Halant ZWNJ."),
    RULE(OLD_FIRST_IN_FULL, "old-first-in-full", WINDOWS,
         "In the old model, the first consonant takes no below-base form from blwf or vatu."),
};

ak_rules ak_profile_rules(ak_profile profile)
{
    ak_rules rules = 0;
    for (unsigned rule = 0; rule < AK_RULE_COUNT; rule++)
        if (ak_rule_table[rule].profiles & 1U << profile)
            rules |= AK_RULE_BIT(rule);
    return rules;
}
