/* Some lines of a comparison, which one thread shapes while others shape the next. */
#ifndef AI_BATCH_H
#define AI_BATCH_H

#include "fonts.h"
#include "jobs/compare/difference-groups.h"
#include "lines.h"

typedef struct Batch Batch;

/* `show_lines`: whether to describe each line that differs. */
Batch *batch_new(const ai_sides *sides, bool show_lines);
/* Takes a copy of the line. The second source may have no font named, and then counts as the first.
 */
void batch_add(Batch *batch, const Line *line, FontSource fonts[2], ai_coverage *coverage);
bool batch_is_full(const Batch *batch);

void batch_start(Batch *batch);
/* Waits for it, prints the lines that differ, adds to the groups, and frees the batch. */
void batch_finish(Batch *batch, ai_groups *groups, FILE *file);

#endif
