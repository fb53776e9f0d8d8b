/* What the core knows about characters, before there is a font. */
#ifndef AK_CHARACTERS_H
#define AK_CHARACTERS_H

#include "core/glyph.h"

typedef enum {
    AK_PLACED_NONE,
    AK_PLACED_LEFT,
    AK_PLACED_RIGHT,
    AK_PLACED_TOP,
    AK_PLACED_BOTTOM,
    AK_PLACED_SUBJOINED
} ak_placement;

/* The rule without which a character has no class. */
typedef enum {
    AK_UNDER_ANY_RULES,
    AK_UNDER_VEDIC_CARRIERS,
    AK_UNDER_ORIYA_DOTS,
    AK_UNDER_ALTERNATE_LETTERS
} ak_condition;

typedef struct {
    uint8_t kind;        /* ak_class */
    uint8_t placement;   /* ak_placement, of a matra */
    uint8_t strict_kind; /* Its class in a strict syllable. */
    bool later_part : 1; /* Of a split matra, */
    bool first_part : 1; /* and the part that such a one follows. */
    bool starter : 1;    /* Known to be neither a combining mark nor a format control. */
    bool unrecorded : 1; /* Nothing is known of what Windows does with it. */
    uint8_t under : 2;   /* ak_condition */
} ak_character;

const char *ak_unicode_version(void);
ak_character ak_character_of(uint32_t character);

#endif
