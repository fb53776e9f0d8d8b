/* Fonts that are cut off or have bytes changed give no crash, and clusters within the text. */
#include "support/fonts.h"
#include "support/sample.h"

#include <hb-ot.h>

static void shape_some(const Script *script, GRand *random, const char *bytes, unsigned size)
{
    hb_blob_t *blob = hb_blob_create(bytes, size, HB_MEMORY_MODE_DUPLICATE, NULL, NULL);
    hb_face_t *face = hb_face_create(blob, 0);
    hb_font_t *font = hb_font_create(face);
    hb_buffer_t *buffer = hb_buffer_create();
    static const char *const shapers[][2] = {{"akshara"}, {"akshara_stock"}, {"akshara_windows"}};
    for (unsigned round = 0; round < 24; round++) {
        uint32_t text[12];
        Sample sample = {.text = text,
                         .length = random_text(script, random, text, G_N_ELEMENTS(text)),
                         .script = script_code(script)};
        if (round % 2)
            sample.language = hb_language_from_string(script->old_language, -1);
        sample_fill(&sample, buffer);
        gboolean shaped =
            hb_shape_full(font, buffer, NULL, 0, shapers[round % G_N_ELEMENTS(shapers)]);
        unsigned count = 0;
        const hb_glyph_info_t *infos = hb_buffer_get_glyph_infos(buffer, &count);
        for (unsigned i = 0; shaped && i < count; i++)
            g_assert_cmpuint(infos[i].cluster, <, sample.length);
        g_assert_cmpint(akshara_find_syllables_utf32(font, text, (int)sample.length, NULL, 0), <=,
                        (int)sample.length);
    }
    hb_buffer_destroy(buffer);
    hb_font_destroy(font);
    hb_face_destroy(face);
    hb_blob_destroy(blob);
}

/* Half the changes go where they matter most, into GSUB. */
static void damage(hb_face_t *face, GRand *random, char *copy)
{
    hb_blob_t *file = hb_face_reference_blob(face);
    hb_blob_t *table = hb_face_reference_table(face, HB_OT_TAG_GSUB);
    hb_blob_t *part = g_rand_boolean(random) ? file : table;
    unsigned size = 0;
    ptrdiff_t start = hb_blob_get_data(part, &size) - hb_blob_get_data(file, NULL);
    for (int n = g_rand_int_range(random, 1, 12); n > 0; n--)
        copy[start + g_rand_int_range(random, 0, (int)size)] =
            (char)g_rand_int_range(random, 0, n % 2 ? 8 : 256);
    hb_blob_destroy(table);
    hb_blob_destroy(file);
}

static void test_damaged(const void *data)
{
    const Script *script = data;
    g_autoptr(GRand) random = g_rand_new_with_seed(script->block);
    for (unsigned round = 0; round < 1200 / test_stride(); round++) {
        g_autofree char *name =
            round % 2 ? g_strdup(script->font)
                      : g_strdup_printf("wild-%s-%u", script->font, round / 2 % TEST_WILD_FONTS);
        hb_font_t *whole = font_open(name);
        hb_blob_t *blob = hb_face_reference_blob(hb_font_get_face(whole));
        unsigned size = hb_blob_get_length(blob);
        g_autofree char *copy = g_memdup2(hb_blob_get_data(blob, NULL), size);
        if (round % 5)
            damage(hb_font_get_face(whole), random, copy);
        else
            size = (unsigned)g_rand_int_range(random, 0, (int)size);
        shape_some(script, random, copy, size);
        hb_blob_destroy(blob);
        hb_font_destroy(whole);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_script_tests("/damaged", SCRIPT_COUNT, test_damaged);
    return g_test_run();
}
