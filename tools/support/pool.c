#include "pool.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum {
    BLOCK_SIZE = 8192
};

struct ai_block {
    struct ai_block *previous;
    size_t size;
    size_t used;
    max_align_t room[];
};

const char ai_out_of_memory[] = "memory ran out";

bool ai_require(ai_pool *pool, bool holds, const char *failure)
{
    if (!holds && !pool->failure)
        pool->failure = failure;
    return holds;
}

void *ai_allocate(ai_pool *pool, size_t count, size_t size)
{
    if (!ai_require(pool, count < SIZE_MAX / 2 / size, ai_out_of_memory))
        return NULL;
    const size_t unit = _Alignof(max_align_t);
    size_t bytes = (count * size + unit - 1) / unit * unit;
    struct ai_block *block = pool->blocks;
    if (!block || block->size - block->used < bytes) {
        size_t room = bytes > BLOCK_SIZE ? bytes : BLOCK_SIZE;
        block = calloc(1, sizeof *block + room);
        if (!block) {
            ai_require(pool, false, ai_out_of_memory);
            return NULL;
        }
        block->previous = pool->blocks;
        block->size = room;
        pool->blocks = block;
    }
    block->used += bytes;
    return (char *)block->room + block->used - bytes;
}

void ai_pool_end(ai_pool *part, ai_pool *whole)
{
    const size_t size = part->failure ? strlen(part->failure) + 1 : 0;
    char *failure = size ? ai_allocate(whole, size, 1) : NULL;
    if (failure)
        ai_require(whole, false, memcpy(failure, part->failure, size));
    ai_pool_clear(part);
}

void ai_pool_clear(ai_pool *pool)
{
    while (pool->blocks) {
        struct ai_block *previous = pool->blocks->previous;
        free(pool->blocks);
        pool->blocks = previous;
    }
    pool->failure = NULL;
}
