/* Unicode's encodings: telling them apart, and saying what is wrong with bytes that fit none. */
#ifndef AI_ENCODING_H
#define AI_ENCODING_H

#include "text.h"

typedef enum {
    AI_UNDECIDED,
    AI_UTF8,
    AI_UTF16LE,
    AI_UTF16BE,
    AI_UTF32LE,
    AI_UTF32BE
} ai_encoding;

/* From a file's first bytes; undecided if it takes more and there may be more. */
ai_encoding ai_encoding_detect(const uint8_t *bytes, size_t count, bool complete);

/* The length of the first character; zero if it is cut off, and negative if it is ill-formed. */
int ai_encoding_decode(ai_encoding encoding, const uint8_t *bytes, size_t count,
                       uint32_t *character);

/* Why these bytes are no text; `decoded` is what ai_encoding_decode() said of them. */
const char *ai_encoding_likely_cause(ai_pool *pool, ai_encoding encoding, const uint8_t *bytes,
                                     size_t count, int decoded);

/* A whole file as UTF-8, without byte order marks. If it is no text, the pool has the reason. */
const char *ai_decode_text(ai_pool *pool, const uint8_t *bytes, size_t size);

#endif
