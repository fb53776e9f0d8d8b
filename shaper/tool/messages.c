/* Writing to the user. */
#include "tool.h"

#include <glib/gprintf.h>
#include <stdlib.h>

enum {
    MOST_NAMED = 20
};

static void say(const char *format, va_list arguments)
{
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    g_auto(ai_pool) pool = {0};
    (void)fflush(stdout);
    put(stderr, "akshara: %s\n", ai_printable(&pool, message));
}

void warn(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    say(format, arguments);
    va_end(arguments);
}

void fail(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    say(format, arguments);
    va_end(arguments);
    /* The callers' memory is still in use, perhaps by other threads, so nothing is torn down. */
    (void)fflush(NULL);
    quick_exit(STATUS_BAD);
}

void put(FILE *file, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    (void)g_vfprintf(file, format, arguments);
    va_end(arguments);
}

void require_success(const ai_pool *pool)
{
    if (pool->failure)
        fail("%s", pool->failure);
}

void put_json(FILE *file, const ai_json *value)
{
    g_auto(ai_pool) pool = {0};
    const char *text = ai_json_write(&pool, value);
    require_success(&pool);
    put(file, "%s", text);
}

void warn_of_missing(const ai_json *missing)
{
    for (const ai_json *item = ai_first(missing); item;) {
        const char *font = ai_get_string(item, "font");
        g_autoptr(GString) names = g_string_new(NULL);
        unsigned count = 0;
        for (; ai_is(item, "font", font); item = item->next)
            if (count++ < MOST_NAMED)
                g_string_append_printf(names, "%sU+%s %s", names->len ? ", " : "",
                                       ai_get_string(item, "code_point"),
                                       ai_get_string(item, "name"));
        if (count > MOST_NAMED)
            g_string_append_printf(names, " and %u more", count - MOST_NAMED);
        warn("%s lacks %s", font, names->str);
    }
}
