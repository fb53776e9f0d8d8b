/* Why a syllable has a symptom, and what would mend it. Each cause is shown by an experiment, or
 * read from what the shaper did. */
#ifndef AI_CAUSES_H
#define AI_CAUSES_H

#include "judge/examiner.h"
#include "judge/meanings.h"
#include "support/json.h"

typedef struct {
    const char *kind; /* The symptom's, or "unmade-form" for a halant that the font could hide. */
    const char *cause;
    const char *remedy;   /* NULL if there is none. */
    const char *rule;     /* Likewise. */
    bool wrong_order;     /* The lookups are written for the other model. */
    bool asked_for;       /* A joiner in the text may well be there to ask for it. */
    bool glaring;         /* No reader could overlook it. */
    bool form_is_missing; /* No rule makes it; see ai_add_unreached(). */
    const char *repair;   /* The kind of repair that `akshara mend` tries for it, or NULL. */
    hb_tag_t tag;         /* The font's second script tag, if the fault shows only under that. */
    const char *hint;     /* It follows the remedy. */
    const char *root;     /* A cause that other faults may share, or NULL. */
    const char *twin;     /* The other text that this one looks like, or NULL. */
    ai_json *evidence;    /* What that repair needs to know, or NULL; docs/check-font.md has it. */
    /* Zero where there is none. */
    hb_codepoint_t at_fault[2];
    hb_codepoint_t to_change; /* The glyph that the remedy is for. */
} ai_diagnosis;

ai_diagnosis ai_diagnose(ai_examiner *examiner, const ai_examined *syllable,
                         const sy_symptom *symptom);

/* Of a font for Sinhala that has no glyph for U+200D. */
ai_diagnosis ai_diagnose_lost_joiner(void);

/* Whether that would find lookups that are written for the other model. This is quicker. */
bool ai_has_wrong_order(ai_examiner *examiner, const ai_examined *syllable,
                        const sy_symptom *halant);

/* A form that the font has but did not make, although no halant shows it; `kind` is NULL if there
 * is none. `next` is the letter after the syllable, or zero. */
ai_diagnosis ai_find_hidden_form(ai_examiner *examiner, const ai_examined *syllable, uint32_t next);

/* The cause of each dotted circle in the text, in order, as an array of symptoms. */
ai_json *ai_diagnose_circles(ai_examiner *examiner, const char *text, size_t length);

/* Where a form is missing, lists in the hint the glyphs that nothing in the font reaches, since
 * the form is often among them. Those that look most like the drawing come first. */
void ai_add_unreached(ai_examiner *examiner, const sy_drawing *drawing, ai_diagnosis *diagnosis);

/* Whether the glyph draws the same as the drawing's glyphs do together. */
bool ai_looks_like(ai_examiner *examiner, hb_codepoint_t glyph, const sy_drawing *drawing);
/* The glyph, among those that nothing reaches, that completes a half form; zero if none does. */
hb_codepoint_t ai_full_form_of(ai_examiner *examiner, hb_codepoint_t half, bool lacks_stem);

/* Why two texts are drawn alike. `wrong` gets the index of the one that is drawn wrongly, or -1 if
 * that cannot be known. Pairs with one cause have the same `root`. */
ai_diagnosis ai_diagnose_alike(ai_examiner *examiner, const char *const texts[2], int *wrong);

/* Why the syllable does not get the glyph that is meant for it: the meaning's, or its full form. */
ai_diagnosis ai_diagnose_dead_rule(ai_examiner *examiner, const ai_meanings *meanings,
                                   const ai_meaning *meaning, hb_codepoint_t glyph,
                                   const ai_examined *syllable);

/* The rule by which Akshara would draw the syllable otherwise; `kind` is NULL if there is none. */
ai_diagnosis ai_find_correction(ai_examiner *examiner, const ai_examined *syllable);

/* Adds an object with `kind`, `cause` and the rest to the array. */
ai_json *ai_add_diagnosis(ai_json *symptoms, ai_diagnosis diagnosis);
/* The other way round. */
ai_diagnosis ai_diagnosis_in(const ai_json *symptom);

#endif
