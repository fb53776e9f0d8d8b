/* For Akshara's own tests and benchmark. Not installed, and free to change. */
#ifndef AKSHARA_PRIVATE_H
#define AKSHARA_PRIVATE_H

#include <hb.h>
#include <stddef.h>

HB_BEGIN_DECLS

/* Over the buffer's whole life: how many characters the cache served from what it remembered, and
 * how many it had to learn first. The rest were shaped the plain way. */
void akshara_private_get_cache_counts(hb_buffer_t *buffer, uint64_t *hits, uint64_t *misses);

/* How many operations HarfBuzz will still allow on the buffer. */
int akshara_private_get_allowance(hb_buffer_t *buffer);

/* The memory that Akshara holds for the plan; zero if HarfBuzz shapes its text. */
size_t akshara_private_get_plan_size(hb_shape_plan_t *plan);

HB_END_DECLS

#endif
