/* Memory that is freed all at once, and the first failure of the work that uses it.
 *
 * Nothing in the tools stops on a failure: it goes on with empty strings and null values, which all
 * its functions take. The caller looks at `failure` when the work is done. */
#ifndef AI_POOL_H
#define AI_POOL_H

#include <stdbool.h>
#include <stddef.h>

#define AI_COUNT(array) (sizeof(array) / sizeof *(array))
#define AI_PRINTF(format_at) __attribute__((format(printf, format_at, (format_at) + 1)))

/* Starts as all zero. One thread uses it at a time. */
typedef struct {
    struct ai_block *blocks;
    const char *failure;
} ai_pool;

/* Zeroed; NULL if memory ran out. */
void *ai_allocate(ai_pool *pool, size_t count, size_t size);
/* Returns `holds`; if that is false, the work has failed for that reason. */
bool ai_require(ai_pool *pool, bool holds, const char *failure);
/* Clears a pool that served a part of the work, and hands its failure on. */
void ai_pool_end(ai_pool *part, ai_pool *whole);
void ai_pool_clear(ai_pool *pool);

extern const char ai_out_of_memory[];

#endif
