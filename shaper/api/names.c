/* The parts of akshara.h that only put names to things. */
#include "core/core.h"
#include "include/akshara.h"

#include <string.h>

_Static_assert((int)AKSHARA_SYLLABLE_OTHER == (int)AK_NON_SYLLABLE, "the two lists are one");

const char *akshara_version_string(void)
{
    return AKSHARA_VERSION_STRING;
}

const char *akshara_unicode_version(void)
{
    return ak_unicode_version();
}

const char *akshara_character_get_class(hb_codepoint_t character)
{
    return ak_class_name((ak_class)ak_character_of(character).kind);
}

const char *akshara_syllable_type_to_string(akshara_syllable_type_t type)
{
    bool known = (unsigned)type <= AKSHARA_SYLLABLE_OTHER;
    return ak_syllable_type_name(known ? (ak_syllable_type)type : AK_NON_SYLLABLE);
}

akshara_rules_t akshara_rule_from_string(const char *name)
{
    for (unsigned rule = 0; name && rule < AK_RULE_COUNT; rule++)
        if (strcmp(name, ak_rule_table[rule].name) == 0)
            return AK_RULE_BIT(rule);
    return 0;
}

static ak_rule_info info_of(akshara_rules_t bit)
{
    for (unsigned rule = 0; rule < AK_RULE_COUNT; rule++)
        if (bit == AK_RULE_BIT(rule))
            return ak_rule_table[rule];
    return (ak_rule_info){0};
}

const char *akshara_rule_to_string(akshara_rules_t rule)
{
    return info_of(rule).name;
}

const char *akshara_rule_get_description(akshara_rules_t rule)
{
    return info_of(rule).description;
}
