/* Counts how often each of many short texts occurs, in bounded memory. */
#ifndef AI_TEXT_COUNTS_H
#define AI_TEXT_COUNTS_H

#include "fonts/shaping.h"
#include "judge/script-runs.h"

typedef struct ai_counted {
    ai_run run; /* Its text ends with a zero. */
    const ai_font *fonts[2];
    unsigned long count;
    const char *source; /* Where it first occurred. */
    unsigned long line;
    unsigned order;
    struct ai_counted *next; /* With the same hash. */
} ai_counted;

/* Starts as all zero. */
typedef struct {
    ai_pool pool;
    ai_counted **buckets;
    unsigned distinct;
    size_t bytes;
    size_t most_bytes;      /* Zero means 8 MiB. */
    unsigned long left_out; /* Those that came after the memory was used up. */
} ai_counts;

/* Counts the text once more. `like` has its run, its fonts and its file and line. Returns NULL if
 * it is left out. */
const ai_counted *ai_count(ai_counts *counts, const ai_counted *like);
/* NULL if it has not been counted. */
const ai_counted *ai_find_counted(const ai_counts *counts, const ai_counted *like);
/* All `distinct` of them, most frequent first; NULL if memory ran out. */
ai_counted *ai_by_frequency(ai_pool *pool, const ai_counts *counts);

#endif
