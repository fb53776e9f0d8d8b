/* The rule script-runs, against what a program gets that splits the text itself. */
#include "support/fonts.h"
#include "support/sample.h"

#include <string.h>

static const hb_script_t wrong_scripts[] = {HB_SCRIPT_LATIN, HB_SCRIPT_UNKNOWN, HB_SCRIPT_COMMON,
                                            HB_SCRIPT_INVALID, HB_SCRIPT_ARABIC};

typedef struct {
    hb_font_t *font;
    const uint32_t *text;
    unsigned length;
    hb_buffer_flags_t flags;
    unsigned cluster_level;
    const char *language;
    const char *feature;
} Line;

/* Shapes a part of the line, with the rest as its context. A cluster is three times an index. */
static hb_buffer_t *shape_part(const Line *line, unsigned start, unsigned end, hb_script_t script,
                               const char *shaper)
{
    hb_buffer_t *buffer = hb_buffer_create();
    hb_buffer_add_codepoints(buffer, line->text, (int)line->length, start, (int)(end - start));
    hb_glyph_info_t *infos = hb_buffer_get_glyph_infos(buffer, NULL);
    for (unsigned i = 0; i < end - start; i++)
        infos[i].cluster *= 3;
    const hb_segment_properties_t given = {.direction = HB_DIRECTION_LTR,
                                           .script = script,
                                           .language = hb_language_from_string(line->language, -1)};
    hb_buffer_set_segment_properties(buffer, &given);
    hb_buffer_set_flags(buffer, line->flags);
    hb_buffer_set_cluster_level(buffer, line->cluster_level);
    hb_feature_t feature;
    const unsigned feature_count =
        line->feature && hb_feature_from_string(line->feature, -1, &feature);
    g_assert_true(
        hb_shape_full(line->font, buffer, &feature, feature_count, (const char *[]){shaper, NULL}));
    hb_segment_properties_t after;
    hb_buffer_get_segment_properties(buffer, &after);
    g_assert_true(hb_segment_properties_equal(&given, &after));
    g_assert_cmpuint(hb_buffer_get_flags(buffer), ==, line->flags);
    return buffer;
}

static hb_buffer_t *shape_whole(const Line *line, hb_script_t script, const char *shaper)
{
    return shape_part(line, 0, line->length, script, shaper);
}

static void append_and_destroy(hb_buffer_t *whole, hb_buffer_t *part)
{
    hb_buffer_append(whole, part, 0, (unsigned)-1);
    hb_buffer_destroy(part);
}

/* Glyphs, clusters and positions. Destroys both. */
static void expect_same(const Line *line, hb_buffer_t *actual, hb_buffer_t *expected)
{
    g_autofree char *first = result_to_string(actual, line->font, 0);
    g_autofree char *second = result_to_string(expected, line->font, 0);
    g_autofree char *text = g_ucs4_to_utf8(line->text, line->length, NULL, NULL, NULL);
    if (strcmp(first, second) != 0)
        g_test_fail_printf("%s: %s, not %s", text, first, second);
    hb_buffer_destroy(actual);
    hb_buffer_destroy(expected);
}

/* Two letters or more, all of the script, and no stray sign that would get a circle. */
static gboolean is_plain_line(const Line *line, const Script *script)
{
    akshara_syllable_t syllables[256];
    const int count = akshara_find_syllables_utf32(NULL, line->text, (int)line->length, syllables,
                                                   G_N_ELEMENTS(syllables));
    for (int i = 0; i < MIN(count, (int)G_N_ELEMENTS(syllables)); i++)
        if (syllables[i].type == AKSHARA_SYLLABLE_BROKEN)
            return FALSE;
    unsigned letters = 0;
    for (unsigned i = 0; i < line->length; i++) {
        const hb_script_t own = hb_unicode_script(hb_unicode_funcs_get_default(), line->text[i]);
        letters += own == script_code(script);
        if ((own != script_code(script) && own != HB_SCRIPT_COMMON && own != HB_SCRIPT_INHERITED) ||
            (i && g_unichar_ismark(line->text[i]) && !g_unichar_isalpha(line->text[i - 1]) &&
             g_str_equal(akshara_character_get_class(line->text[i]), "matra") &&
             !g_str_equal(akshara_character_get_class(line->text[i - 1]), "nukta")))
            return FALSE;
        if (i && g_str_equal(akshara_character_get_class(line->text[i]), "matra") &&
            g_str_equal(akshara_character_get_class(line->text[i - 1]), "vowel"))
            return FALSE;
    }
    return letters > 1 && count <= (int)G_N_ELEMENTS(syllables);
}

