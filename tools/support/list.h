/* Lists of strings, in a pool. */
#ifndef AI_LIST_H
#define AI_LIST_H

#include "text.h"

/* Starts as all zero. Its items end with NULL, unless there are none. */
typedef struct {
    const char **items;
    unsigned count;
} ai_list;

void ai_list_add(ai_pool *pool, ai_list *list, const char *item);
/* Not if it is NULL, or is there already. */
void ai_list_add_once(ai_pool *pool, ai_list *list, const char *item);
/* Adds the parts of a text between any of the separators, but for empty ones. It may be NULL. */
void ai_list_split(ai_pool *pool, ai_list *list, const char *text, const char *separators);

#endif
