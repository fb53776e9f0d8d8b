/* Rules: each place where profiles differ. A profile is a set of them. */
#ifndef AK_RULES_H
#define AK_RULES_H

#include <stdint.h>

typedef enum {
    /* Fixes that HarfBuzz itself has made. */
    AK_RULE_DIGIT_MODIFIERS,
    AK_RULE_CONTEXT_IN_SYLLABLE,
    AK_RULE_VEDIC_STACKERS,
    AK_RULE_COUNT,
    AK_NO_RULE = AK_RULE_COUNT
} ak_rule;

typedef uint64_t ak_rules;

#define AK_RULE_BIT(rule) ((ak_rules)1 << (rule))

typedef enum {
    AK_PROFILE_STOCK,
    AK_PROFILE_DEFAULT,
    AK_PROFILE_WINDOWS,
    AK_PROFILE_COUNT
} ak_profile;

typedef struct {
    const char *name;
    unsigned profiles; /* One bit for each ak_profile that has the rule. */
    const char *description;
} ak_rule_info;

extern const ak_rule_info ak_rule_table[AK_RULE_COUNT];

ak_rules ak_profile_rules(ak_profile profile);

#endif
