/* The corrections that help some fonts and harm others, as the host sees them.
 *
 * A font's tables say only where one might change a syllable. The syllable is then shaped with and
 * without it, and the result decides. */
#ifndef CO_CORRECTIONS_H
#define CO_CORRECTIONS_H

#include "borrowing.h"
#include "symptoms/symptoms.h"

enum {
    /* A letter's `id` is a character, or this plus an index into the syllable on trial. */
    CO_FIRST_GLYPH_ID = 0x110000,
    /* Or it is this plus the index, for a letter that the language's locl must leave alone. */
    CO_FIRST_PLAIN_ID = CO_FIRST_GLYPH_ID + SY_MOST_LETTERS
};

static inline unsigned co_index_of(const sy_letter *letter)
{
    return (letter->id - CO_FIRST_GLYPH_ID) % SY_MOST_LETTERS;
}

/* The host's part of a trial. Its judge draws with the features `borrowed` and under `rules`, and
 * applies every correction among them that needs a trial. */
typedef struct {
    sy_judge judge;
    ak_rules rules;
    unsigned borrowed;
} co_shaper;

typedef struct {
    ak_rules certain;  /* These apply without a trial. */
    ak_rules doubtful; /* These apply only if they pass one. */
} co_doubts;

co_doubts co_find_doubts(const ak_syllable *s);

/* False for a syllable whose trial would cost too much. */
bool co_can_be_tried(const ak_syllable *s);

/* Those of the doubtful corrections that draw the syllable better. None if that cannot be known: if
 * a consonant has no outline, or the outlines are too elaborate to measure. */
ak_rules co_try_corrections(co_shaper *shaper, const ak_syllable *s, ak_rules doubtful);

/* working-tag.c: whether common conjuncts come out better from the second shaper, and none worse.
 */
bool co_tag_is_better(co_shaper *before, co_shaper *after, const ak_script *script);

/* carrier-in-context.c: whether a broken syllable that starts with its dotted circle can do without
 * it after the characters `before`, of which the nearest comes first. */
bool co_stands_without_circle(co_shaper *shaper, const ak_syllable *s, const uint32_t *before,
                              unsigned count);
void co_explain_carrier(const ak_syllable *s);

/* default-features.c: the set of co_failure that the language has, and the default one has not. */
unsigned co_find_failures(co_shaper *language, co_shaper *standard, const ak_script *script);

/* borrowed-forms.c: the part of the plan's offer that is open to the syllable. */
co_offer co_offer_for(const ak_syllable *s, co_offer offer);
bool co_can_try_borrowing(const ak_syllable *s);
co_choice co_untried_choice(const ak_syllable *s, co_offer offer);
/* Whether the glyph is a consonant that a halant joins to another. */
bool co_is_in_conjunct(const ak_syllable *s, unsigned index);
/* `local_letters` has a bit for each such consonant that the language's locl replaces. */
co_choice co_try_borrowing(co_shaper *shaper, const ak_syllable *s, co_offer offer,
                           uint32_t local_letters);
void co_explain_choice(const ak_syllable *s, co_choice choice);

#endif
