/* The ways in which a syllable can be shaped under a language system, for default-features. */
#ifndef CO_WAYS_H
#define CO_WAYS_H

#include "core/syllable.h"

/* A way is a set of these. */
typedef enum {
    CO_OWN_WAY = 0,
    CO_BORROWS_FORMS = 1,  /* The Indic features, anchors and spacing that the language lacks. */
    CO_BORROWS_CCMP = 2,   /* Also ccmp, for whose glyphs the font's Indic features are written. */
    CO_BORROWS_CONTEXT = 4 /* Also calt and its kin. */
} co_way;

typedef struct {
    unsigned way;
    uint32_t plain_letters; /* A bit for each that the language's locl must leave alone. */
} co_choice;

static inline bool co_is_plain(co_choice choice, unsigned index)
{
    return index < 32 && (choice.plain_letters >> index & 1);
}

#endif
