/* The classes of characters. The grammars in ragel/ import this file, so each number is written. */
#ifndef AK_CLASSES_H
#define AK_CLASSES_H

/* The identification classes of the specification. */
typedef enum {
    AK_OTHER = 0,
    AK_CONSONANT = 1,
    AK_RA = 2,
    AK_VOWEL = 3,
    AK_NUKTA = 4,
    AK_HALANT = 5,
    AK_ZWJ = 6,
    AK_ZWNJ = 7,
    AK_MATRA = 8, /* Drawn on the right. */
    AK_MATRA_AFTER_MODIFIER = 9,
    AK_LENGTH_MARK = 10,
    AK_MODIFIER = 11,
    AK_CANDRABINDU = 12,
    AK_DIGIT_MODIFIER = 13,
    AK_VEDIC_SIGN = 14,
    AK_PLACEHOLDER = 15,
    AK_DOTTED_CIRCLE = 16,
    AK_REPHA = 17,
    AK_MEDIAL = 18,
    AK_SYMBOL = 19,
    AK_STACKER = 20,
    AK_LEFT_MATRA = 21,
    AK_TOP_MATRA = 22,
    AK_BOTTOM_MATRA = 23,
    /* Only the strict syllables tell these from other matras, modifiers and consonants. */
    AK_MATRA_PART = 24,  /* A later part of a split one. */
    AK_SPLIT_MATRA = 25, /* Its first part; in Sinhala, one that is left whole. */
    AK_STRAY_MATRA = 26, /* The end of a forbidden spelling, or a sign out of order. */
    AK_SPACING_MODIFIER = 27,
    AK_DEAD_CONSONANT = 28,
    AK_VEDIC_STACKER =
        29, /* Only in the table: classification makes it a stacker or a consonant. */
    AK_FINAL_CONSONANT = 30, /* Never in the table: stage 2 makes it of a forced rakar. */
    AK_CLASS_COUNT
} ak_class;

/* A machine reads one symbol for each glyph, from its `syllable` field. A symbol is the glyph's
 * class, or one of these where its neighbours decide. */
typedef enum {
    AK_ZWJ_BEFORE_MATRA = 32,
    AK_ZWNJ_BEFORE_MATRA = 33,
    /* These occur only under their rules. */
    AK_LENGTH_AFTER_HALANT = 34,
    AK_CANDRABINDU_IN_CONJUNCT = 35,
    AK_ZWJ_OF_FORCED_RAKAR = 36,
    AK_ACCENT_BEFORE_SIGN = 37,
    AK_STRAY_ZWJ = 38,
    AK_HALANT_BEFORE_NUKTA = 39
} ak_symbol;

#endif
