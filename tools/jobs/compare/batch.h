/* Some lines of a comparison, which one thread shapes while others shape the next. */
#ifndef AI_BATCH_H
#define AI_BATCH_H

#include "difference-groups.h"
#include "jobs/jobs.h"

typedef struct ai_batch ai_batch;

/* NULL, with a failure in the request's pool, if memory ran out. */
ai_batch *ai_batch_new(const ai_request *request, const ai_caller *caller, const ai_sides *sides);
/* Takes a copy of the line. */
void ai_batch_add(ai_batch *batch, const ai_line *line, ai_coverage *coverage);
bool ai_batch_is_full(const ai_batch *batch);

void ai_batch_start(ai_batch *batch);
/* Waits for it, emits the lines that differ, adds to the groups, and frees the batch. */
void ai_batch_finish(ai_batch *batch, ai_groups *groups);

#endif
