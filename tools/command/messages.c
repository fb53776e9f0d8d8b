/* Writing to the user. */
#include "commands.h"

#include <stdarg.h>

enum {
    MOST_NAMED = 20
};

static bool progress_is_shown;

__attribute__((format(printf, 1, 0))) static void say(const char *format, va_list arguments)
{
    ai_pool pool = {0};
    ai_text message = {.pool = &pool};
    ai_append_list(&message, format, arguments);
    hide_progress();
    (void)fflush(stdout);
    put(stderr, "akshara: %s\n",
        pool.failure ? pool.failure : ai_printable(&pool, ai_string(&message)));
    ai_pool_clear(&pool);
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
    (void)fflush(NULL);
    platform_give_up();
}

void put(FILE *file, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    /* NOLINTNEXTLINE(clang-analyzer-valist.Uninitialized): it is started just above. */
    (void)vfprintf(file, format, arguments);
    va_end(arguments);
}

void require_success(const ai_pool *pool)
{
    if (pool->failure)
        fail("%s", pool->failure);
}

void *must_allocate(ai_pool *pool, size_t count, size_t size)
{
    void *memory = ai_allocate(pool, count, size);
    if (!memory)
        fail("%s", ai_out_of_memory);
    return memory;
}

void put_json(FILE *file, const ai_json *value)
{
    static const char *const for_pages[] = {"pictures", "example_pictures", "gallery_font",
                                            "rule_sentences", NULL};
    ai_pool pool = {0};
    const char *text = ai_json_write_without(&pool, value, for_pages);
    require_success(&pool);
    put(file, "%s", text);
    ai_pool_clear(&pool);
}

void warn_of_missing(const ai_json *missing)
{
    for (const ai_json *item = ai_first(missing); item;) {
        const char *font = ai_get_string(item, "font");
        ai_text names = {.pool = missing->pool};
        unsigned count = 0;
        for (; ai_is(item, "font", font); item = item->next)
            if (count++ < MOST_NAMED)
                ai_append(&names, "%sU+%s %s", names.length ? ", " : "",
                          ai_get_string(item, "code_point"), ai_get_string(item, "name"));
        if (count > MOST_NAMED)
            ai_append(&names, " and %u more", count - MOST_NAMED);
        warn("%s lacks %s", font, ai_string(&names));
    }
}

void show_progress(const char *what, double done)
{
    static const double delay = 0.5;
    static const double interval = 0.2;
    static double next;
    const double now = platform_clock();
    next = next != 0 ? next : now + delay;
    if (now < next || !platform_has_terminal())
        return;
    next = now + interval;
    progress_is_shown = true;
    (void)fflush(stdout);
    ai_pool pool = {0};
    put(stderr, "\r\033[K%s", ai_printable(&pool, what));
    if (done >= 0)
        put(stderr, ": %.0f%%", 100 * done);
    ai_pool_clear(&pool);
}

void hide_progress(void)
{
    if (progress_is_shown)
        put(stderr, "\r\033[K");
    progress_is_shown = false;
}
