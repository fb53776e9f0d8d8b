/* The rule letter-spacing. */
#include "support/fonts.h"
#include "support/judge.h"

static const hb_tag_t liga = HB_TAG('l', 'i', 'g', 'a');
static const hb_tag_t clig = HB_TAG('c', 'l', 'i', 'g');

static void space(Sample *sample, unsigned start, unsigned end)
{
    sample->features[0] = (hb_feature_t){liga, 0, start, end};
    sample->features[1] = (hb_feature_t){clig, 0, start, end};
    sample->feature_count = 2;
}

static void expect_clusters(Sample sample, const char *shaper, const char *text,
                            const char *expected)
{
    g_autofree uint32_t *characters = g_utf8_to_ucs4_fast(text, -1, NULL);
    sample.text = characters;
    sample.length = (unsigned)g_utf8_strlen(text, -1);
    hb_buffer_t *buffer = hb_buffer_create();
    /* A plan's first call goes the plain way, its second learns, and its third remembers. */
    for (int call = 0; call < 3; call++) {
        sample_shape(&sample, shaper, buffer);
        unsigned count = 0;
        const hb_glyph_info_t *infos = hb_buffer_get_glyph_infos(buffer, &count);
        g_autoptr(GString) clusters = g_string_new(NULL);
        for (unsigned i = 0; i < count; i++)
            g_string_append_printf(clusters, "%u", infos[i].cluster);
        g_assert_cmpstr(clusters->str, ==, expected);
    }
    hb_buffer_destroy(buffer);
}

static void test_where_it_acts(void)
{
    Sample sample = {.font = font_open("devanagari")};
    space(&sample, 0, UINT_MAX);
    expect_clusters(sample, "akshara", "क्मक्म", "0033");
    expect_clusters(sample, "akshara", "ट्म", "002");
    sample.script = HB_SCRIPT_LATIN;
    expect_clusters(sample, "akshara", "a क्म", "0122");
    sample.script = HB_SCRIPT_DEVANAGARI;
    sample.cluster_level = 1;
    expect_clusters(sample, "akshara", "काक्मा", "00222");
    sample.characters_per_cluster = 2;
    expect_clusters(sample, "akshara", "क्मक", "000");
    sample.characters_per_cluster = 1;
    space(&sample, 3, 6);
    expect_clusters(sample, "akshara", "क्मक्मक्म", "023368");
    hb_font_destroy(sample.font);
}

static void test_where_it_must_not(void)
{
    Sample sample = {.font = font_open("devanagari")};
    expect_clusters(sample, "akshara", "क्म", "02");
    space(&sample, 0, UINT_MAX);
    expect_clusters(sample, "akshara_stock", "क्म", "02");
    expect_clusters(sample, "akshara_windows", "क्म", "02");
    sample.features[sample.feature_count++] = (hb_feature_t){clig, 1, 0, UINT_MAX};
    expect_clusters(sample, "akshara", "क्म", "02");
    sample.feature_count = 1;
    expect_clusters(sample, "akshara", "क्म", "02");
    space(&sample, 0, 2);
    expect_clusters(sample, "akshara", "क्म", "02");
    space(&sample, 0, UINT_MAX);
    sample.cluster_level = HB_BUFFER_CLUSTER_LEVEL_CHARACTERS;
    expect_clusters(sample, "akshara", "क्म", "02");
    hb_font_destroy(sample.font);
}

static gboolean starts_unit(const GArray *units, uint32_t cluster)
{
    for (unsigned i = 0; i < units->len; i++)
        if (g_array_index(units, akshara_syllable_t, i).start == cluster)
            return TRUE;
    return FALSE;
}

/* The clusters are those without the rule that start a unit of the public function's. */
static const char *judge_units(Judge *judge, const Sample *sample)
{
    (void)judge;
    g_autoptr(GArray) units = g_array_new(FALSE, FALSE, sizeof(akshara_syllable_t));
    g_array_set_size(units, sample->length);
    g_array_set_size(units, (unsigned)akshara_find_syllables_utf32(
                                sample->font, sample->text, (int)sample->length,
                                (akshara_syllable_t *)units->data, sample->length));
    hb_buffer_t *with = hb_buffer_create();
    hb_buffer_t *without = hb_buffer_create();
    sample_shape(sample, "akshara", with);
    sample_shape_by_rules(
        sample, akshara_shaper_get_rules("akshara") & ~akshara_rule_from_string("letter-spacing"),
        without);
    unsigned count = 0;
    hb_glyph_info_t *infos = hb_buffer_get_glyph_infos(without, &count);
    for (unsigned i = 1; i < count; i++)
        if (!starts_unit(units, infos[i].cluster))
            infos[i].cluster = infos[i - 1].cluster;
    const unsigned difference = hb_buffer_diff(with, without, UINT32_MAX, 0);
    hb_buffer_destroy(with);
    hb_buffer_destroy(without);
    return difference & ~(unsigned)HB_BUFFER_DIFF_FLAG_GLYPH_FLAGS_MISMATCH
               ? "the clusters are not the units, or a glyph has changed"
               : NULL;
}

static void test_words(const void *data)
{
    const Script *script = data;
    g_autoptr(Judge) judge = judge_new();
    g_autoptr(GPtrArray) words = read_corpus("words", script->tag);
    g_autoptr(GPtrArray) fonts = installed_fonts(script);
    for (unsigned f = 0; f < fonts->len; f++) {
        Sample sample = {.font = font_open(fonts->pdata[f]), .script = script_code(script)};
        space(&sample, 0, UINT_MAX);
        for (unsigned i = f; i < words->len; i += (1 + words->len / 1500) * test_stride()) {
            const GArray *word = words->pdata[i];
            sample.text = (const uint32_t *)word->data;
            sample.length = word->len;
            sample.cluster_level ^= 1;
            judge_expect(judge, judge_units, &sample);
        }
        hb_font_destroy(sample.font);
    }
}

/* The cache changes nothing, and the glyph flags are true. */
static void test_random(const void *data)
{
    const Script *script = data;
    g_autoptr(Judge) judge = judge_new();
    g_autoptr(GRand) random = g_rand_new_with_seed(script->block);
    uint32_t text[12];
    Sample sample = {.font = font_open(script->font), .text = text, .script = script_code(script)};
    for (unsigned i = 0; i < 20000 / test_stride(); i++) {
        sample.length = random_text(script, random, text, G_N_ELEMENTS(text));
        sample.cluster_level = i % 2;
        space(&sample, i % 3 ? 0 : i % 5, i % 3 ? UINT_MAX : 3 + i % 11);
        judge_expect(judge, judge_other_profiles, &sample);
        judge_expect(judge, judge_what_can_verify, &sample);
    }
    hb_font_destroy(sample.font);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_set_nonfatal_assertions();
    g_test_add_func("/where-it-acts", test_where_it_acts);
    g_test_add_func("/where-it-must-not", test_where_it_must_not);
    add_script_tests("/words", SCRIPT_COUNT, test_words);
    add_script_tests("/random", SCRIPT_COUNT, test_random);
    return g_test_run();
}
