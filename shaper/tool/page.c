#include "page.h"

#include "inspect/glyphs.h"
#include "output.h"

struct Page {
    FILE *file;
    hb_draw_funcs_t *pen;
    GHashTable *defined; /* The names of the outlines written so far. */
    GPtrArray *fonts;    /* A font's index is part of its outlines' names. */
};

static const char style[] =
    ":root{color-scheme:light dark;--ink:#1b1b1f;--paper:#fff;--faint:#5d6068;--line:#d4d6dc;"
    "--card:#f5f6f8;--accent:#a83208}\n"
    "@media(prefers-color-scheme:dark){:root{--ink:#ececf0;--paper:#17181c;--faint:#a7aab3;"
    "--line:#3c3e46;--card:#212329;--accent:#ffa877}}\n"
    "body{margin:0 auto;padding:1rem;max-width:58rem;font:16px/1.45 system-ui,sans-serif;"
    "color:var(--ink);background:var(--paper);overflow-wrap:anywhere}\n"
    "h1{font-size:1.4rem;margin:.2rem 0}h2{font-size:1.15rem;margin:1.4rem 0 .2rem}"
    "h3{font-size:1rem;margin:0}p{margin:.3rem 0}\n"
    "section{border:1px solid var(--line);border-radius:8px;padding:.8rem;margin:.8rem 0}\n"
    "small,.faint{color:var(--faint)}code{font-size:.8rem}.rule{color:var(--accent)}\n"
    "ol{margin:.4rem 0;padding-left:1.2rem;list-style:disc}li{margin:.7rem 0}\n"
    "table{border-collapse:collapse;font-size:.85rem}td{padding:.1rem .8rem .1rem 0}"
    "td:first-child,td:last-child{white-space:nowrap}\n"
    ".row{display:flex;flex-wrap:wrap;gap:.4rem;margin-top:.3rem}\n"
    "figure{margin:0;padding:.4rem .6rem;background:var(--card);border-radius:6px;min-width:2.5rem;"
    "max-width:100%;box-sizing:border-box;text-align:center;font-size:.75rem}\n"
    ".sides figure{flex:1 1 14rem;font-size:.9rem}.subject{outline:2px solid var(--accent)}\n"
    "svg{display:block;margin:auto;max-width:100%;height:4.2rem;fill:currentColor}"
    ".sides svg{height:6.5rem}\n";

static void move_to(G_GNUC_UNUSED hb_draw_funcs_t *pen, void *file,
                    G_GNUC_UNUSED hb_draw_state_t *state, float x, float y,
                    G_GNUC_UNUSED void *data)
{
    put(file, "M%g %g", x, y);
}

static void line_to(G_GNUC_UNUSED hb_draw_funcs_t *pen, void *file,
                    G_GNUC_UNUSED hb_draw_state_t *state, float x, float y,
                    G_GNUC_UNUSED void *data)
{
    put(file, "L%g %g", x, y);
}

/* HarfBuzz turns quadratic curves into these, and ends each contour where it began. */
static void cubic_to(G_GNUC_UNUSED hb_draw_funcs_t *pen, void *file,
                     G_GNUC_UNUSED hb_draw_state_t *state, float x1, float y1, float x2, float y2,
                     float x, float y, G_GNUC_UNUSED void *data)
{
    put(file, "C%.4g %.4g %.4g %.4g %g %g", x1, y1, x2, y2, x, y);
}

Page *page_open(const char *path, const char *title)
{
    Page *page = g_new(Page, 1);
    *page = (Page){output_open(path), hb_draw_funcs_create(),
                   g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL), g_ptr_array_new()};
    hb_draw_funcs_set_move_to_func(page->pen, move_to, NULL, NULL);
    hb_draw_funcs_set_line_to_func(page->pen, line_to, NULL, NULL);
    hb_draw_funcs_set_cubic_to_func(page->pen, cubic_to, NULL, NULL);
    page_put(page,
             "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"
             "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
             "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src "
             "'unsafe-inline'\">\n"
             "<title>%s</title>\n",
             title);
    put(page->file, "<style>\n%s</style>\n", style);
    page_put(page, "<h1>%s</h1>\n", title);
    return page;
}

