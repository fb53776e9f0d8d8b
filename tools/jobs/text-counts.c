#include "text-counts.h"

#include <stdlib.h>
#include <string.h>

enum {
    MOST_BYTES = 8 << 20,
    BUCKETS = 1 << 14
};

static bool same(const ai_counted *a, const ai_counted *b)
{
    return a->run.script == b->run.script && a->fonts[0] == b->fonts[0] &&
           a->run.length == b->run.length && memcmp(a->run.text, b->run.text, a->run.length) == 0;
}

static ai_counted **place_of(const ai_counts *counts, const ai_counted *like)
{
    const uint32_t hash = ai_hash(like->run.text, like->run.length);
    ai_counted **place = &counts->buckets[(hash >> 16) % BUCKETS];
    while (*place && !same(*place, like))
        place = &(*place)->next;
    return place;
}

const ai_counted *ai_find_counted(const ai_counts *counts, const ai_counted *like)
{
    return counts->buckets ? *place_of(counts, like) : NULL;
}

const ai_counted *ai_count(ai_counts *counts, const ai_counted *like)
{
    if (!counts->buckets &&
        !(counts->buckets = ai_allocate(&counts->pool, BUCKETS, sizeof(void *))))
        return NULL;
    ai_counted **place = place_of(counts, like);
    if (*place) {
        (*place)->count++;
    } else if (counts->bytes > (counts->most_bytes ? counts->most_bytes : MOST_BYTES)) {
        counts->left_out++;
    } else if ((*place = ai_allocate(&counts->pool, 1, sizeof **place))) {
        ai_counted *fresh = *place;
        *fresh = *like;
        fresh->run.text = ai_copy(&counts->pool, like->run.text, like->run.length);
        fresh->run.length = strlen(fresh->run.text);
        fresh->count = 1;
        fresh->order = counts->distinct++;
        counts->bytes += sizeof *fresh + like->run.length;
    }
    return *place;
}

static int by_frequency(const void *first, const void *second)
{
    const ai_counted *a = first;
    const ai_counted *b = second;
    if (a->count != b->count)
        return a->count > b->count ? -1 : 1;
    return a->order < b->order ? -1 : 1;
}

ai_counted *ai_by_frequency(ai_pool *pool, const ai_counts *counts)
{
    ai_counted *all = ai_allocate(pool, counts->distinct, sizeof *all);
    if (!all || !ai_require(pool, !counts->pool.failure, ai_out_of_memory))
        return NULL;
    for (unsigned i = 0; counts->buckets && i < BUCKETS; i++)
        for (const ai_counted *item = counts->buckets[i]; item; item = item->next)
            all[item->order] = *item;
    qsort(all, counts->distinct, sizeof *all, by_frequency);
    return all;
}
