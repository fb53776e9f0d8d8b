#include "page.h"

#include "files.h"

#include "embedded-views.h" /* Generated: view_script, its hash, and view_style. */

#include <string.h>

/* With no "<" in it, nothing of the user's or a font's can end the element that holds it. */
static void put_data(Page *page, const ai_json *value)
{
    ai_pool pool = {0};
    const char *text =
        value ? ai_json_write_without(&pool, value, (const char *[]){"result_text", NULL}) : "[]";
    require_success(&pool);
    while (*text) {
        const size_t plain = strcspn(text, "<");
        put(page->file, "%.*s%s", (int)plain, text, text[plain] ? "\\u003c" : "");
        text += plain + (text[plain] != 0);
    }
    ai_pool_clear(&pool);
}

const char *page_start(ai_pool *pool, const char *view, const char *title)
{
    return ai_format(
        pool,
        "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"
        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; "
        "style-src 'unsafe-inline'; script-src 'sha256-%s'\">\n"
        "<title>%s</title>\n<style>\n%s</style>\n<main><h1>%s</h1>\n"
        "<noscript>This page draws itself with JavaScript, which is turned off.</noscript></main>\n"
        "<script type=\"application/json\" id=\"data\">{\"view\":\"%s\",\"reports\":[",
        view_script_hash, title, (const char *)view_style, title, view);
}

const char *page_end(ai_pool *pool)
{
    return ai_format(pool, "}</script>\n<script>%s</script>\n</html>\n", (const char *)view_script);
}

Page *page_open(ai_pool *pool, const char *path, const char *view, const char *title)
{
    if (!path)
        return NULL;
    Page *page = must_allocate(pool, 1, sizeof *page);
    *page = (Page){output_open(pool, path), {.pool = pool}, 0};
    put(page->file, "%s", page_start(pool, view, title));
    return page;
}

void page_add(Page *page, const ai_json *report)
{
    require_success(report->pool);
    put(page->file, "%s\n", page->reports++ ? "," : "");
    put_data(page, report);
}

void page_close(Page *page)
{
    if (!page)
        return;
    require_success(page->gallery.pool);
    put(page->file, "],\n\"gallery\":");
    put_data(page, page->gallery.fonts);
    put(page->file, "%s", page_end(page->gallery.pool));
    require_success(page->gallery.pool);
    output_close(page->file);
}
