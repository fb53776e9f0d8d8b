/* The faults of a font that break real text. docs/check-font.md lists the report's fields. */
#ifndef AI_FONT_CHECK_H
#define AI_FONT_CHECK_H

#include "jobs/jobs.h"
#include "jobs/text-counts.h"
#include "support/json.h"
#include "support/progress.h"

/* A user's words, to check in place of the common ones. Starts as all zero. */
typedef struct {
    ai_counts syllables;
    ai_counts pairs;    /* Of syllables. */
    ai_counts misspelt; /* Words. Their faulty syllables are not among the others. */
    unsigned long words;
} ai_own_text;

void ai_own_text_add(ai_own_text *text, const ai_line *line);
void ai_own_text_clear(ai_own_text *text);

/* Any of the pointers but `shaper` may be NULL. With a script in `settings`, no other is checked.
 */
typedef struct {
    const ai_own_text *text;
    const char *const *ignored; /* Kinds of finding; ends with NULL. */
    ai_settings settings;       /* With a language, no other is tried. */
    const char *shaper;         /* Whose drawing is judged. */
    bool one_instance;          /* The font's own, and no other. */
    const ai_json *baseline;
    const char *scope; /* How the caller has narrowed the check, in words. */
    ai_progress progress;
} ai_check_options;

ai_json *ai_check_font(ai_pool *pool, const ai_font *font, const ai_check_options *options);

/* proof.c: adds each script's proof sheet to a report. `reference` may be NULL. */
void ai_add_proof(ai_gallery *gallery, ai_json *report, const ai_font *font,
                  const ai_font *reference, const ai_settings *settings);

/* The report on several fonts is that on the first, with the counts of all, and `fonts` besides. */
ai_json *ai_summarise_checks(ai_json *reports, ai_json *unreadable);
/* The first font's report in either kind; `next` leads to the others. */
ai_json *ai_first_check(const ai_json *summary);
/* baseline.c: NULL if the report can serve as a baseline, or else why not. */
const char *ai_why_no_baseline(ai_pool *pool, const ai_json *report);

/* Fails in the pool unless each is a kind of finding. */
void ai_require_kinds(ai_pool *pool, const char *const *kinds);
/* The feature that makes a form of the report, such as "half". */
const char *ai_feature_of_form(const char *form);

#endif
