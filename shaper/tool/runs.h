/* Splits a line into runs of one script each, as an application would. */
#ifndef TOOL_RUNS_H
#define TOOL_RUNS_H

#include "tool.h"

typedef struct {
    const char *text;
    size_t length;
    hb_script_t script;
} Run;

/* HB_SCRIPT_COMMON for all that belongs to no script of its own. */
hb_script_t script_of(gunichar character);
/* The first Indic script in the text, or else its first script. */
hb_script_t main_script(const char *text, size_t length);

/* Steps to the next run of the line; start with a zeroed one. With a `forced` script, the line is
 * one run. */
gboolean next_run(const GString *line, hb_script_t forced, Run *run);

#endif
