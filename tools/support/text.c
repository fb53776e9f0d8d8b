#include "text.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static bool make_room(ai_text *text, size_t extra)
{
    if (text->length + extra < text->capacity)
        return true;
    size_t capacity = 2 * text->length + extra + 16;
    char *bytes = ai_allocate(text->pool, capacity, 1);
    if (!bytes)
        return false;
    text->bytes = memcpy(bytes, ai_string(text), text->length);
    text->capacity = capacity;
    return true;
}

void ai_append_bytes(ai_text *text, const char *bytes, size_t length)
{
    if (make_room(text, length)) {
        memcpy(text->bytes + text->length, bytes, length);
        text->length += length;
    }
}

void ai_append_list(ai_text *text, const char *format, va_list arguments)
{
    va_list again;
    va_copy(again, arguments);
    /* NOLINTNEXTLINE(clang-analyzer-valist.Uninitialized): it is a copy of the caller's. */
    int length = vsnprintf(NULL, 0, format, again);
    va_end(again);
    if (length > 0 && make_room(text, (size_t)length))
        text->length +=
            (size_t)vsnprintf(text->bytes + text->length, (size_t)length + 1, format, arguments);
}

void ai_append_number(ai_text *text, double number, int digits)
{
    enum {
        SMALL = 100000
    };
    if (!(number > -SMALL && number < SMALL) || number != (int)number) {
        ai_append(text, "%.*g", digits, number);
        return;
    }
    char bytes[8];
    size_t first = sizeof bytes;
    int rest = abs((int)number);
    do {
        bytes[--first] = (char)('0' + rest % 10);
    } while (rest /= 10);
    if (number < 0)
        bytes[--first] = '-';
    ai_append_bytes(text, bytes + first, sizeof bytes - first);
}

void ai_append(ai_text *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    ai_append_list(text, format, arguments);
    va_end(arguments);
}

void ai_append_character(ai_text *text, uint32_t character)
{
    static const uint8_t leads[] = {0, 0xC0, 0xE0, 0xF0};
    unsigned last = (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
    char bytes[4];
    for (unsigned i = last; i > 0; i--, character >>= 6)
        bytes[i] = (char)(0x80 | (character & 0x3F));
    bytes[0] = (char)(leads[last] | character);
    ai_append_bytes(text, bytes, last + 1);
}

void ai_empty(ai_text *text)
{
    if (text->bytes)
        memset(text->bytes, 0, text->length);
    text->length = 0;
}

const char *ai_string(const ai_text *text)
{
    return text->bytes ? text->bytes : "";
}

const char *ai_format(ai_pool *pool, const char *format, ...)
{
    ai_text text = {.pool = pool};
    va_list arguments;
    va_start(arguments, format);
    ai_append_list(&text, format, arguments);
    va_end(arguments);
    return ai_string(&text);
}

const char *ai_copy(ai_pool *pool, const char *bytes, size_t length)
{
    char *copy = ai_allocate(pool, length + 1, 1);
    return copy ? memcpy(copy, bytes, length) : "";
}

const char *ai_encode(ai_pool *pool, const uint32_t *characters, size_t count)
{
    ai_text text = {.pool = pool};
    for (size_t i = 0; i < count; i++)
        ai_append_character(&text, characters[i]);
    return ai_string(&text);
}

int ai_decode(const char *bytes, size_t count, uint32_t *character)
{
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    const uint8_t lead = (uint8_t)bytes[0];
    *character = lead;
    if (lead < 0x80)
        return 1;
    if (lead < 0xC2 || lead > 0xF4)
        return -1;
    const int length = 2 + (lead >= 0xE0) + (lead >= 0xF0);
    *character &= 0x7FU >> length;
    for (int i = 1; i < length; i++) {
        if ((size_t)i == count)
            return 0;
        if ((bytes[i] & 0xC0) != 0x80)
            return -1;
        *character = *character << 6 | (bytes[i] & 0x3F);
    }
    bool surrogate = (*character & ~0x7FFU) == 0xD800;
    return *character < least[length] || *character > 0x10FFFF || surrogate ? -1 : length;
}

uint32_t ai_next(const char **cursor)
{
    uint32_t character = 0;
    int length = ai_decode(*cursor, 4, &character);
    *cursor += length > 0 ? length : 1;
    return length > 0 ? character : 0xFFFD;
}

bool ai_contains(const char *text, uint32_t character)
{
    while (*text)
        if (ai_next(&text) == character)
            return true;
    return false;
}

bool ai_is_ascii(const char *text)
{
    while (*text && (uint8_t)*text < 0x80)
        text++;
    return !*text;
}

bool ai_ends_with(const char *text, const char *end)
{
    return strlen(text) >= strlen(end) && strcmp(text + strlen(text) - strlen(end), end) == 0;
}

static int in_lower_case(char letter)
{
    return letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter;
}

bool ai_equal_in_any_case(const char *first, const char *second)
{
    for (; *first && in_lower_case(*first) == in_lower_case(*second); first++)
        second++;
    return !*first && !*second;
}

uint32_t ai_hash(const char *text, size_t most)
{
    uint32_t hash = 0;
    for (size_t i = 0; i < most && text[i]; i++)
        hash = (hash + (uint8_t)text[i]) * 0x9E3779B1;
    return hash;
}

const char *ai_printable(ai_pool *pool, const char *text)
{
    ai_text result = {.pool = pool};
    while (*text) {
        uint32_t character = ai_next(&text);
        if (character < 0x20 || (character >= 0x7F && character < 0xA0))
            ai_append(&result, "\\x%02X", character);
        else
            ai_append_character(&result, character);
    }
    return ai_string(&result);
}

const char *ai_code_points(ai_pool *pool, const char *text)
{
    ai_text result = {.pool = pool};
    while (*text)
        ai_append(&result, "%s%04X", result.length ? " " : "", ai_next(&text));
    return ai_string(&result);
}
