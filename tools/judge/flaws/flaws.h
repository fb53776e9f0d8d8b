/* What a reader would see wrong, beyond the symptoms that the shaper's corrections need. Only the
 * tools look for these, so they cost applications nothing. Lengths are in thousandths of an em. */
#ifndef AI_FLAWS_H
#define AI_FLAWS_H

#include "judge/causes/causes.h"

typedef struct {
    ai_diagnosis items[4];
    unsigned count;
} ai_flaws;

/* At most one of each kind: wrong-side or misplaced-mark, short-i-sign, floating-mark and overlap.
 */
ai_flaws ai_find_flaws(ai_examiner *examiner, const ai_examined *syllable);
/* Adds them to an array of symptoms. */
void ai_add_flaws(ai_json *symptoms, ai_examiner *examiner, const ai_examined *syllable);
/* Adds all that is wrong with a syllable but its dotted circles. Whatever Akshara would correct in
 * it is among that. `next` is the letter after the syllable, or zero. */
void ai_add_faults(ai_json *symptoms, ai_examiner *examiner, const ai_examined *syllable,
                   uint32_t next);

/* Each of the rest has no `kind` if nothing is wrong. */
ai_diagnosis ai_find_wrong_side(ai_examiner *examiner, const ai_examined *syllable);
ai_diagnosis ai_find_misplaced_mark(ai_examiner *examiner, const ai_examined *syllable);
ai_diagnosis ai_find_mark_out_of_line(ai_examiner *examiner, const ai_examined *syllable);
ai_diagnosis ai_find_short_i_sign(ai_examiner *examiner, const ai_examined *syllable);
ai_diagnosis ai_find_floating_mark(ai_examiner *examiner, const ai_examined *syllable);
ai_diagnosis ai_find_tangle(ai_examiner *examiner, const ai_examined *syllable);
/* In a text of two syllables. The first blames only the glyphs. */
ai_diagnosis ai_look_for_collision(ai_examiner *examiner, const char *text);
ai_diagnosis ai_find_collision(ai_examiner *examiner, const char *text);
/* An outline above or below what the font's OS/2 table lets a program draw. */
ai_diagnosis ai_find_clipping(ai_examiner *examiner, const ai_examined *syllable);

/* required-forms.c: the forms that every font of a script has. `example` is Ra joined to Ka. */
ai_diagnosis ai_find_lost_reph(ai_examiner *examiner, const char *example);
ai_diagnosis ai_find_lost_ligature(ai_examiner *examiner, const char *conjunct);
/* A rakar that is drawn beside its consonant. */
ai_diagnosis ai_find_stray_rakar(ai_examiner *examiner, const char *conjunct);
/* Any of those in this syllable, as far as its symptoms do not show it. */
ai_diagnosis ai_find_lost_form(ai_examiner *examiner, const ai_examined *syllable);

/* lookalikes.c: a conjunct that looks like another, although no outline is copied exactly. */
ai_diagnosis ai_find_lookalike(ai_examiner *examiner, const char *conjunct,
                               const uint32_t *consonants, unsigned count);

#endif
