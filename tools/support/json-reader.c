/* Reads JSON, strictly by RFC 8259. */
#include "json.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    DEEPEST = 32,
    REPLACEMENT = 0xFFFD
};

typedef struct {
    ai_pool *pool;
    const char *at;    /* The text ends with a zero. */
    const char *fault; /* The first, which was found at `at`. */
} Reader;

static void *refuse(Reader *reader, const char *fault)
{
    if (!reader->fault)
        reader->fault = *reader->at ? fault : "the text ends too soon";
    return NULL;
}

static bool take(Reader *reader, const char *expected)
{
    const bool found = strncmp(reader->at, expected, strlen(expected)) == 0;
    reader->at += found ? strlen(expected) : 0;
    return found;
}

static void skip_blanks(Reader *reader)
{
    reader->at += strspn(reader->at, " \t\r\n");
}

/* Of an escape that starts there; negative unless it has four digits. */
static long unit_at(const char *escape)
{
    char digits[5] = "";
    for (unsigned i = 0; i < 4; i++)
        if (strncmp(escape, "\\u", 2) != 0 || !(digits[i] = escape[2 + i]) ||
            !strchr("0123456789abcdefABCDEF", digits[i]))
            return -1;
    return strtol(digits, NULL, 16);
}

/* A C string cannot hold a zero or half a surrogate pair. */
static uint32_t read_escape(Reader *reader)
{
    static const char letters[] = "\"\\/bfnrt";
    static const char meanings[] = "\"\\/\b\f\n\r\t";
    const char *letter = reader->at[1] ? strchr(letters, reader->at[1]) : NULL;
    if (letter) {
        reader->at += 2;
        return (uint8_t)meanings[letter - letters];
    }
    const long unit = unit_at(reader->at);
    if (unit < 0) {
        refuse(reader, "a string has an unknown escape");
        return REPLACEMENT;
    }
    reader->at += 6;
    const long low = (unit & 0xFC00) == 0xD800 ? unit_at(reader->at) : -1;
    if (low < 0 || (low & 0xFC00) != 0xDC00)
        return !unit || (unit & 0xF800) == 0xD800 ? REPLACEMENT : (uint32_t)unit;
    reader->at += 6;
    return (uint32_t)(0x10000 + ((unit & 0x3FF) << 10) + (low & 0x3FF));
}

static const char *read_string(Reader *reader)
{
    if (!take(reader, "\""))
        return refuse(reader, "a name in double quotes is expected");
    ai_text text = {.pool = reader->pool};
    while (!reader->fault && !take(reader, "\"")) {
        uint32_t character = 0;
        if ((uint8_t)*reader->at < ' ')
            return refuse(reader, "a string has a line break or another control character");
        if (ai_decode(reader->at, 4, &character) <= 0)
            return refuse(reader, "a string is not UTF-8");
        ai_append_character(&text, character == '\\' ? read_escape(reader) : ai_next(&reader->at));
    }
    return ai_string(&text);
}

static bool take_digits(Reader *reader)
{
    const size_t count = strspn(reader->at, "0123456789");
    reader->at += count;
    return count > 0;
}

static double read_number(Reader *reader)
{
    const char *start = reader->at;
    take(reader, "-");
    bool whole = take(reader, "0") || take_digits(reader);
    if (whole && take(reader, "."))
        whole = take_digits(reader);
    if (whole && (take(reader, "e") || take(reader, "E"))) {
        reader->at += *reader->at == '+' || *reader->at == '-';
        whole = take_digits(reader);
    }
    if (!whole)
        refuse(reader, reader->at == start ? "a value is expected" : "a number lacks a digit");
    const double number = strtod(ai_copy(reader->pool, start, (size_t)(reader->at - start)), NULL);
    if (!isfinite(number) && !reader->fault)
        reader->fault = "a number is too large";
    return number;
}

static ai_json *read_plain(Reader *reader)
{
    ai_json plain = {.pool = reader->pool, .type = AI_BOOLEAN};
    if (*reader->at == '"') {
        plain.type = AI_STRING;
        plain.string = read_string(reader);
    } else if (take(reader, "null")) {
        plain.type = AI_NULL;
    } else if (take(reader, "true")) {
        plain.number = 1;
    } else if (!take(reader, "false")) {
        plain.type = AI_NUMBER;
        plain.number = read_number(reader);
    }
    ai_json *value = reader->fault ? NULL : ai_json_new(reader->pool, plain.type);
    if (value)
        *value = plain;
    return value;
}

static const char *read_key(Reader *reader)
{
    skip_blanks(reader);
    const char *key = read_string(reader);
    if (!reader->fault)
        skip_blanks(reader);
    return reader->fault || take(reader, ":")
               ? key
               : refuse(reader, "a colon is expected after the name");
}

/* NOLINTNEXTLINE(misc-no-recursion): no deeper than DEEPEST. */
static ai_json *read_value(Reader *reader, unsigned depth)
{
    skip_blanks(reader);
    const bool is_object = take(reader, "{");
    if (!is_object && !take(reader, "["))
        return read_plain(reader);
    if (depth == DEEPEST)
        return refuse(reader, "it is nested too deeply");
    ai_json *parent = ai_json_new(reader->pool, is_object ? AI_OBJECT : AI_ARRAY);
    const char *closer = is_object ? "}" : "]";
    skip_blanks(reader);
    if (take(reader, closer))
        return parent;
    do {
        const char *key = is_object ? read_key(reader) : NULL;
        ai_json *value = reader->fault ? NULL : read_value(reader, depth + 1);
        if (!value)
            return NULL;
        ai_add(parent, key, value);
        skip_blanks(reader);
    } while (take(reader, ","));
    return take(reader, closer) ? parent
                                : refuse(reader, is_object ? "a comma or } is expected"
                                                           : "a comma or ] is expected");
}

ai_json *ai_json_read(ai_pool *pool, const char *bytes, size_t length, const char **fault)
{
    const char *text = length ? ai_copy(pool, bytes, length) : "";
    Reader reader = {pool, text, NULL};
    ai_json *value = read_value(&reader, 0);
    if (value)
        skip_blanks(&reader);
    if (value && (size_t)(reader.at - text) == length)
        return value;
    unsigned long line = 1;
    for (const char *p = text; p < reader.at; p++)
        line += *p == '\n';
    if (fault)
        *fault = ai_format(pool, "line %lu: %s", line,
                           reader.fault ? reader.fault
                           : value      ? "more follows the value"
                                        : ai_out_of_memory);
    return NULL;
}
