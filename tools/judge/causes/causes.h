/* Why a syllable has a symptom, and what would mend it. Each cause is shown by an experiment, or
 * read from what the shaper did. */
#ifndef AI_CAUSES_H
#define AI_CAUSES_H

#include "judge/examiner.h"
#include "support/json.h"

typedef struct {
    const char *kind; /* The symptom's, or "unmade-form" for a halant that the font could hide. */
    const char *cause;
    const char *remedy; /* NULL if there is none. */
    const char *rule;   /* Likewise. */
    bool wrong_order;   /* The lookups are written for the other model. */
    bool asked_for;     /* A joiner in the text may well be there to ask for it. */
    bool glaring;       /* No reader could overlook it. */
} ai_diagnosis;

ai_diagnosis ai_diagnose(ai_examiner *examiner, const ai_examined *syllable,
                         const sy_symptom *symptom);

/* Whether that would find lookups that are written for the other model. This is quicker. */
bool ai_has_wrong_order(ai_examiner *examiner, const ai_examined *syllable,
                        const sy_symptom *halant);

/* A form that the font has but did not make, although no halant shows it; `kind` is NULL if there
 * is none. `next` is the letter after the syllable, or zero. */
ai_diagnosis ai_find_hidden_form(ai_examiner *examiner, const ai_examined *syllable, uint32_t next);

/* The cause of each dotted circle in the text, in order, as an array of symptoms. */
ai_json *ai_diagnose_circles(ai_examiner *examiner, const char *text, size_t length);

/* Adds an object with `kind`, `cause` and the rest to the array. */
ai_json *ai_add_diagnosis(ai_json *symptoms, ai_diagnosis diagnosis);
/* The other way round. */
ai_diagnosis ai_diagnosis_in(const ai_json *symptom);
/* Adds all the symptoms of a syllable but its dotted circles. */
void ai_add_symptoms(ai_json *symptoms, ai_examiner *examiner, const ai_examined *syllable);

#endif
