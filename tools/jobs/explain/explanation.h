/* What happened to one run of text, sorted by syllable. docs/explain.md lists the fields. */
#ifndef AI_EXPLANATION_H
#define AI_EXPLANATION_H

#include "fonts/shaping.h"
#include "judge/script-runs.h"
#include "support/json.h"

typedef struct {
    const ai_settings *settings;
    const ai_font *font;
    const char *shaper; /* One of ours. */
    unsigned long line;
    ai_run run;
} ai_question;

/* Leaves the result in the buffer. */
ai_json *ai_explain(ai_pool *pool, const ai_question *question, hb_buffer_t *buffer);

/* Its last steps, from run-symptoms.c and sentences.c. */
void ai_add_run_symptoms(ai_json *run, const ai_question *question);
void ai_add_summaries(ai_json *run);

#endif
