#include "page.h"

#include "output.h"

#include "embedded-views.h" /* Generated: view_script and view_style. */

struct Page {
    FILE *file;
    ai_pool pool;
    ai_gallery gallery;
    unsigned long reports;
};

/* With no "<" in it, nothing of the user's or a font's can end the element that holds it. */
static void put_data(Page *page, const ai_json *value)
{
    g_auto(ai_pool) pool = {0};
    g_autofree char *valid = g_utf8_make_valid(value ? ai_json_write(&pool, value) : "[]", -1);
    require_success(&pool);
    g_autoptr(GString) text = g_string_new(NULL);
    for (const char *byte = valid; *byte; byte++)
        g_string_append_len(text, *byte == '<' ? "\\u003c" : byte, *byte == '<' ? -1 : 1);
    put(page->file, "%s", text->str);
}

static char *hash_of_script(void)
{
    g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_SHA256);
    guint8 digest[32];
    gsize size = sizeof digest;
    g_checksum_update(checksum, view_script, -1);
    g_checksum_get_digest(checksum, digest, &size);
    return g_base64_encode(digest, size);
}

Page *page_open(const char *path, const char *view, const char *title)
{
    Page *page = g_new0(Page, 1);
    page->file = output_open(path);
    page->gallery.pool = &page->pool;
    g_autofree char *hash = hash_of_script();
    put(page->file,
        "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"
        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; "
        "style-src 'unsafe-inline'; script-src 'sha256-%s'\">\n"
        "<title>%s</title>\n<style>\n%s</style>\n<main><h1>%s</h1>\n"
        "<noscript>This page draws itself with JavaScript, which is turned off.</noscript></main>\n"
        "<script type=\"application/json\" id=\"data\">{\"view\":\"%s\",\"reports\":[",
        hash, title, (const char *)view_style, title, view);
    return page;
}

ai_gallery *page_gallery(Page *page)
{
    return &page->gallery;
}

void page_add(Page *page, const ai_json *report)
{
    require_success(report->pool);
    put(page->file, "%s\n", page->reports++ ? "," : "");
    put_data(page, report);
}

void page_close(Page *page)
{
    require_success(&page->pool);
    put(page->file, "],\n\"gallery\":");
    put_data(page, page->gallery.fonts);
    put(page->file, "}</script>\n<script>%s</script>\n</html>\n", (const char *)view_script);
    output_close(page->file);
    ai_pool_clear(&page->pool);
    g_free(page);
}
