/* What the core knows about one glyph: its class, where it sorts, and what the font did to it. */
#ifndef AK_GLYPH_H
#define AK_GLYPH_H

#include "classes.h"

#include <stdbool.h>
#include <stdint.h>

/* The sort order of the specification. */
typedef enum {
    AK_POS_START,
    AK_POS_RA_TO_BECOME_REPH,
    AK_POS_PREBASE_MATRA,
    AK_POS_PREBASE_CONSONANT,
    AK_POS_SYLLABLE_BASE,
    AK_POS_AFTER_MAIN,
    AK_POS_BEFORE_SUBJOINED,
    AK_POS_BELOWBASE_CONSONANT,
    AK_POS_AFTER_SUBJOINED,
    AK_POS_BEFORE_POST,
    AK_POS_POSTBASE_CONSONANT,
    AK_POS_POSTBASE_RA, /* Given after the sort, to one that may yet go before the base. */
    AK_POS_AFTER_POST,
    AK_POS_FINAL_CONSONANT,
    AK_POS_SMVD,
    AK_POS_END,
    AK_POS_COUNT
} ak_position;

typedef enum {
    AK_CONSONANT_SYLLABLE,
    AK_VOWEL_SYLLABLE,
    AK_STANDALONE_SYLLABLE,
    AK_SYMBOL_SYLLABLE,
    AK_BROKEN_SYLLABLE,
    AK_NON_SYLLABLE
} ak_syllable_type;

/* Bits of ak_glyph.history, which the host sets as it applies lookups. */
enum {
    AK_DRAWN_AS_MARK = 0x08,
    AK_LIGATED = 0x20,
    AK_MULTIPLIED = 0x40
};

/* Laid out as the host's own record, so that the core works in the host's buffer. */
typedef struct {
    uint32_t id;   /* A character until the host maps it, then a glyph. */
    uint32_t mask; /* The features that apply. */
    uint32_t cluster;
    uint16_t history;
    uint8_t host_ligature;
    uint8_t syllable; /* See ak_syllable_tag(). */
    uint16_t host_unicode;
    uint8_t kind;         /* ak_class */
    uint8_t position : 5; /* ak_position */
    bool takes_vowel : 1; /* The corrections that stage 2 chose for its syllable, for stage 4. */
    bool keeps_nukta : 1;
    bool unrecorded : 1; /* As in ak_character. */
} ak_glyph;

/* Neighbouring syllables differ in their tag, which is never zero. The numbers wrap. */
enum {
    AK_SYLLABLE_NUMBERS = 15
};

static inline uint8_t ak_syllable_tag(unsigned index, ak_syllable_type type)
{
    return (uint8_t)((index % AK_SYLLABLE_NUMBERS + 1) << 4 | type);
}

static inline unsigned ak_syllable_number(const ak_glyph *glyph)
{
    return (glyph->syllable >> 4) - 1U;
}

static inline ak_syllable_type ak_syllable_type_of(const ak_glyph *glyph)
{
    return (ak_syllable_type)(glyph->syllable & 0x0F);
}

/* As if so many more syllables came before it. */
static inline void ak_renumber_syllable(ak_glyph *glyph, unsigned earlier)
{
    glyph->syllable =
        ak_syllable_tag(ak_syllable_number(glyph) + earlier, ak_syllable_type_of(glyph));
}

/* Sets of classes. */
#define AK_SET(kind) (1U << (kind))
#define AK_JOINERS (AK_SET(AK_ZWJ) | AK_SET(AK_ZWNJ))
#define AK_MATRAS                                                                                  \
    (AK_SET(AK_MATRA) | AK_SET(AK_MATRA_AFTER_MODIFIER) | AK_SET(AK_LENGTH_MARK) |                 \
     AK_SET(AK_LEFT_MATRA) | AK_SET(AK_TOP_MATRA) | AK_SET(AK_BOTTOM_MATRA) |                      \
     AK_SET(AK_MATRA_PART) | AK_SET(AK_SPLIT_MATRA) | AK_SET(AK_STRAY_MATRA))
#define AK_MODIFIERS                                                                               \
    (AK_SET(AK_MODIFIER) | AK_SET(AK_SPACING_MODIFIER) | AK_SET(AK_CANDRABINDU) |                  \
     AK_SET(AK_DIGIT_MODIFIER))
#define AK_TRUE_CONSONANTS (AK_SET(AK_CONSONANT) | AK_SET(AK_RA))
/* All that can be a base. */
#define AK_CONSONANTS                                                                              \
    (AK_TRUE_CONSONANTS | AK_SET(AK_DEAD_CONSONANT) | AK_SET(AK_STACKER) | AK_SET(AK_MEDIAL) |     \
     AK_SET(AK_VOWEL) | AK_SET(AK_PLACEHOLDER) | AK_SET(AK_DOTTED_CIRCLE))

/* Whether the glyph came from a character of these classes, whatever it has become. */
static inline bool ak_came_from(const ak_glyph *glyph, uint32_t classes)
{
    return (AK_SET(glyph->kind) & classes) != 0;
}

/* Whether it still is one of them: a ligature belongs to no class. */
static inline bool ak_is(const ak_glyph *glyph, uint32_t classes)
{
    return !(glyph->history & AK_LIGATED) && ak_came_from(glyph, classes);
}

static inline bool ak_is_consonant(const ak_glyph *glyph)
{
    return ak_is(glyph, AK_CONSONANTS);
}

static inline bool ak_is_halant(const ak_glyph *glyph)
{
    return ak_is(glyph, AK_SET(AK_HALANT));
}

static inline bool ak_is_joiner(const ak_glyph *glyph)
{
    return ak_is(glyph, AK_JOINERS);
}

/* Whether the font made one glyph of several, and did not split it again. */
static inline bool ak_is_ligature(const ak_glyph *glyph)
{
    return (glyph->history & (AK_LIGATED | AK_MULTIPLIED)) == AK_LIGATED;
}

#endif
