/* Prints a run that ai_explain() has explained. */
#ifndef TOOL_EXPLAIN_TEXT_H
#define TOOL_EXPLAIN_TEXT_H

#include "inspect/explain/explanation.h"
#include "tool.h"

/* `result` is as hb-shape prints it. */
void print_run(const ai_json *run, const char *result, FILE *file);

#endif
