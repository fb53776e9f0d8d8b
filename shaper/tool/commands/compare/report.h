/* Prints what ai_groups_report() found. */
#ifndef TOOL_COMPARE_REPORT_H
#define TOOL_COMPARE_REPORT_H

#include "inspect/compare/difference-groups.h"
#include "tool.h"

/* Shows the `most` frequent groups. */
void print_groups(const ai_json *report, unsigned most, FILE *file);

/* "words.txt:12", or "line 12" */
const char *describe_place(ai_pool *pool, const char *source, unsigned long line);

#endif
