/* vowel-stays: where a subjoined form fails, the vowel sign stays with its own consonant.
 * 0CB8 0CCD 0CAB 0CBC 0CBF in Gubbi. */
#include "trial.h"

/* A form that the font has for two consonants fails only where something else comes in. */
static bool vowel_might_change(const ak_syllable *s, ak_rules so_far)
{
    return (so_far || co_has_class(s, AK_NUKTA)) && co_is_conjunct_with_matra(s);
}

/* The vowel on the wrong consonant is itself the fault, so no other symptom has to go. But without
 * a halant to be seen, a later lookup has made the form after all: 0C95 0CCD 0C95 0CCD 0CB7 0CC6 in
 * Noto Sans. */
static bool vowel_is_better(co_trial *trial)
{
    return co_shows_halant(trial, trial->before) && co_is_no_worse(trial);
}

/* In a longer conjunct, a later lookup may yet make the form. With a halant after the vowel sign,
 * there is no right way to read it: 0CB7 0CCD 0C9F 0CC0 0CCD in SakalBharati. */
static bool vowel_is_certain(const ak_syllable *s)
{
    return ak_syllable_type_of(s->glyphs) != AK_BROKEN_SYLLABLE && co_count_consonants(s) <= 2 &&
           s->glyphs[s->length - 1].kind != AK_HALANT;
}

const co_correction co_vowel_stays = {AK_RULE_VOWEL_STAYS, vowel_might_change, vowel_is_better,
                                      vowel_is_certain};