static void test_one_script(const void *data)
{
    const Script *script = data;
    g_autofree char *path = installed_font("FreeSerif");
    const gboolean in_free_serif = script->block != 0x0C00 && script->block != 0x0C80;
    g_autoptr(GPtrArray) lines = read_corpus("sentences", script->tag);
    Line line = {.font = font_open(in_free_serif ? path : script->font), .language = "en"};
    unsigned tried = 0;
    for (unsigned i = 0; i < lines->len; i += test_stride()) {
        const GArray *text = lines->pdata[i];
        line.text = (const uint32_t *)text->data;
        line.length = text->len;
        if (!is_plain_line(&line, script))
            continue;
        const hb_script_t other = script_code(&scripts[(script - scripts + 1) % SCRIPT_COUNT]);
        const unsigned choice = tried++ % (G_N_ELEMENTS(wrong_scripts) + 1);
        expect_same(&line,
                    shape_whole(&line, choice ? wrong_scripts[choice - 1] : other, "akshara"),
                    shape_whole(&line, script_code(script), "akshara"));
    }
    g_assert_cmpuint(tried, >, 6);
    hb_font_destroy(line.font);
}

/* Each run is written as its script's code and its text, with a bar between two. */
static void expect_runs(Line line, const char *runs)
{
    g_auto(GStrv) parts = g_strsplit(runs, "|", -1);
    g_autoptr(GString) all = g_string_new(NULL);
    for (char **part = parts; *part; part++)
        g_string_append(all, *part + 4);
    glong length = 0;
    g_autofree gunichar *text = g_utf8_to_ucs4_fast(all->str, -1, &length);
    line.text = text;
    line.length = (unsigned)length;
    for (unsigned i = 0; i < G_N_ELEMENTS(wrong_scripts); i++) {
        hb_buffer_t *expected = hb_buffer_create();
        unsigned start = 0;
        for (char **part = parts; *part; part++) {
            const unsigned end = start + (unsigned)g_utf8_strlen(*part + 4, -1);
            append_and_destroy(expected, shape_part(&line, start, end,
                                                    hb_script_from_string(*part, 4), "akshara"));
            start = end;
        }
        expect_same(&line, shape_whole(&line, wrong_scripts[i], "akshara"), expected);
    }
}

static void test_mixed_lines(void)
{
    g_autofree char *path = installed_font("FreeSerif");
    Line line = {.font = font_open(path), .flags = HB_BUFFER_FLAG_VERIFY};
    const char *const features[] = {NULL, "-liga", "-half[9:30]", "-rphf"};
    for (unsigned i = 0; i < G_N_ELEMENTS(features); i++) {
        line.feature = features[i];
        line.language = i % 2 ? "sa" : NULL;
        line.cluster_level = i / 2;
        expect_runs(line, "LatnIPL |Devaहिन्दी किताब");
        expect_runs(line, "Deva१२. कर्म, |Latnoffice AV |Bengকিন্তু। |Tamlகொடி |Grekαβγ");
        expect_runs(line, "Latnfit (|Devaस्थिति|Latn) fit");
        expect_runs(line, "Devaकि|Bengকি|Devaकि|Latna");
    }
    hb_font_destroy(line.font);
}

static void expect_stock(const char *font, const char *utf8, hb_script_t script, const char *shaper)
{
    glong length = 0;
    g_autofree gunichar *text = g_utf8_to_ucs4_fast(utf8, -1, &length);
    const Line line = {.font = font_open(font),
                       .text = text,
                       .length = (unsigned)length,
                       .flags = HB_BUFFER_FLAG_VERIFY};
    hb_buffer_t *buffers[] = {shape_whole(&line, script, shaper), shape_whole(&line, script, "ot")};
    if (!results_equal(buffers[0], buffers[1]))
        g_test_fail_printf("%s is not as stock shapes it", utf8);
    hb_buffer_destroy(buffers[0]);
    hb_buffer_destroy(buffers[1]);
    hb_font_destroy(line.font);
}

static void test_left_as_stock(void)
{
    g_autofree char *path = installed_font("FreeSerif");
    const char *const texts[] = {"office ½ αβγ", "a । ॥", "िकताब प्रेम", "क्या कािलदास",
                                 "अिधक क्या",     "ো",     "ऩ",         "েকান ক্ষ",
                                 "ெகாடி"};
    for (unsigned i = 0; i < G_N_ELEMENTS(texts) * G_N_ELEMENTS(wrong_scripts); i++)
        expect_stock(path, texts[i / G_N_ELEMENTS(wrong_scripts)],
                     wrong_scripts[i % G_N_ELEMENTS(wrong_scripts)], "akshara");
    expect_stock(path, "ಕಿರ್ಕೆ", HB_SCRIPT_LATIN, "akshara");
    expect_stock(path, "किताब", HB_SCRIPT_LATIN, "akshara_stock");
    expect_stock(path, "किताब", HB_SCRIPT_LATIN, "akshara_windows");
}

