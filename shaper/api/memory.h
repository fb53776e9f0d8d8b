/* HarfBuzz's allocator, which only the host can name. */
#ifndef AK_MEMORY_H
#define AK_MEMORY_H

#include <stddef.h>

/* As calloc() and free(). */
void *ak_allocate(size_t count, size_t size);
void ak_release(void *memory);

#endif
