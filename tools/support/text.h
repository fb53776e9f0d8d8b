/* UTF-8 strings, in a pool. */
#ifndef AI_TEXT_H
#define AI_TEXT_H

#include "pool.h"

#include <stdarg.h>
#include <stdint.h>

/* A string that grows. Start with only its pool. */
typedef struct {
    ai_pool *pool;
    char *bytes;
    size_t length;
    size_t capacity;
} ai_text;

void ai_append(ai_text *text, const char *format, ...) AI_PRINTF(2);
void ai_append_list(ai_text *text, const char *format, va_list arguments)
    __attribute__((format(printf, 2, 0)));
void ai_append_bytes(ai_text *text, const char *bytes, size_t length);
/* As "%.*g" would, but quickly if it is whole, as most are. */
void ai_append_number(ai_text *text, double number, int digits);
void ai_append_character(ai_text *text, uint32_t character);
/* Keeps its room. */
void ai_empty(ai_text *text);
const char *ai_string(const ai_text *text);

const char *ai_format(ai_pool *pool, const char *format, ...) AI_PRINTF(2);
const char *ai_copy(ai_pool *pool, const char *bytes, size_t length);
const char *ai_encode(ai_pool *pool, const uint32_t *characters, size_t count);

/* The length of the character that the bytes start with; zero if it is cut off, and negative if it
 * is ill-formed. */
int ai_decode(const char *bytes, size_t count, uint32_t *character);
/* Steps over one character of a string. An ill-formed byte counts as U+FFFD. */
uint32_t ai_next(const char **cursor);
bool ai_contains(const char *text, uint32_t character);
bool ai_is_ascii(const char *text);
bool ai_ends_with(const char *text, const char *end);
/* Of ASCII's letters. */
bool ai_equal_in_any_case(const char *first, const char *second);
/* Of the text up to its end, or its first `most` bytes. */
uint32_t ai_hash(const char *text, size_t most);

/* Text of the user's or a font's, with nothing in it that a terminal would obey. */
const char *ai_printable(ai_pool *pool, const char *text);
/* "0915 094D" */
const char *ai_code_points(ai_pool *pool, const char *text);

#endif