/* Tamil's digits are Grantha's too, Gujarati's are Khojki's, and so on. */
static void test_characters_of_several_scripts(void)
{
    static const struct {
        const char *family;
        hb_script_t script;
        const char *text;
    } cases[] = {{"Noto Sans Grantha", HB_SCRIPT_GRANTHA, "\U00011315\u0BE7\U00011366"},
                 {"Noto Sans Grantha", HB_SCRIPT_GRANTHA, "\u0BE7\u0BF0 \U00011315\U0001133F"},
                 {"Noto Sans Khojki", HB_SCRIPT_KHOJKI, "\U00011208\U0001122D \u0AE7\U00011234"},
                 {"Noto Sans Kaithi", HB_SCRIPT_KAITHI, "\U0001108D\U000110B1\u0967\U00011081"},
                 {"Noto Sans Chakma", HB_SCRIPT_CHAKMA, "\U00011107\U00011128 \u09E7\u09E8"}};
    for (unsigned i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *path = installed_font(cases[i].family);
        expect_stock(path, cases[i].text, cases[i].script, "akshara");
    }
}

/* The sign and the second a are one of the caller's clusters, which reordering merges with Ka's. */
static void test_a_cluster_spans_two_runs(void)
{
    const uint32_t text[] = {'a', 0x0915, 0x093F, 'a', 'e'};
    const Sample sample = {.font = font_open("devanagari"),
                           .text = text,
                           .length = G_N_ELEMENTS(text),
                           .script = HB_SCRIPT_LATIN,
                           .characters_per_cluster = 2};
    hb_buffer_t *buffer = hb_buffer_create();
    sample_shape(&sample, "akshara", buffer);
    const hb_glyph_info_t *infos = hb_buffer_get_glyph_infos(buffer, NULL);
    g_assert_cmpuint(infos[3].cluster, ==, 0);
    g_assert_cmpuint(infos[4].cluster, >, 0);
    hb_buffer_destroy(buffer);
    hb_font_destroy(sample.font);
}

static void test_pairs_match(void)
{
    Line line = {.font = font_open("devanagari-punctuation"), .flags = HB_BUFFER_FLAG_VERIFY};
    expect_runs(line, "Devaकि (|Latna|Deva)");
    expect_runs(line, "Latna (|Devaकि|Latn) a");
    expect_runs(line, "Devaकि “|Latna’a|Deva”");
    expect_runs(line, "Latna \"|Devaकि|Latn\"");
    hb_font_destroy(line.font);
    expect_stock("devanagari-punctuation", "a १ (a)", HB_SCRIPT_LATIN, "akshara");
    expect_stock("devanagari-punctuation", "a ॰(1) a", HB_SCRIPT_LATIN, "akshara");
}

/* Each Ka becomes 4,096 glyphs. The limit is the one that stock has under the right script. */
static void test_one_allowance(void)
{
    uint32_t text[400];
    for (unsigned i = 0; i < G_N_ELEMENTS(text); i++)
        text[i] = i % 2 ? 0x0915 : 'a';
    hb_font_t *font = font_open("devanagari-greedy");
    hb_buffer_t *buffer = hb_buffer_create();
    hb_buffer_add_codepoints(buffer, text, G_N_ELEMENTS(text), 0, -1);
    hb_buffer_guess_segment_properties(buffer);
    hb_shape(font, buffer, NULL, 0);
    const unsigned most_growth = hb_version_atleast(11, 0, 0) ? 256 : 64;
    g_assert_cmpuint(hb_buffer_get_length(buffer), <=, most_growth * G_N_ELEMENTS(text));
    hb_buffer_destroy(buffer);
    hb_font_destroy(font);
}

#if HB_VERSION_ATLEAST(8, 4, 0)
/* The font has no feature rand, so nothing draws on the state. */
static void test_random_state(void)
{
    hb_font_t *font = font_open("devanagari");
    hb_buffer_t *buffer = hb_buffer_create();
    hb_buffer_add_utf8(buffer, "a कि a", -1, 0, -1);
    hb_buffer_guess_segment_properties(buffer);
    hb_buffer_set_random_state(buffer, 12345);
    hb_shape(font, buffer, NULL, 0);
    g_assert_cmpuint(hb_buffer_get_random_state(buffer), ==, 12345);
    hb_buffer_destroy(buffer);
    hb_font_destroy(font);
}
#endif

static unsigned count_circles(hb_font_t *font, hb_buffer_t *buffer)
{
    hb_codepoint_t circle = 0;
    g_assert_true(hb_font_get_nominal_glyph(font, 0x25CC, &circle));
    unsigned length = 0;
    unsigned count = 0;
    const hb_glyph_info_t *infos = hb_buffer_get_glyph_infos(buffer, &length);
    for (unsigned i = 0; i < length; i++)
        count += infos[i].codepoint == circle;
    return count;
}

