/* The faults of a font that break real text. docs/check-font.md lists the report's fields. */
#ifndef AI_FONT_CHECK_H
#define AI_FONT_CHECK_H

#include "inspect/support/json.h"
#include "inspect/support/text-counts.h"

/* A user's words, to check in place of the common ones. Starts as all zero. */
typedef struct {
    ai_counts syllables;
    unsigned long words;
} ai_own_text;

void ai_own_text_add(ai_own_text *text, const char *line, size_t length);

typedef struct {
    const ai_own_text *text;    /* May be NULL, */
    const char *const *ignored; /* and so may this list of kinds, which ends with NULL. */
    void (*progress)(double done);
} ai_check_options;

ai_json *ai_check_font(ai_pool *pool, const ai_font *font, const ai_check_options *options);

/* Ends with NULL. */
extern const char *const ai_finding_kinds[];

/* The feature that makes a form of the report, such as "half". */
const char *ai_feature_of_form(const char *form);

#endif
