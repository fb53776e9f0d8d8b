/* Our glyphs against what other shapers were recorded to return. --verbose lists each row that
 * differs. */
#include "support/fonts.h"
#include "support/sample.h"

#include <hb-ot.h>
#include <stdio.h>
#include <string.h>

typedef struct {
    unsigned rows;
    unsigned differing;
    unsigned stock_differing;
    unsigned like_neither; /* The recording nor stock. */
} Tally;

typedef struct {
    Sample sample;
    GStrv blanks;
    hb_buffer_t *buffer;
} Recording;

/* # font=NAME script=TAG language=TAG ignore=ID,ID */
static Recording open_recording(const char *folder, const char *header)
{
    char font[128], script[8], language[16], blanks[64];
    g_assert_cmpint(sscanf(header, "# font=%127s script=%7s language=%15s ignore=%63s", font,
                           script, language, blanks),
                    ==, 4);
    g_autofree char *path = g_build_filename(folder, font, NULL);
    return (Recording){
        .sample = {.font = font_open(path),
                   .script = hb_script_from_string(script, -1),
                   .language = hb_language_from_string(language, -1)},
        .blanks = g_strsplit(blanks, ",", -1),
        .buffer = hb_buffer_create(),
    };
}

static void append_unless_blank(GString *ids, const Recording *recording, const char *id)
{
    if (*id && !g_strv_contains((const char *const *)recording->blanks, id))
        g_string_append_printf(ids, "%s%s", ids->len ? " " : "", id);
}

static char *shaped_ids(const Recording *recording, const char *shaper)
{
    sample_shape(&recording->sample, shaper, recording->buffer);
    unsigned count = 0;
    const hb_glyph_info_t *infos = hb_buffer_get_glyph_infos(recording->buffer, &count);
    GString *ids = g_string_new(NULL);
    for (unsigned i = 0; i < count; i++) {
        char id[16];
        g_snprintf(id, sizeof id, "%u", infos[i].codepoint);
        append_unless_blank(ids, recording, id);
    }
    return g_string_free(ids, FALSE);
}

static void check_row(Recording *recording, const char *row, const char *shaper, Tally *tally)
{
    g_auto(GStrv) fields = g_strsplit(row, "\t", 2);
    g_auto(GStrv) recorded = g_strsplit(fields[1], " ", -1);
    g_autoptr(GString) expected = g_string_new(NULL);
    for (char **id = recorded; *id; id++)
        append_unless_blank(expected, recording, *id);

    g_autoptr(GArray) text = parse_code_points(fields[0]);
    recording->sample.text = (const uint32_t *)text->data;
    recording->sample.length = text->len;
    g_autofree char *ours = shaped_ids(recording, shaper);
    g_autofree char *stock = shaped_ids(recording, "ot");
    tally->rows++;
    tally->stock_differing += !g_str_equal(stock, expected->str);
    tally->differing += !g_str_equal(ours, expected->str);
    tally->like_neither += !g_str_equal(ours, expected->str) && !g_str_equal(ours, stock);
    if (g_test_verbose() && !g_str_equal(ours, expected->str))
        g_printerr("%s\t%s\t%s\t%s\n", font_label(recording->sample.font), fields[0], expected->str,
                   ours);
}

static gboolean has_indic2_tag(hb_font_t *font)
{
    hb_tag_t tags[16];
    unsigned count = G_N_ELEMENTS(tags);
    hb_ot_layout_table_get_script_tags(hb_font_get_face(font), HB_OT_TAG_GSUB, 0, &count, tags);
    for (unsigned i = 0; i < count; i++)
        if ((tags[i] & 0xFF) == '2')
            return TRUE;
    return FALSE;
}

static double report(const char *name, Tally tally)
{
    double rate = 100.0 * tally.differing / tally.rows;
    g_test_message("%-32s %6u rows, %4u differ: %.2f%% (stock %.2f%%)", name, tally.rows,
                   tally.differing, rate, 100.0 * tally.stock_differing / tally.rows);
    return rate;
}

/* Adds to totals[1] for an Indic2 font, and to totals[0] for an old-model one. */
static void check_file(const char *folder, const char *name, const char *shaper, Tally totals[2])
{
    g_autofree char *path = g_build_filename(folder, name, NULL);
    g_autofree char *contents = NULL;
    g_assert_true(g_file_get_contents(path, &contents, NULL, NULL));
    char *rest = NULL;
    Recording recording = open_recording(folder, strtok_r(contents, "\n", &rest));
    Tally tally = {0};
    for (const char *row; (row = strtok_r(NULL, "\n", &rest));)
        check_row(&recording, row, shaper, &tally);
    report(name, tally);

    Tally *total = &totals[has_indic2_tag(recording.sample.font)];
    total->rows += tally.rows;
    total->like_neither += tally.like_neither;
    total->differing += tally.differing;
    total->stock_differing += tally.stock_differing;
    hb_font_destroy(recording.sample.font);
    hb_buffer_destroy(recording.buffer);
    g_strfreev(recording.blanks);
}

static gboolean check_folder(const char *source, const char *shaper, Tally totals[2])
{
    g_autofree char *folder = g_build_filename(TEST_SHARED, "recorded", source, NULL);
    g_autoptr(GDir) files = g_dir_open(folder, 0, NULL);
    if (!files) {
        g_test_skip("the shared folder is absent");
        return FALSE;
    }
    for (const char *name; (name = g_dir_read_name(files));)
        if (g_str_has_suffix(name, ".tsv"))
            check_file(folder, name, shaper, totals);
    return TRUE;
}

static void test_directwrite(void)
{
    Tally totals[2] = {0};
    if (!check_folder("directwrite", "akshara_windows", totals))
        return;
    double indic2 = report("Indic2 fonts", totals[1]);
    double old = report("old-model fonts", totals[0]);
    g_assert_cmpfloat(indic2, <=, 0.1);
    g_assert_cmpfloat(old, <=, 0.1);
}

/* HarfBuzz 2.4 put the kombuva before a conjunct that did not form, and the reph after a matra. */
static void test_sinhala(void)
{
    Tally totals[2] = {0};
    if (check_folder("sinhala", "akshara_windows", totals))
        g_assert_cmpfloat(report("Sinhala", totals[0]), <=, 1.25);
}

/* Nor did it put a circle on signs that are typed out of order, as stock now does. */
static void test_sinhala_with_stray_signs(void)
{
    Tally totals[2] = {0};
    if (!check_folder("sinhala", "akshara", totals))
        return;
    g_assert_cmpfloat(report("Sinhala, with stray-signs", totals[0]), <=, 5);
    g_test_message("%u rows are neither as recorded nor as stock", totals[0].like_neither);
    g_assert_cmpuint(totals[0].like_neither, <=, 1);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/sinhala/windows", test_sinhala);
    g_test_add_func("/sinhala/akshara", test_sinhala_with_stray_signs);
    g_test_add_func("/directwrite", test_directwrite);
    return g_test_run();
}