/* The parts between the safe breaks, each shaped by itself. */
static hb_buffer_t *shape_in_parts(const Line *line, hb_buffer_t *whole, hb_script_t script)
{
    hb_buffer_t *parts = hb_buffer_create();
    unsigned length = 0;
    const hb_glyph_info_t *infos = hb_buffer_get_glyph_infos(whole, &length);
    for (unsigned i = 1, start = 0; i <= length; i++) {
        if (i < length && (infos[i].cluster == infos[i - 1].cluster ||
                           (infos[i].mask & HB_GLYPH_FLAG_UNSAFE_TO_BREAK)))
            continue;
        const unsigned end = i < length ? infos[i].cluster / 3 : line->length;
        append_and_destroy(parts, shape_part(line, start, end, script, "akshara"));
        start = end;
    }
    return parts;
}

/* Words of four scripts, one of which the font lacks, with all that may come between them. */
static void test_random_lines(void)
{
    static const char *const words[] = {"कि", "र्क", "ल",  "क्ष्मा", "কো", "ন্ত", "ক", "கொ", "ಕಿ", "fi",
                                        "AV", "α",  " ",  " ",    "(",  ")",  "[", "]",  "1", "।",
                                        "१",  ".",  "\"", "“",    "”",  "’",  "৳", " ा", " ং"};
    g_autofree char *path = installed_font("FreeSerif");
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    Line line = {.font = font_open(path), .language = "mr"};
    for (unsigned round = 0; round < 60000 / test_stride(); round++) {
        g_autoptr(GString) utf8 = g_string_new(NULL);
        for (int left = g_rand_int_range(random, 2, 9); left > 0; left--)
            g_string_append(utf8, words[g_rand_int_range(random, 0, G_N_ELEMENTS(words))]);
        glong length = 0;
        g_autofree gunichar *text = g_utf8_to_ucs4_fast(utf8->str, -1, &length);
        line.text = text;
        line.length = (unsigned)length;
        line.flags = HB_BUFFER_FLAG_VERIFY;
        const hb_script_t script = round % 3 ? wrong_scripts[round % 4] : HB_SCRIPT_DEVANAGARI;
        hb_buffer_t *whole = shape_whole(&line, script, "akshara");
        if (script != HB_SCRIPT_DEVANAGARI)
            g_assert_cmpuint(count_circles(line.font, whole), ==, 0);
        line.flags = HB_BUFFER_FLAG_DEFAULT;
        expect_same(&line, shape_in_parts(&line, whole, script), whole);
    }
    hb_font_destroy(line.font);
}

static void test_through_a_plan(void)
{
    static const uint32_t text[] = {0x61, 0x20, 0x0915, 0x093F};
    const Line line = {.font = font_open("devanagari"), .text = text, .length = G_N_ELEMENTS(text)};
    const hb_segment_properties_t latin = {.direction = HB_DIRECTION_LTR,
                                           .script = HB_SCRIPT_LATIN};
    hb_shape_plan_t *plan =
        hb_shape_plan_create(hb_font_get_face(line.font), &latin, NULL, 0, NULL);
    hb_buffer_t *buffer = hb_buffer_create();
    for (unsigned round = 0; round < 3; round++) {
        hb_buffer_clear_contents(buffer);
        hb_buffer_add_codepoints(buffer, text, line.length, 0, -1);
        hb_buffer_set_segment_properties(buffer, &latin);
        g_assert_true(hb_shape_plan_execute(plan, line.font, buffer, NULL, 0));
        g_autofree char *result =
            result_to_string(buffer, line.font, HB_BUFFER_SERIALIZE_FLAG_NO_POSITIONS);
        g_assert_cmpstr(result, ==, "[latin.a=0|space=1|matra_i=2|ka=2]");
    }
    hb_buffer_destroy(buffer);
    hb_shape_plan_destroy(plan);
    hb_font_destroy(line.font);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_script_tests("/one-script", SCRIPT_COUNT, test_one_script);
    g_test_add_func("/mixed-lines", test_mixed_lines);
    g_test_add_func("/left-as-stock", test_left_as_stock);
    g_test_add_func("/characters-of-several-scripts", test_characters_of_several_scripts);
    g_test_add_func("/a-cluster-spans-two-runs", test_a_cluster_spans_two_runs);
    g_test_add_func("/pairs-match", test_pairs_match);
    g_test_add_func("/one-allowance", test_one_allowance);
#if HB_VERSION_ATLEAST(8, 4, 0)
    g_test_add_func("/random-state", test_random_state);
#endif
    g_test_add_func("/random-lines", test_random_lines);
    g_test_add_func("/through-a-plan", test_through_a_plan);
    return g_test_run();
}
