/* What happened to one run of text, sorted by syllable. docs/explain.md lists the fields. */
#ifndef AI_EXPLANATION_H
#define AI_EXPLANATION_H

#include "json.h"
#include "script-runs.h"
#include "shaping.h"

typedef struct {
    const ai_settings *settings;
    const ai_font *font;
    const char *shaper; /* One of ours. */
    unsigned long line;
    ai_run run;
} ai_question;

/* Leaves the result in the buffer. */
ai_json *ai_explain(ai_pool *pool, const ai_question *question, hb_buffer_t *buffer);

/* Of a run: "Devanagari; Indic2 model, script tag dev2; shaper akshara". */
const char *ai_describe_run(const ai_json *run);
/* A step in a few words, and its reason if it has one. */
const char *ai_describe_step(const ai_json *step);

#endif
