/* The trials of corrections depend on nothing but the font and the syllable, and give up safely. */
#include "support/fonts.h"
#include "support/sample.h"

#include <hb-ot.h>

static const struct {
    const char *family;
    unsigned script;
} corrected[] = {{"Gubbi", 7},    {"FreeSerif", 1},        {"FreeSerif", 4},
                 {"FreeSans", 8}, {"Lohit Devanagari", 0}, {"Samyak Malayalam", 8}};

static Sample sample_of(hb_font_t *font, const GArray *word, const Script *script)
{
    return (Sample){.font = font,
                    .text = (const uint32_t *)word->data,
                    .length = word->len,
                    .script = script_code(script)};
}

static hb_blob_t *table_unless_outlines(G_GNUC_UNUSED hb_face_t *face, hb_tag_t tag, void *whole)
{
    const gboolean outlines = tag == HB_TAG('g', 'l', 'y', 'f') ||
                              tag == HB_TAG('l', 'o', 'c', 'a') ||
                              tag == HB_TAG('C', 'F', 'F', ' ');
    return outlines || !tag ? NULL : hb_face_reference_table(whole, tag);
}

/* What is drawn differently with outlines, and so needed a trial, is drawn as stock without. */
static void test_face_without_outlines(void)
{
    for (size_t i = 0; i < G_N_ELEMENTS(corrected); i++) {
        const Script *script = &scripts[corrected[i].script];
        g_autofree char *path = installed_font(corrected[i].family);
        g_autoptr(GPtrArray) words = read_corpus("words", script->tag);
        hb_font_t *whole = font_open(path);
        hb_face_t *face =
            hb_face_create_for_tables(table_unless_outlines, hb_font_get_face(whole), NULL);
        hb_font_t *font = hb_font_create(face);
        hb_buffer_t *buffers[] = {hb_buffer_create(), hb_buffer_create(), hb_buffer_create()};
        unsigned tried = 0;
        for (unsigned j = 0; j < words->len; j += 3 * test_stride()) {
            Sample sample = sample_of(whole, words->pdata[j], script);
            sample_shape(&sample, "akshara", buffers[0]);
            sample_shape(&sample, "akshara_stock", buffers[1]);
            sample.font = font;
            sample_shape(&sample, "akshara", buffers[2]);
            const gboolean as_stock = results_equal(buffers[2], buffers[1]);
            g_assert_true(as_stock || results_equal(buffers[2], buffers[0]));
            tried += as_stock && !results_equal(buffers[0], buffers[1]);
        }
        g_assert_true(tried > 0 || i > 3);
        for (size_t j = 0; j < G_N_ELEMENTS(buffers); j++)
            hb_buffer_destroy(buffers[j]);
        hb_font_destroy(font);
        hb_face_destroy(face);
        hb_font_destroy(whole);
    }
}

static gboolean is_corrected(const char *font_name, const char *code_points)
{
    g_autoptr(GArray) text = parse_code_points(code_points);
    const Sample sample = sample_of(font_open(font_name), text, scripts);
    hb_buffer_t *stock = hb_buffer_create();
    hb_buffer_t *ours = hb_buffer_create();
    sample_shape(&sample, "akshara_stock", stock);
    sample_shape(&sample, "akshara", ours);
    const gboolean differs = !results_equal(stock, ours);
    hb_buffer_destroy(stock);
    hb_buffer_destroy(ours);
    hb_font_destroy(sample.font);
    return differs;
}

static void test_caps(void)
{
    g_assert_true(is_corrected("devanagari-mixed", "092A 094D 0930"));
    g_assert_true(is_corrected("devanagari-stripes", "092A 094D 0930"));
    g_assert_false(is_corrected("devanagari-zigzag", "092A 094D 0930"));
    g_assert_true(is_corrected("devanagari-mixed", "0915 094D 0924 094D 092A 094D 0930"));
    g_assert_false(
        is_corrected("devanagari-mixed", "092E 094D 0915 094D 0924 094D 092A 094D 0930"));
}

static GArray *random_conjunct(const Script *script, GRand *random)
{
    GArray *text = g_array_new(FALSE, FALSE, sizeof(uint32_t));
    for (int left = g_rand_int_range(random, 2, 6); left-- > 0;) {
        const uint32_t pair[] = {g_rand_int_range(random, 0, 3)
                                     ? script->ka + g_rand_int_range(random, 0, 20)
                                     : script->block + 0x30,
                                 left ? script->halant : script->block + 0x3F};
        g_array_append_vals(text, pair, 2);
    }
    return text;
}

/* One face remembers all that came before, one forgets it again and again, and one is new. */
static void test_history_does_not_matter(void)
{
    for (size_t i = 0; i < G_N_ELEMENTS(corrected); i++) {
        const Script *script = &scripts[corrected[i].script];
        g_autofree char *path = installed_font(corrected[i].family);
        g_autoptr(GRand) random = g_rand_new_with_seed(i);
        hb_font_t *fonts[] = {font_open(path), font_open(path), NULL};
        hb_buffer_t *buffers[] = {hb_buffer_create(), hb_buffer_create()};
        for (unsigned round = 0; round < 7000 / test_stride(); round++) {
            g_autoptr(GArray) text = random_conjunct(script, random);
            fonts[2] = round % 50 ? NULL : font_open(path);
            for (unsigned j = 0; j < G_N_ELEMENTS(fonts) && fonts[j]; j++) {
                g_setenv("AKSHARA_CACHE_TOTAL_KIB", j == 1 ? "60" : "16384", TRUE);
                const Sample sample = sample_of(fonts[j], text, script);
                sample_shape(&sample, "akshara", buffers[j > 0]);
                g_assert_true(!j || results_equal(buffers[0], buffers[1]));
            }
            hb_font_destroy(fonts[2]);
        }
        for (unsigned j = 0; j < 2; j++) {
            hb_font_destroy(fonts[j]);
            hb_buffer_destroy(buffers[j]);
        }
    }
    g_unsetenv("AKSHARA_CACHE_TOTAL_KIB");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/face-without-outlines", test_face_without_outlines);
    g_test_add_func("/caps", test_caps);
    g_test_add_func("/history-does-not-matter", test_history_does_not_matter);
    return g_test_run();
}