void page_close(Page *page)
{
    put(page->file, "</html>\n");
    output_close(page->file);
    hb_draw_funcs_destroy(page->pen);
    g_hash_table_unref(page->defined);
    g_ptr_array_unref(page->fonts);
    g_free(page);
}

void page_put(Page *page, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *markup = g_markup_vprintf_escaped(format, arguments);
    va_end(arguments);
    g_autofree char *valid = g_utf8_make_valid(markup, -1);
    put(page->file, "%s", valid);
}

static void use_outline(Page *page, hb_font_t *font, hb_codepoint_t glyph, long x, long y)
{
    unsigned index = 0;
    if (!g_ptr_array_find(page->fonts, font, &index)) {
        index = page->fonts->len;
        g_ptr_array_add(page->fonts, font);
    }
    g_autofree char *name = g_strdup_printf("g%u-%u", index, glyph);
    if (g_hash_table_add(page->defined, g_strdup(name))) {
        put(page->file, "<defs><path id=\"%s\" d=\"", name);
#if HB_VERSION_ATLEAST(7, 0, 0)
        hb_font_draw_glyph(font, glyph, page->pen, page->file);
#else
        hb_font_get_glyph_shape(font, glyph, page->pen, page->file);
#endif
        put(page->file, "\"/></defs>");
    }
    put(page->file, "<use href=\"#%s\" transform=\"matrix(1 0 0 -1 %ld %ld)\"/>", name, x, -y);
}

typedef struct {
    long left, right, bottom, top;
} Box;

/* All the ink, and at least a line's height, so that drawings of one font share a scale. */
static Box measure(hb_font_t *font, const akshara_glyph_t *glyphs, unsigned count)
{
    int em = 0;
    hb_font_get_scale(font, NULL, &em);
    Box box = {0, em / 4, -em * 45L / 100, em};
    long x = 0;
    long y = 0;
    for (const akshara_glyph_t *glyph = glyphs; glyph < glyphs + count; glyph++) {
        hb_glyph_extents_t ink = {0};
        hb_font_get_glyph_extents(font, glyph->glyph, &ink);
        long left = x + glyph->x_offset + ink.x_bearing;
        long top = y + glyph->y_offset + ink.y_bearing;
        x += glyph->x_advance;
        y += glyph->y_advance;
        box = (Box){MIN(box.left, left), MAX(box.right, MAX(x, left + ink.width)),
                    MIN(box.bottom, top + ink.height), MAX(box.top, top)};
    }
    return box;
}

void page_draw(Page *page, hb_font_t *font, const akshara_glyph_t *glyphs, unsigned count,
               const char *label)
{
    Box box = measure(font, glyphs, count);
    page_put(page, "<svg role=\"img\" aria-label=\"%s\" viewBox=\"%ld %ld %ld %ld\">", label,
             box.left, -box.top, box.right - box.left, box.top - box.bottom);
    long x = 0;
    long y = 0;
    for (const akshara_glyph_t *glyph = glyphs; glyph < glyphs + count; glyph++) {
        use_outline(page, font, glyph->glyph, x + glyph->x_offset, y + glyph->y_offset);
        x += glyph->x_advance;
        y += glyph->y_advance;
    }
    put(page->file, "</svg>");
}

void page_draw_glyphs(Page *page, hb_font_t *font, const ai_json *list, const char *label)
{
    g_autofree akshara_glyph_t *glyphs = g_new(akshara_glyph_t, list->count);
    unsigned count = 0;
    AI_FOR_EACH (item, list)
        glyphs[count++] =
            (akshara_glyph_t){.glyph = (hb_codepoint_t)ai_get_number(item, "glyph_id"),
                              .x_advance = (hb_position_t)ai_get_number(item, "ax"),
                              .y_advance = (hb_position_t)ai_get_number(item, "ay"),
                              .x_offset = (hb_position_t)ai_get_number(item, "dx"),
                              .y_offset = (hb_position_t)ai_get_number(item, "dy")};
    page_draw(page, font, glyphs, count, label);
}

void page_draw_buffer(Page *page, hb_font_t *font, hb_buffer_t *buffer, const char *label)
{
    g_auto(ai_pool) pool = {0};
    ai_json *list = ai_json_new(&pool, AI_ARRAY);
    ai_add_result(list, font, buffer);
    require_success(&pool);
    page_draw_glyphs(page, font, list, label);
}
