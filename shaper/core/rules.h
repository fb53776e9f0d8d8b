/* Rules: each place where profiles differ. A profile is a set of them. */
#ifndef AK_RULES_H
#define AK_RULES_H

#include <stdbool.h>
#include <stdint.h>

typedef enum {
    /* Fixes that HarfBuzz itself has made. */
    AK_RULE_DIGIT_MODIFIERS,
    AK_RULE_CONTEXT_IN_SYLLABLE,
    AK_RULE_VEDIC_STACKERS,
    AK_RULE_ORIYA_DOTS,
    /* Corrections. */
    AK_RULE_MIXED_MODEL,
    AK_RULE_NUKTA_STAYS,
    AK_RULE_PREBASE_RA,
    AK_RULE_PREBASE_RAKAR,
    AK_RULE_LONG_VIRAMA,
    AK_RULE_NASAL_CONJUNCT,
    AK_RULE_FORCED_RAKAR,
    AK_RULE_EVERY_CIRCLE,
    AK_RULE_CLUSTERS_IN_ORDER,
    AK_RULE_SINHALA,
    AK_RULE_WORKING_TAG,
    AK_RULE_VOWEL_STAYS,
    AK_RULE_ACCENT_BEFORE_SIGN,
    AK_RULE_VEDIC_CARRIERS,
    AK_RULE_STAY_IN_SYLLABLE,
    AK_RULE_CONTEXTUAL_FORM,
    AK_RULE_DEFAULT_FEATURES,
    AK_RULE_REPH_ON_CIRCLE,
    AK_RULE_SCRIPT_RUNS,
    AK_RULE_CARRIER_IN_CONTEXT,
    AK_RULE_ALTERNATE_LETTERS,
    AK_RULE_STRAY_SIGNS,
    AK_RULE_LETTER_SPACING,
    /* What DirectWrite does. */
    AK_RULE_STRICT_SYLLABLES,
    AK_RULE_FEWER_SPELLINGS,
    AK_RULE_LATE_HALANT,
    AK_RULE_ZWNJ_STAYS,
    AK_RULE_NUKTA_BLOCKS_FORM,
    AK_RULE_REPH_ON_HALF_FORM,
    AK_RULE_ZWJ_BLOCKS_BELOW,
    AK_RULE_RAKAR_IS_BELOW,
    AK_RULE_PREF_EVERYWHERE,
    AK_RULE_LEFT_MATRAS_IN_ORDER,
    AK_RULE_WHOLE_NUKTA_LETTERS,
    AK_RULE_REFORMED_LANGUAGE,
    AK_RULE_FIXED_CLASSES,
    AK_RULE_OLD_IMPLICIT_REPH,
    AK_RULE_OLD_HALANT_JOINERS,
    AK_RULE_OLD_FIRST_IN_FULL,
    AK_RULE_SINHALA_RAKAR,
    AK_RULE_INNER_POST_IS_BASE,
    AK_RULE_INNER_RA,
    AK_RULE_JOINER_IS_NO_BASE,
    AK_RULE_OLD_INNER_BELOW,
    AK_RULE_OLD_HALANT_LAST,
    AK_RULE_JOINERS_BLOCK_CONTEXT,
    AK_RULE_STRAY_ZWJ,
    AK_RULE_NUKTA_STARTS_CLUSTER,
    AK_RULE_NUKTA_ALWAYS_STAYS,
    AK_RULE_RA_ZWJ_BEFORE_SIGN,
    AK_RULE_COUNT,
    AK_NO_RULE = AK_RULE_COUNT
} ak_rule;

typedef uint64_t ak_rules;

#define AK_RULE_BIT(rule) ((ak_rules)1 << (rule))

#define AK_FORCED_RAKAR_RULES                                                                      \
    (AK_RULE_BIT(AK_RULE_FORCED_RAKAR) | AK_RULE_BIT(AK_RULE_SINHALA_RAKAR))

static inline bool ak_in(ak_rules rules, ak_rule rule)
{
    return (rules & AK_RULE_BIT(rule)) != 0;
}

typedef enum {
    AK_PROFILE_STOCK,
    AK_PROFILE_DEFAULT,
    AK_PROFILE_WINDOWS,
    AK_PROFILE_COUNT
} ak_profile;

typedef struct {
    const char *name;
    unsigned profiles;   /* One bit for each ak_profile that has the rule. */
    const char *scripts; /* The ISO 15924 codes of those that it is for; NULL for all. */
    const char *description;
} ak_rule_info;

extern const ak_rule_info ak_rule_table[AK_RULE_COUNT];

ak_rules ak_profile_rules(ak_profile profile);
/* All the rules that are for the script with this code. */
ak_rules ak_rules_for_script(uint32_t tag);

#endif
