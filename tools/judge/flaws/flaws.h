/* What a reader would see wrong, beyond the symptoms that the shaper's corrections need. Only the
 * tools look for these, so they cost applications nothing. Lengths are in thousandths of an em. */
#ifndef AI_FLAWS_H
#define AI_FLAWS_H

#include "judge/causes/causes.h"

typedef struct {
    ai_diagnosis items[4];
    unsigned count;
} ai_flaws;

/* At most one of each kind: misplaced-mark, short-i-sign, floating-mark and overlap. */
ai_flaws ai_find_flaws(ai_examiner *examiner, const ai_examined *syllable);
/* Adds them to an array of symptoms. */
void ai_add_flaws(ai_json *symptoms, ai_examiner *examiner, const ai_examined *syllable);

/* Each of the rest has no `kind` if nothing is wrong. */
ai_diagnosis ai_find_misplaced_mark(ai_examiner *examiner, const ai_examined *syllable);
ai_diagnosis ai_find_short_i_sign(ai_examiner *examiner, const ai_examined *syllable);
ai_diagnosis ai_find_floating_mark(ai_examiner *examiner, const ai_examined *syllable);
ai_diagnosis ai_find_tangle(ai_examiner *examiner, const ai_examined *syllable);
/* In a text of two syllables. */
ai_diagnosis ai_find_collision(ai_examiner *examiner, const char *text);
/* Ink above or below what the font's OS/2 table lets a program draw. */
ai_diagnosis ai_find_clipping(ai_examiner *examiner, const ai_examined *syllable);

#endif
