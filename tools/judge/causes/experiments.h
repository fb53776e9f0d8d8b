/* Shaping a syllable again with one thing changed, to see whether a symptom goes away. */
#ifndef AI_EXPERIMENTS_H
#define AI_EXPERIMENTS_H

#include "causes.h"
#include "fonts/names.h"

typedef struct ai_case {
    ai_pool *pool;
    ai_examiner *examiner;
    const ai_examined *syllable;
    /* The fault is a symptom, or what `remains` finds, for which `kind` and `text` are. With
     * neither, an experiment succeeds where it changes the glyphs. */
    const sy_symptom *symptom;
    bool (*remains)(const struct ai_case *c, const ai_examined *again);
    const char *kind, *text;
} ai_case;

/* The order in which the old model, or Indic2, gives post-base lookups their glyphs. */
const char *ai_order_name(bool old);
const char *ai_order_remedy(ai_pool *pool, hb_tag_t tag, bool old);

/* Whether the fault is gone under this language. */
bool ai_is_mended_in(const ai_case *c, hb_language_t language);
/* The language that makes HarfBuzz take this language system, under this script tag. */
hb_language_t ai_language_for_system(ai_pool *pool, hb_tag_t script, hb_tag_t language);

/* diagnosis.c: why the font does not make the form for the halant at `index`, although it has it.
 */
bool ai_blame_unmade_form(const ai_case *c, unsigned index, ai_diagnosis *diagnosis);
/* languages.c: if the fault comes from the language system, gives the diagnosis that root and its
 * remedy. `is_form` says that a substitution is at fault, which a locl glyph can cause. */
bool ai_trace_to_language(const ai_case *c, bool is_form, ai_diagnosis *diagnosis);

/* Each fills in the cause and the remedy, if it succeeds. */
bool ai_try_features_turned_off(const ai_case *c, ai_diagnosis *diagnosis);
bool ai_try_without_blockers(const ai_case *c, ai_diagnosis *diagnosis);
bool ai_try_other_languages(const ai_case *c, ai_diagnosis *diagnosis);
bool ai_try_other_tag(const ai_case *c, ai_diagnosis *diagnosis);
bool ai_try_optional_features(const ai_case *c, ai_diagnosis *diagnosis);

/* lookups.c: the same from the font's lookups and the shaper's steps, for the halant at `index`. */
bool ai_blame_lookups(const ai_case *c, unsigned index, ai_diagnosis *diagnosis);
/* Whether half makes the glyph at fault, which is then no half form but the letter with its halant.
 */
bool ai_blame_half_form(const ai_case *c, ai_diagnosis *diagnosis);
/* Whether the ligature with a subjoined form is made only of a half form, which never comes before
 * one. */
bool ai_blame_rule_for_half_form(const ai_case *c, ai_diagnosis *diagnosis);
/* Only whether the conjunct around that halant has a ligature that another lookup forestalled. */
bool ai_blame_earlier_lookup(const ai_case *c, unsigned index, ai_diagnosis *diagnosis);

/* The syllable without its letter at `index`. */
ai_examined ai_examine_without(const ai_case *c, unsigned index);

/* The short name of the nearest consonant to `index`, in the direction of `step`. */
const char *ai_consonant_near(const ai_case *c, unsigned index, int step, hb_codepoint_t *glyph);
/* Those that no text should be without. */
bool ai_is_indic_feature(const char *name);

#endif
