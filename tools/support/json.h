/* JSON values: what the jobs hand to all that shows a result, and their one writer. */
#ifndef AI_JSON_H
#define AI_JSON_H

#include "text.h"

typedef enum {
    AI_NULL,
    AI_BOOLEAN,
    AI_NUMBER,
    AI_STRING,
    AI_ARRAY,
    AI_OBJECT
} ai_json_type;

typedef struct ai_json {
    ai_pool *pool;
    ai_json_type type;
    unsigned count;
    const char *key; /* In an object. */
    const char *string;
    double number;
    struct ai_json *first, *last, *next;
} ai_json;

ai_json *ai_json_new(ai_pool *pool, ai_json_type type);

/* `key` is NULL in an array. Keys and strings are not copied, and a NULL string is null. */
void ai_add(ai_json *parent, const char *key, ai_json *value);
/* For an array or object that is whole, and already has a parent. */
void ai_add_alias(ai_json *parent, const char *key, const ai_json *value);
ai_json *ai_add_object(ai_json *parent, const char *key);
ai_json *ai_add_array(ai_json *parent, const char *key);
void ai_add_string(ai_json *parent, const char *key, const char *string);
void ai_add_number(ai_json *parent, const char *key, double number);
void ai_add_boolean(ai_json *parent, const char *key, bool value);

/* What is absent is NULL, or zero. */
ai_json *ai_get(const ai_json *object, const char *key);
ai_json *ai_at(const ai_json *array, unsigned index);
const char *ai_get_string(const ai_json *object, const char *key);
long ai_get_number(const ai_json *object, const char *key);
bool ai_has_string(const ai_json *array, const char *string);
/* Whether the member is that string. */
bool ai_is(const ai_json *object, const char *key, const char *string);

static inline ai_json *ai_first(const ai_json *parent)
{
    return parent ? parent->first : NULL;
}

/* NOLINTBEGIN(bugprone-macro-parentheses): `item` is declared. */
#define AI_FOR_EACH(item, parent)                                                                  \
    for (ai_json *item = ai_first(parent); item; (item) = (item)->next)
/* NOLINTEND(bugprone-macro-parentheses) */

/* The value and all its strings, in another pool. */
ai_json *ai_json_copy(ai_pool *pool, const ai_json *value);

const char *ai_json_write(ai_pool *pool, const ai_json *value);
/* The same without the members that have these keys, at any depth. The list ends with NULL. */
const char *ai_json_write_without(ai_pool *pool, const ai_json *value, const char *const *keys);
/* NULL unless the bytes are one value. `fault`, if it is not NULL, then gets the line and the
 * cause. */
ai_json *ai_json_read(ai_pool *pool, const char *bytes, size_t length, const char **fault);

#endif
