/* What a syllable may borrow from the default language system, under the rule default-features. */
#ifndef CO_BORROWING_H
#define CO_BORROWING_H

#include "core/syllable.h"

typedef enum {
    CO_BORROWS_FORMS = 1,  /* The Indic features, anchors and spacing that the language lacks. */
    CO_BORROWS_CCMP = 2,   /* Also ccmp, for whose glyphs the font's Indic features are written. */
    CO_BORROWS_CONTEXT = 4 /* Also calt and its kin, which a language may leave out on purpose. */
} co_borrowed;

/* Forms that a language system has a feature for, and yet does not draw. */
typedef enum {
    CO_REPH_FAILS = 1,
    CO_AKHAND_FAILS = 2
} co_failure;

typedef struct {
    unsigned borrowed; /* All the co_borrowed that there is to take. */
    /* If not, the language may mean its gaps, and a syllable borrows only to join a conjunct. */
    bool is_broken;
} co_offer;

typedef struct {
    unsigned borrowed;
    uint32_t plain_letters; /* A bit for each that the language's locl must leave alone. */
} co_choice;

static inline bool co_is_plain(co_choice choice, unsigned index)
{
    return index < 32 && (choice.plain_letters >> index & 1);
}

#endif
