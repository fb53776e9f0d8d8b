/* Shapes as Qt, Pango, Chromium and XeTeX do: each gets the plain way's result, from the cache. */
#include "support/fonts.h"
#include "support/sample.h"

#include <akshara-private.h>
#include <hb-ft.h>

typedef struct {
    const char *name;
    gboolean utf16;
    gboolean own_unicode;
    gboolean own_font;
    gboolean freetype;
    gboolean keeps_plan;
    hb_buffer_flags_t flags;
    hb_buffer_cluster_level_t level;
} Caller;

static const Caller callers[] = {
    {"/qt", .utf16 = TRUE, .own_unicode = TRUE, .own_font = TRUE,
     .flags = HB_BUFFER_FLAG_PRESERVE_DEFAULT_IGNORABLES},
    {"/pango", .own_font = TRUE, .flags = HB_BUFFER_FLAG_BOT | HB_BUFFER_FLAG_EOT,
     .level = HB_BUFFER_CLUSTER_LEVEL_MONOTONE_CHARACTERS},
    {"/chromium", .utf16 = TRUE, .own_font = TRUE},
    {"/xetex", .utf16 = TRUE, .freetype = TRUE, .keeps_plan = TRUE},
    {"/own-functions", .keeps_plan = TRUE},
};

/* What the caller's functions say may change between two calls. */
static gboolean contrary;

static hb_unicode_combining_class_t combining_class(hb_unicode_funcs_t *functions, hb_codepoint_t c,
                                                    G_GNUC_UNUSED void *data)
{
    return contrary && c == 0x093C
               ? HB_UNICODE_COMBINING_CLASS_ABOVE
               : hb_unicode_combining_class(hb_unicode_funcs_get_parent(functions), c);
}

static hb_bool_t compose(hb_unicode_funcs_t *functions, hb_codepoint_t a, hb_codepoint_t b,
                         hb_codepoint_t *whole, G_GNUC_UNUSED void *data)
{
    *whole = 0x0950;
    return (contrary && a == 0x0915 && b == 0x093E) ||
           hb_unicode_compose(hb_unicode_funcs_get_parent(functions), a, b, whole);
}

static hb_position_t advance(hb_font_t *font, G_GNUC_UNUSED void *font_data, hb_codepoint_t glyph,
                             G_GNUC_UNUSED void *data)
{
    return hb_font_get_glyph_h_advance(hb_font_get_parent(font), glyph) / 64 * 64 + contrary;
}

static hb_font_t *font_for(const Caller *caller)
{
    g_autofree char *path = installed_font("Noto Serif Devanagari");
    hb_font_t *font = font_open(path);
    if (caller->freetype)
        hb_ft_font_set_funcs(font);
    if (!caller->own_font)
        return font;
    hb_font_t *own = hb_font_create_sub_font(font);
    hb_font_funcs_t *functions = hb_font_funcs_create();
    hb_font_funcs_set_glyph_h_advance_func(functions, advance, NULL, NULL);
    hb_font_set_funcs(own, functions, NULL, NULL);
    hb_font_funcs_destroy(functions);
    hb_font_destroy(font);
    return own;
}

static hb_buffer_t *buffer_for(const Caller *caller)
{
    hb_buffer_t *buffer = hb_buffer_create();
    hb_unicode_funcs_t *functions = hb_unicode_funcs_create(hb_unicode_funcs_get_default());
    hb_unicode_funcs_set_combining_class_func(functions, combining_class, NULL, NULL);
    hb_unicode_funcs_set_compose_func(functions, compose, NULL, NULL);
    if (caller->own_unicode)
        hb_buffer_set_unicode_funcs(buffer, functions);
    hb_unicode_funcs_destroy(functions);
    hb_buffer_set_flags(buffer, caller->flags);
    hb_buffer_set_cluster_level(buffer, caller->level);
    return buffer;
}

static const hb_segment_properties_t properties = {.direction = HB_DIRECTION_LTR,
                                                   .script = HB_SCRIPT_DEVANAGARI};

static void fill(const Caller *caller, const GArray *line, hb_buffer_t *buffer)
{
    const gunichar *text = (const gunichar *)line->data;
    g_autofree char *utf8 = g_ucs4_to_utf8(text, line->len, NULL, NULL, NULL);
    g_autofree gunichar2 *utf16 = g_ucs4_to_utf16(text, line->len, NULL, NULL, NULL);
    hb_buffer_clear_contents(buffer);
    if (caller->utf16)
        hb_buffer_add_utf16(buffer, utf16, -1, 0, -1);
    else
        hb_buffer_add_utf8(buffer, utf8, -1, 0, -1);
    hb_buffer_set_segment_properties(buffer, &properties);
}

static const char *const ours[] = {"akshara", NULL};

static void test_caller(const void *data)
{
    const Caller *caller = data;
    g_autoptr(GPtrArray) lines = read_corpus("sentences", "Deva");
    hb_font_t *font = font_for(caller);
    hb_buffer_t *cached = buffer_for(caller);
    hb_buffer_t *plain = buffer_for(caller);
    hb_shape_plan_t *plan =
        hb_shape_plan_create(hb_font_get_face(font), &properties, NULL, 0, ours);
    uint64_t characters = 0;
    for (unsigned i = 0; i < 3000; i++) {
        contrary = i % 8 == 7;
        const GArray *line = lines->pdata[i];
        characters += line->len;
        fill(caller, line, cached);
        g_assert_true(caller->keeps_plan ? hb_shape_plan_execute(plan, font, cached, NULL, 0)
                                         : hb_shape_full(font, cached, NULL, 0, ours));
        fill(caller, line, plain);
        akshara_shape(font, plain, NULL, 0, akshara_shaper_get_rules("akshara"), NULL, NULL);
        g_assert_true(results_equal(plain, cached));
    }
    uint64_t hits = 0;
    uint64_t misses = 0;
    akshara_private_get_cache_counts(cached, &hits, &misses);
    g_assert_cmpfloat((double)hits / (double)characters, >, 0.85);
    hb_shape_plan_destroy(plan);
    hb_buffer_destroy(cached);
    hb_buffer_destroy(plain);
    hb_font_destroy(font);
}

/* A buffer that is used again and again must not run out of operations where stock's would not. */
static void test_allowance(void)
{
    g_autoptr(GPtrArray) lines = read_corpus("sentences", "Deva");
    hb_font_t *font = font_for(&callers[2]);
    int left[2];
    for (unsigned side = 0; side < 2; side++) {
        hb_buffer_t *buffer = hb_buffer_create();
        hb_shape_plan_t *plan = hb_shape_plan_create(hb_font_get_face(font), &properties, NULL, 0,
                                                     side ? ours : (const char *[]){"ot", NULL});
        for (unsigned i = 0; i < 500; i++) {
            fill(&callers[2], lines->pdata[i % 50], buffer);
            hb_shape_plan_execute(plan, font, buffer, NULL, 0);
        }
        left[side] = akshara_private_get_allowance(buffer);
        hb_shape_plan_destroy(plan);
        hb_buffer_destroy(buffer);
    }
    g_assert_cmpint(left[1], >=, left[0]);
    hb_font_destroy(font);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_unsetenv("AKSHARA_CACHE_KIB");
    for (size_t i = 0; i < G_N_ELEMENTS(callers); i++)
        g_test_add_data_func(callers[i].name, &callers[i], test_caller);
    g_test_add_func("/allowance", test_allowance);
    return g_test_run();
}
