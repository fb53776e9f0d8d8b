/* A font's file or table, read without trust. */
#ifndef AI_BYTES_H
#define AI_BYTES_H

#include <stdint.h>

typedef struct {
    const uint8_t *bytes;
    uint64_t size;
} ai_bytes;

/* Big-endian; zero past the end. */
static inline uint32_t ai_number_at(ai_bytes file, uint64_t offset, unsigned size)
{
    uint32_t number = 0;
    for (unsigned i = 0; i < size && offset + size <= file.size; i++)
        number = number << 8 | file.bytes[offset + i];
    return number;
}

#endif
