#include "json.h"

#include <limits.h>
#include <string.h>

ai_json *ai_json_new(ai_pool *pool, ai_json_type type)
{
    ai_json *value = ai_allocate(pool, 1, sizeof *value);
    if (value)
        *value = (ai_json){.pool = pool, .type = type};
    return value;
}

void ai_add(ai_json *parent, const char *key, ai_json *value)
{
    if (!parent || !value)
        return;
    value->key = key;
    *(parent->last ? &parent->last->next : &parent->first) = value;
    parent->last = value;
    parent->count++;
}

static ai_json *add_new(ai_json *parent, const char *key, ai_json plain)
{
    ai_json *value = parent ? ai_json_new(parent->pool, plain.type) : NULL;
    if (value) {
        *value = plain;
        value->pool = parent->pool;
        value->next = NULL;
    }
    ai_add(parent, key, value);
    return value;
}

void ai_add_alias(ai_json *parent, const char *key, const ai_json *value)
{
    if (value)
        add_new(parent, key, *value);
}

ai_json *ai_add_object(ai_json *parent, const char *key)
{
    return add_new(parent, key, (ai_json){.type = AI_OBJECT});
}

ai_json *ai_add_array(ai_json *parent, const char *key)
{
    return add_new(parent, key, (ai_json){.type = AI_ARRAY});
}

void ai_add_string(ai_json *parent, const char *key, const char *string)
{
    add_new(parent, key, (ai_json){.type = string ? AI_STRING : AI_NULL, .string = string});
}

void ai_add_number(ai_json *parent, const char *key, double number)
{
    add_new(parent, key, (ai_json){.type = AI_NUMBER, .number = number});
}

void ai_add_boolean(ai_json *parent, const char *key, bool value)
{
    add_new(parent, key, (ai_json){.type = AI_BOOLEAN, .number = value});
}

ai_json *ai_get(const ai_json *object, const char *key)
{
    AI_FOR_EACH (member, object)
        if (member->key && strcmp(member->key, key) == 0)
            return member;
    return NULL;
}

ai_json *ai_at(const ai_json *array, unsigned index)
{
    AI_FOR_EACH (item, array)
        if (index-- == 0)
            return item;
    return NULL;
}

const char *ai_get_string(const ai_json *object, const char *key)
{
    const ai_json *member = ai_get(object, key);
    return member ? member->string : NULL;
}

long ai_get_number(const ai_json *object, const char *key)
{
    const ai_json *member = ai_get(object, key);
    if (!member)
        return 0;
    return member->number >= (double)LONG_MAX   ? LONG_MAX
           : member->number <= (double)LONG_MIN ? LONG_MIN
                                                : (long)member->number;
}

bool ai_has_string(const ai_json *array, const char *string)
{
    AI_FOR_EACH (item, array)
        if (item->string && strcmp(item->string, string) == 0)
            return true;
    return false;
}

bool ai_is(const ai_json *object, const char *key, const char *string)
{
    const char *own = ai_get_string(object, key);
    return own && strcmp(own, string) == 0;
}

static const char *copy_string(ai_pool *pool, const char *string)
{
    return string ? ai_copy(pool, string, strlen(string)) : NULL;
}

/* NOLINTNEXTLINE(misc-no-recursion): as deep as the value, which we built or read with a limit. */
ai_json *ai_json_copy(ai_pool *pool, const ai_json *value)
{
    ai_json *copy = value ? ai_json_new(pool, value->type) : NULL;
    if (!copy)
        return NULL;
    copy->number = value->number;
    copy->string = copy_string(pool, value->string);
    AI_FOR_EACH (item, value)
        ai_add(copy, copy_string(pool, item->key), ai_json_copy(pool, item));
    return copy;
}

/* Paths and glyph names may be any bytes. */
static void write_string(ai_text *out, const char *string)
{
    static const char special[] = "\"\\\b\f\n\r\t";
    static const char escaped[] = "\"\\bfnrt";
    ai_append_character(out, '"');
    while (*string) {
        size_t plain = 0;
        while (string[plain] >= ' ' && string[plain] < 0x7F && string[plain] != '"' &&
               string[plain] != '\\')
            plain++;
        ai_append_bytes(out, string, plain);
        string += plain;
        if (!*string)
            break;
        uint32_t character = ai_next(&string);
        const char *found = character < 0x80 ? strchr(special, (int)character) : NULL;
        if (found)
            ai_append(out, "\\%c", escaped[found - special]);
        else if (character < 0x20 || character == 0x7F)
            ai_append(out, "\\u%04x", character);
        else
            ai_append_character(out, character);
    }
    ai_append_character(out, '"');
}

static bool is_among(const char *key, const char *const *keys)
{
    for (; key && keys && *keys; keys++)
        if (strcmp(key, *keys) == 0)
            return true;
    return false;
}

/* NOLINTNEXTLINE(misc-no-recursion): as deep as the value, which we built or read with a limit. */
static void write_value(ai_text *out, const ai_json *value, const char *const *left_out)
{
    if (!value || value->type == AI_NULL) {
        ai_append(out, "null");
    } else if (value->type == AI_BOOLEAN) {
        ai_append(out, "%s", value->number != 0 ? "true" : "false");
    } else if (value->type == AI_NUMBER) {
        ai_append_number(out, value->number, 15);
    } else if (value->type == AI_STRING) {
        write_string(out, value->string);
    } else {
        ai_append_character(out, value->type == AI_ARRAY ? '[' : '{');
        unsigned written = 0;
        AI_FOR_EACH (item, value) {
            if (is_among(item->key, left_out))
                continue;
            if (written++)
                ai_append_character(out, ',');
            if (value->type == AI_OBJECT) {
                write_string(out, item->key);
                ai_append_character(out, ':');
            }
            write_value(out, item, left_out);
        }
        ai_append_character(out, value->type == AI_ARRAY ? ']' : '}');
    }
}

const char *ai_json_write_without(ai_pool *pool, const ai_json *value, const char *const *keys)
{
    ai_text out = {.pool = pool};
    write_value(&out, value, keys);
    return ai_string(&out);
}

const char *ai_json_write(ai_pool *pool, const ai_json *value)
{
    return ai_json_write_without(pool, value, NULL);
}
