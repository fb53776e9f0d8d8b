/* The corrections that help some fonts and harm others, as the host sees them.
 *
 * A font's tables say only where one might change a syllable. The syllable is then shaped with and
 * without it, and the result decides. */
#ifndef CO_CORRECTIONS_H
#define CO_CORRECTIONS_H

#include "core/syllable.h"
#include "symptoms/symptoms.h"

enum {
    /* A letter's `id` is a character, or this plus an index into the syllable on trial. */
    CO_FIRST_GLYPH_ID = 0x110000
};

/* The host's part of a trial. Its judge draws under `rules`, and there applies every correction
 * among them that is in doubt. */
typedef struct {
    sy_judge judge;
    ak_rules rules;
} co_shaper;

typedef struct {
    ak_rules certain;  /* These apply without a trial. */
    ak_rules doubtful; /* These apply only if they pass one. */
} co_doubts;

co_doubts co_find_doubts(const ak_syllable *s);

/* False for a syllable whose trial would cost too much. */
bool co_can_be_tried(const ak_syllable *s);

/* Those of the doubtful corrections that draw the syllable better. None if that cannot be told: if
 * a consonant has no outline, or the outlines are too elaborate to measure. */
ak_rules co_try_corrections(co_shaper *shaper, const ak_syllable *s, ak_rules doubtful);

/* working-tag.c: whether common conjuncts come out better from the second shaper, and none worse.
 */
bool co_tag_is_better(co_shaper *before, co_shaper *after, const ak_script *script);

/* default-features.c: whether a language system breaks conjuncts that the default one draws. Sets a
 * bit in `failing` for each ak_feature that is shown not to work there. */
bool co_language_is_broken(co_shaper *language, co_shaper *standard, const ak_script *script,
                           uint32_t *failing);
/* Whether a letter that the language's locl makes lacks a form that the plain letter has. */
bool co_local_letters_lack_forms(co_shaper *language, co_shaper *standard, const ak_script *script);

#endif
