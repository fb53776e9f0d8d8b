/* Shaping a syllable again with one thing changed, to see whether a symptom goes away. */
#ifndef AI_EXPERIMENTS_H
#define AI_EXPERIMENTS_H

#include "causes.h"
#include "fonts/names.h"

typedef struct {
    ai_pool *pool;
    ai_examiner *examiner;
    const ai_examined *syllable;
    const sy_symptom *symptom; /* If NULL, an experiment succeeds where it changes the glyphs. */
} ai_case;

/* Each fills in the cause and the remedy, if it succeeds. */
bool ai_try_features_turned_off(const ai_case *c, ai_diagnosis *diagnosis);
bool ai_try_without_blockers(const ai_case *c, ai_diagnosis *diagnosis);
bool ai_try_other_languages(const ai_case *c, ai_diagnosis *diagnosis);
bool ai_try_other_tag(const ai_case *c, ai_diagnosis *diagnosis);
bool ai_try_optional_features(const ai_case *c, ai_diagnosis *diagnosis);

/* lookups.c: the same from the font's lookups and the shaper's steps, for the halant at `index`. */
bool ai_blame_lookups(const ai_case *c, unsigned index, ai_diagnosis *diagnosis);
/* Only whether the conjunct around that halant has a ligature that another lookup forestalled. */
bool ai_blame_earlier_lookup(const ai_case *c, unsigned index, ai_diagnosis *diagnosis);

/* The syllable without its letter at `index`. */
ai_examined ai_examine_without(const ai_case *c, unsigned index);

/* The short name of the nearest consonant to `index`, in the direction of `step`. */
const char *ai_consonant_near(const ai_case *c, unsigned index, int step, hb_codepoint_t *glyph);

#endif
