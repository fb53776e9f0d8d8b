/* Keeping the promises of the monotone cluster levels, whatever has moved. */
#ifndef AK_CLUSTERS_H
#define AK_CLUSTERS_H

#include "syllable.h"

/* Whether the syllable's first cluster begins before it, and its last goes on after it. */
typedef struct {
    bool before;
    bool after;
} ak_shared_clusters;

static inline ak_shared_clusters ak_find_shared_clusters(const ak_syllable *s)
{
    const ak_glyph *first = s->glyphs;
    const ak_glyph *last = first + s->length - 1;
    return (ak_shared_clusters){.before = s->start > 0 && first[-1].cluster == first->cluster,
                                .after = s->start + s->length < s->run->count &&
                                         last[1].cluster == last->cluster};
}

/* `before` is from before the syllable was reordered. */
void ak_keep_clusters_shared(const ak_syllable *s, ak_shared_clusters before);
void ak_keep_clusters_in_order(const ak_syllable *s);
/* In the run: the end of what the syllable makes unsafe to break. */
unsigned ak_end_of_unsafe_range(const ak_syllable *s);

#endif
