/* Reads JSON, as a font's Debg table and a baseline have it. It is lenient about commas and colons.
 */
#include "json.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    DEEPEST = 16
};

static uint32_t read_hex(const char **cursor)
{
    char digits[5] = "";
    for (unsigned i = 0; i < 4 && **cursor && **cursor != '"'; i++)
        digits[i] = *(*cursor)++;
    return (uint32_t)strtoul(digits, NULL, 16) & 0xFFFF;
}

static uint32_t read_escape(const char **cursor)
{
    static const char escaped[] = "bfnrt";
    const uint32_t letter = ai_next(cursor);
    if (letter != 'u')
        return letter < 0x80 && strchr(escaped, (int)letter)
                   ? (uint8_t) "\b\f\n\r\t"[strchr(escaped, (int)letter) - escaped]
                   : letter;
    uint32_t unit = read_hex(cursor);
    if ((unit & 0xFC00) == 0xD800 && strncmp(*cursor, "\\u", 2) == 0) {
        *cursor += 2;
        return 0x10000 + ((unit & 0x3FF) << 10) + (read_hex(cursor) & 0x3FF);
    }
    return unit ? unit : 0xFFFD;
}

static const char *read_string(ai_pool *pool, const char **cursor)
{
    ai_text text = {.pool = pool};
    for (++*cursor; **cursor && **cursor != '"';) {
        uint32_t character = ai_next(cursor);
        ai_append_character(&text, character == '\\' && **cursor ? read_escape(cursor) : character);
    }
    return **cursor ? (++*cursor, ai_string(&text)) : NULL;
}

static char skip_separators(const char **cursor)
{
    *cursor += strspn(*cursor, " \t\r\n,:");
    return **cursor;
}

static ai_json *read_plain(ai_pool *pool, const char **cursor)
{
    ai_json *value = ai_json_new(pool, AI_STRING);
    if (!value || **cursor == '"')
        return value && (value->string = read_string(pool, cursor)) ? value : NULL;
    const char first = **cursor;
    const size_t length = strspn(*cursor, "truefalsn0123456789+-.E");
    value->type = first == 'n' ? AI_NULL : first == 't' || first == 'f' ? AI_BOOLEAN : AI_NUMBER;
    value->number =
        value->type == AI_NUMBER ? strtod(ai_copy(pool, *cursor, length), NULL) : first == 't';
    *cursor += length;
    return length && isfinite(value->number) ? value : NULL;
}

/* NOLINTNEXTLINE(misc-no-recursion): no deeper than DEEPEST. */
static ai_json *read_value(ai_pool *pool, const char **cursor, unsigned depth)
{
    const char opening = skip_separators(cursor);
    if (opening != '[' && opening != '{')
        return read_plain(pool, cursor);
    ai_json *parent =
        depth < DEEPEST ? ai_json_new(pool, opening == '[' ? AI_ARRAY : AI_OBJECT) : NULL;
    for (++*cursor; parent && skip_separators(cursor) != (opening == '[' ? ']' : '}');) {
        const char *key = opening == '{' && **cursor == '"' ? read_string(pool, cursor) : NULL;
        ai_json *value = opening == '[' || key ? read_value(pool, cursor, depth + 1) : NULL;
        if (!value)
            return NULL;
        ai_add(parent, key, value);
    }
    *cursor += parent != NULL;
    return parent;
}

ai_json *ai_json_read(ai_pool *pool, const char *bytes, size_t length)
{
    const char *cursor = length ? ai_copy(pool, bytes, length) : "";
    ai_json *value = read_value(pool, &cursor, 0);
    return skip_separators(&cursor) ? NULL : value;
}
