/* akshara diagnose. Each half makes a report, whose fields docs/diagnose.md lists. */
#ifndef TOOL_DIAGNOSE_H
#define TOOL_DIAGNOSE_H

#include "judge/scripts.h"
#include "platform/font-names.h"
#include "support/list.h"

enum {
    FAMILY_COUNT = 3
};
extern const char *const generic_families[FAMILY_COUNT];

/* What a font does to a script's common words. */
typedef struct {
    double share; /* Of words that its commonest error breaks; zero if it is sound. */
    double share_with_akshara;
    const ai_json *examples;
} Verdict;

/* verdicts.c. Each font is checked once for a script and a language system. */
Verdict verdict_on(ai_pool *pool, const FcPattern *font, const ai_script *script,
                   const char *language);
uint32_t first_letter_of(const ai_script *script);

/* system-fonts.c */
ai_json *survey_fonts(ai_pool *pool);
/* preference.c: adds a sound font to each script that needs one, and the lines that prefer them. */
void add_preferences(ai_json *survey);

/* What was seen of a program while it ran. */
typedef struct {
    int status;            /* As waitpid() gives it. */
    gboolean still_runs;   /* A process that it started has outlived it. */
    GString *lines;        /* The library's report. */
    GHashTable *programs;  /* The paths of those that ran, */
    GHashTable *libraries; /* and of the copies of HarfBuzz that they loaded. */
} Watch;

/* watch.c. With `quiet`, what the program prints goes to standard error. */
void watch_program(Watch *watch, char **command, gboolean quiet);
/* processes.c: looks at `first`, its descendants, and those that have `mark` in a variable. */
void look_at_processes(Watch *watch, GPid first, const char *mark);
/* program.c */
ai_json *diagnose_program(ai_pool *pool, char **command, gboolean quiet);

/* words.c */
const char *survey_in_words(const ai_json *survey);
const char *program_in_words(const ai_json *report);

#endif
