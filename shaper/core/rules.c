#include "rules.h"

#include "feature.h"

#include <stddef.h>

enum {
    STOCK = 1 << AK_PROFILE_STOCK,
    DEFAULT = 1 << AK_PROFILE_DEFAULT,
    WINDOWS = 1 << AK_PROFILE_WINDOWS,
    ALL = STOCK | DEFAULT | WINDOWS
};

#define RULE(id, name, profiles, scripts, description)                                             \
    [AK_RULE_##id] = {name, profiles, scripts, description}

/* Stock's Indic scripts. What DirectWrite does is known only for these. */
static const char recorded[] = "Deva Beng Guru Gujr Orya Taml Telu Knda Mlym";

/* docs/profiles.md has a row with an example for each of these. */
const ak_rule_info ak_rule_table[AK_RULE_COUNT] = {
    RULE(DIGIT_MODIFIERS, "digit-modifiers", ALL, NULL,
         "A raised or lowered digit needs no dotted circle when it stands alone."),
    RULE(CONTEXT_IN_SYLLABLE, "context-in-syllable", ALL, NULL,
         "The backtrack and lookahead of a syllable feature end with the syllable."),
    RULE(VEDIC_STACKERS, "vedic-stackers", ALL, NULL,
         "Jihvamuliya and upadhmaniya join the next consonant without a halant."),
    RULE(ORIYA_DOTS, "oriya-dots", ALL, NULL,
         "Oriya's dot above and double dot above are vowel signs."),
    RULE(MIXED_MODEL, "mixed-model", DEFAULT, NULL,
         "A syllable that a font draws better in the other model's order gets that order."),
    RULE(NUKTA_STAYS, "nukta-stays", DEFAULT | WINDOWS, NULL,
         "A nukta stays with its consonant when another consonant follows."),
    RULE(PREBASE_RA, "pre-base-ra", DEFAULT, "Mlym",
         "Malayalam's Ra sign goes left of the base also where pstf made it, not pref."),
    RULE(PREBASE_RAKAR, "pre-base-rakar", DEFAULT, "Beng Guru Gujr Orya Taml Mlym",
         "In the old model, a Ra among the half forms is a rakar in other scripts than Devanagari "
         "too."),
    RULE(LONG_VIRAMA, "long-virama", DEFAULT, NULL,
         "Kannada's length mark may follow a visible virama, as in Tulu."),
    RULE(NASAL_CONJUNCT, "nasal-conjunct", DEFAULT, NULL,
         "A candrabindu after a halant nasalises that consonant, and the conjunct goes on."),
    RULE(FORCED_RAKAR, "forced-rakar", DEFAULT, NULL,
         "ZWJ Halant ZWJ Ra after a matra is a rakar in the same syllable."),
    RULE(EVERY_CIRCLE, "every-circle", DEFAULT | WINDOWS, NULL,
         "A broken syllable gets its dotted circle also 15 syllables after another."),
    RULE(CLUSTERS_IN_ORDER, "clusters-in-order", DEFAULT | WINDOWS, NULL,
         "A syllable whose clusters would be left out of order, or torn from its neighbour's, "
         "becomes one cluster."),
    RULE(SINHALA, "sinhala", DEFAULT | WINDOWS, "Sinh",
         "Sinhala is shaped with the Indic model, for which its fonts are made."),
    RULE(WORKING_TAG, "working-tag", DEFAULT, NULL,
         "A font whose Indic2 tag is all but empty is shaped under its old tag, if that draws "
         "better."),
    RULE(VOWEL_STAYS, "vowel-stays", DEFAULT, NULL,
         "Where a subjoined form fails, the vowel sign stays with its own consonant."),
    RULE(ACCENT_BEFORE_SIGN, "accent-before-sign", DEFAULT, NULL,
         "A Vedic accent may be typed before a visarga, anusvara or candrabindu."),
    RULE(VEDIC_CARRIERS, "vedic-carriers", DEFAULT, NULL,
         "Om and its kin carry Vedic accents, and these go on after a Samavedic asterisk."),
    RULE(STAY_IN_SYLLABLE, "stay-in-syllable", DEFAULT | WINDOWS, NULL,
         "A syllable feature never reaches another syllable, also 15 syllables away."),
    RULE(CONTEXTUAL_FORM, "contextual-form", DEFAULT, NULL,
         "The search for the base also sees a form that only a contextual lookup makes."),
    RULE(DEFAULT_FEATURES, "default-features", DEFAULT, NULL,
         "A language system that breaks common conjuncts takes the forms that it lacks from the "
         "default one."),
    RULE(REPH_ON_CIRCLE, "reph-on-circle", DEFAULT, recorded,
         "The dotted circle of a broken syllable goes after a leading Ra Halant."),
    RULE(SCRIPT_RUNS, "script-runs", DEFAULT, NULL,
         "Indic text that a program hands over under another script, where stock gives it no Indic "
         "shaping, is shaped under its own."),
    RULE(CARRIER_IN_CONTEXT, "carrier-in-context", DEFAULT, NULL,
         "A sign whose letter is in the text before the run keeps its form but loses its dotted "
         "circle, if it can stand beside that letter."),
    RULE(ALTERNATE_LETTERS, "alternate-letters", DEFAULT, NULL,
         "Devanagari's alternate Ddda, and Bengali's alternate Ba and anusvara above, are part of "
         "a syllable."),
    RULE(STRAY_SIGNS, "stray-signs", DEFAULT, "Sinh",
         "A Sinhala sign that is typed out of order gets a dotted circle, as in stock, which shows "
         "the slip."),
    RULE(LETTER_SPACING, "letter-spacing", DEFAULT, NULL,
         "Where a program turns off liga and clig to space letters, each unit as drawn is one "
         "cluster."),
    RULE(STRICT_SYLLABLES, "strict-syllables", WINDOWS, recorded,
         "A syllable has one matra of each placement and one modifier; each mark left over gets a "
         "dotted circle."),
    RULE(FEWER_SPELLINGS, "fewer-spellings", WINDOWS, recorded,
         "A few forbidden vowel spellings pass without a dotted circle."),
    RULE(LATE_HALANT, "late-halant", WINDOWS, recorded,
         "A halant after a matra has a position of its own, and the reph does not go before it."),
    RULE(ZWNJ_STAYS, "zwnj-stays", WINDOWS, recorded,
         "A ZWNJ before a halant stays with the consonant before it."),
    RULE(NUKTA_BLOCKS_FORM, "nukta-blocks-form", WINDOWS, recorded,
         "A consonant with a nukta has no below-base or post-base form."),
    RULE(REPH_ON_HALF_FORM, "reph-on-half-form", WINDOWS, recorded,
         "Ra Halant is a reph also before nothing but half forms."),
    RULE(ZWJ_BLOCKS_BELOW, "zwj-blocks-below", WINDOWS, recorded,
         "A consonant before Halant ZWJ takes its half form, never its below-base one."),
    RULE(RAKAR_IS_BELOW, "rakar-is-below", WINDOWS, recorded,
         "Ra counts as a below-base consonant in a font that has only rkrf for it."),
    RULE(PREF_EVERYWHERE, "pref-everywhere", WINDOWS, recorded,
         "pref also forms a Ra before the base, which then stays where it is."),
    RULE(LEFT_MATRAS_IN_ORDER, "left-matras-in-order", WINDOWS, recorded,
         "Several left matras keep their order."),
    RULE(WHOLE_NUKTA_LETTERS, "whole-nukta-letters", WINDOWS, recorded,
         "A letter with a built-in nukta is not decomposed if the font has it."),
    RULE(REFORMED_LANGUAGE, "reformed-language", WINDOWS, "Mlym",
         "The language ml means reformed Malayalam, not traditional."),
    RULE(FIXED_CLASSES, "fixed-classes", WINDOWS, recorded,
         "In the old model, the script says which consonants have which forms, not the font."),
    RULE(OLD_IMPLICIT_REPH, "old-implicit-reph", WINDOWS, recorded,
         "In the old model, Malayalam's Ra Halant is a reph if rphf takes it."),
    RULE(OLD_HALANT_JOINERS, "old-halant-joiners", WINDOWS, recorded,
         "In the old model, the halant moves behind a last consonant's joiner, and not at all "
         "before Halant ZWNJ."),
    RULE(OLD_FIRST_IN_FULL, "old-first-in-full", WINDOWS, recorded,
         "In the old model, the first consonant takes no below-base form from blwf or vatu."),
    RULE(SINHALA_RAKAR, "sinhala-rakar", WINDOWS, "Sinh",
         "Sinhala has the forced rakar, which its writers use and the specification has."),
    RULE(INNER_POST_IS_BASE, "inner-post-is-base", WINDOWS, "Guru Mlym",
         "A consonant with a post-base form is the base if just one without such a form follows."),
    RULE(INNER_RA, "inner-ra", WINDOWS, "Mlym",
         "After a Ra inside a conjunct, akhn makes no ligature, and another Ra stands in full."),
    RULE(JOINER_IS_NO_BASE, "joiner-is-no-base", WINDOWS, "Taml Mlym",
         "A left matra goes before a conjunct's ligature also if a joiner follows that."),
    RULE(
        OLD_INNER_BELOW, "old-inner-below", WINDOWS, "Guru Mlym",
        "In the old model, a below-base consonant takes its form in the middle of a conjunct too."),
    RULE(OLD_HALANT_LAST, "old-halant-last", WINDOWS, "Deva",
         "In the old model, a conjunct's final halant goes behind its modifiers."),
    RULE(
        JOINERS_BLOCK_CONTEXT, "joiners-block-context", WINDOWS, recorded,
        "The presentation features do not see a lookup's context through a ZWJ after a consonant."),
    RULE(STRAY_ZWJ, "stray-zwj", WINDOWS, "Taml Mlym",
         "A ZWJ that can neither join nor make a chillu gets a dotted circle."),
    RULE(NUKTA_STARTS_CLUSTER, "nukta-starts-cluster", WINDOWS, "Knda",
         "Kannada's conjunct ends before a consonant with a nukta."),
    RULE(NUKTA_ALWAYS_STAYS, "nukta-always-stays", WINDOWS, recorded,
         "The rule nukta-stays applies without a trial, however the result looks."),
    RULE(RA_ZWJ_BEFORE_SIGN, "ra-zwj-before-sign", WINDOWS, "Knda",
         "Kannada's Ra Halant ZWJ keeps its order before an anusvara or visarga."),
};

/* Every new plan asks for its rules. Unrolled, these loops are done by the compiler. */
#if defined(__clang__) || __GNUC__ >= 8
#define UNROLLED _Pragma("GCC unroll 64")
#else
#define UNROLLED
#endif

ak_rules ak_profile_rules(ak_profile profile)
{
    ak_rules rules = 0;
    UNROLLED
    for (unsigned rule = 0; rule < AK_RULE_COUNT; rule++)
        if (ak_rule_table[rule].profiles & 1U << profile)
            rules |= AK_RULE_BIT(rule);
    return rules;
}

static inline bool is_for(const char *scripts, uint32_t tag)
{
    for (const char *code = scripts; code && *code; code += code[4] ? 5 : 4)
        if (AK_TAG(code[0], code[1], code[2], code[3]) == tag)
            return true;
    return !scripts;
}

ak_rules ak_rules_for_script(uint32_t tag)
{
    ak_rules rules = 0;
    const bool is_recorded = is_for(recorded, tag);
    UNROLLED
    for (unsigned rule = 0; rule < AK_RULE_COUNT; rule++) {
        const char *scripts = ak_rule_table[rule].scripts;
        if (scripts == recorded ? is_recorded : is_for(scripts, tag))
            rules |= AK_RULE_BIT(rule);
    }
    return rules;
}
