/* Splits a line into runs of one script each, as an application would. */
#ifndef AI_SCRIPT_RUNS_H
#define AI_SCRIPT_RUNS_H

#include <hb.h>
#include <stdbool.h>
#include <stddef.h>

typedef struct {
    const char *text;
    size_t length;
    hb_script_t script;
} ai_run;

/* The first Indic script in the text, or else its first script. */
hb_script_t ai_main_script(const char *text, size_t length);

/* Steps to the next run of the line; start with a zeroed one. With a `forced` script, the line is
 * one run. */
bool ai_next_run(const char *line, size_t length, hb_script_t forced, ai_run *run);

#endif
