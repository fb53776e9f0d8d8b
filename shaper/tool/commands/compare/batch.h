/* Some lines of a comparison, which one thread shapes while others shape the next. */
#ifndef TOOL_BATCH_H
#define TOOL_BATCH_H

#include "input/font.h"
#include "input/lines.h"
#include "inspect/compare/difference-groups.h"

typedef struct Batch Batch;

/* `show_lines`: whether to describe each line that differs. */
Batch *batch_new(const ai_sides *sides, gboolean show_lines);
/* Takes a copy of the line, unless none of its runs can be compared. `fonts[1]` may be NULL. */
void batch_add(Batch *batch, const Line *line, FontSource *const fonts[2], ai_coverage *coverage);
gboolean batch_is_full(const Batch *batch);

/* For a GThreadPool. */
void batch_shape(void *data, void *unused);
void batch_wait(Batch *batch);
gboolean batch_prints(const Batch *batch);
/* Prints the lines that differ, adds to the groups, and frees the batch. */
void batch_finish(Batch *batch, ai_groups *groups, FILE *file);

#endif
