#include "list.h"

#include <string.h>

void ai_list_add(ai_pool *pool, ai_list *list, const char *item)
{
    /* There is room up to the next power of two. */
    if (!(list->count & (list->count + 1))) {
        const char **items = ai_allocate(pool, 2 * (size_t)list->count + 2, sizeof *items);
        if (!items)
            return;
        for (unsigned i = 0; i < list->count; i++)
            items[i] = list->items[i];
        list->items = items;
    }
    list->items[list->count++] = item;
}

void ai_list_split(ai_pool *pool, ai_list *list, const char *text, const char *separators)
{
    while (text && *(text += strspn(text, separators))) {
        const size_t length = strcspn(text, separators);
        ai_list_add(pool, list, ai_copy(pool, text, length));
        text += length;
    }
}

void ai_list_add_once(ai_pool *pool, ai_list *list, const char *item)
{
    for (unsigned i = 0; item && i < list->count; i++)
        if (strcmp(list->items[i], item) == 0)
            return;
    if (item)
        ai_list_add(pool, list, item);
}
