#include "names.h"

const char *ak_class_name(ak_class kind)
{
    static const char *const names[AK_CLASS_COUNT] = {
        [AK_OTHER] = "other",
        [AK_CONSONANT] = "consonant",
        [AK_RA] = "ra",
        [AK_VOWEL] = "vowel",
        [AK_NUKTA] = "nukta",
        [AK_HALANT] = "halant",
        [AK_ZWJ] = "zwj",
        [AK_ZWNJ] = "zwnj",

        [AK_MODIFIER] = "modifier",
        [AK_SPACING_MODIFIER] = "modifier",
        [AK_DEAD_CONSONANT] = "consonant",
        [AK_CANDRABINDU] = "modifier",
        [AK_DIGIT_MODIFIER] = "modifier",
        [AK_VEDIC_SIGN] = "vedic-sign",
        [AK_PLACEHOLDER] = "placeholder",
        [AK_DOTTED_CIRCLE] = "dotted-circle",
        [AK_REPHA] = "repha",
        [AK_MEDIAL] = "medial",
        [AK_SYMBOL] = "symbol",
        [AK_STACKER] = "stacker",
        [AK_VEDIC_STACKER] = "stacker",
        [AK_FINAL_CONSONANT] = "forced-rakar",
    };
    return AK_SET(kind) & AK_MATRAS ? "matra" : names[kind];
}

const char *ak_position_name(ak_position position)
{
    static const char *const names[AK_POS_COUNT] = {
        [AK_POS_START] = "start",
        [AK_POS_RA_TO_BECOME_REPH] = "reph",
        [AK_POS_PREBASE_MATRA] = "pre-base-matra",
        [AK_POS_PREBASE_CONSONANT] = "pre-base",
        [AK_POS_SYLLABLE_BASE] = "base",
        [AK_POS_AFTER_MAIN] = "after-main",
        [AK_POS_BEFORE_SUBJOINED] = "before-subjoined",
        [AK_POS_BELOWBASE_CONSONANT] = "below-base",
        [AK_POS_AFTER_SUBJOINED] = "after-subjoined",
        [AK_POS_BEFORE_POST] = "before-post",
        [AK_POS_POSTBASE_CONSONANT] = "post-base",
        [AK_POS_POSTBASE_RA] = "post-base",
        [AK_POS_AFTER_POST] = "after-post",
        [AK_POS_FINAL_CONSONANT] = "final-consonant",
        [AK_POS_SMVD] = "modifier",
        [AK_POS_END] = "end",
    };
    return names[position];
}

const char *ak_syllable_type_name(ak_syllable_type type)
{
    static const char *const names[] = {
        [AK_CONSONANT_SYLLABLE] = "consonant",   [AK_VOWEL_SYLLABLE] = "vowel",
        [AK_STANDALONE_SYLLABLE] = "standalone", [AK_SYMBOL_SYLLABLE] = "symbol",
        [AK_BROKEN_SYLLABLE] = "broken",         [AK_NON_SYLLABLE] = "other",
    };
    return names[type];
}
