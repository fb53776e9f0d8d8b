/* akshara.h, and what HarfBuzz's own interface shows of us. */
#include "support/fonts.h"
#include "support/settings.h"

#include <string.h>

static void test_shapers_are_listed(void)
{
    g_autofree char *list = g_strjoinv(" ", (char **)hb_shape_list_shapers());
    g_assert_cmpstr(list, ==, "graphite2 akshara ot akshara_stock akshara_windows fallback");
}

static void test_rules(void)
{
    akshara_rules_t rule = akshara_rule_from_string("nukta-stays");
    g_assert_cmpstr(akshara_rule_to_string(rule), ==, "nukta-stays");
    g_assert_nonnull(strstr(akshara_rule_get_description(rule), "nukta"));
    g_assert_true(akshara_shaper_get_rules("akshara") & rule);
    g_assert_false(akshara_shaper_get_rules("akshara_stock") & rule);
    g_assert_cmpuint(akshara_shaper_get_rules("ot") | akshara_shaper_get_rules(NULL), ==, 0);
    g_assert_cmpuint(akshara_rule_from_string("none") | akshara_rule_from_string(NULL), ==, 0);
    g_assert_null(akshara_rule_to_string(0));
    g_assert_null(akshara_rule_to_string(rule | rule << 1));
    g_assert_null(akshara_rule_to_string((akshara_rules_t)1 << 63));
}

/* The text with a bar between its units. */
static char *split(hb_font_t *font, const char *text)
{
    akshara_syllable_t units[32];
    int count = akshara_find_syllables_utf8(font, text, -1, units, G_N_ELEMENTS(units));
    GString *parts = g_string_new(NULL);
    for (int i = 0; i < count; i++)
        g_string_append_printf(parts, "%s%.*s", i ? "|" : "", (int)units[i].length,
                               text + units[i].start);
    return g_string_free(parts, FALSE);
}

static void expect_split(hb_font_t *font, const char *expected)
{
    g_auto(GStrv) parts = g_strsplit(expected, "|", -1);
    g_autofree char *text = g_strjoinv("", parts);
    g_autofree char *actual = split(font, text);
    g_assert_cmpstr(actual, ==, expected);
}

static void test_syllables(void)
{
    expect_split(NULL, "");
    expect_split(NULL, "हि|न्दी| |ಸ್ತ್ರೀ|a|ସ୍ୱ|ର୍ଣ୍ଣ");
    expect_split(NULL, "ट्मि|क्\u200C|ष");
    expect_split(NULL, "ශ්\u200Dරී");
    expect_split(NULL, "क|\xFF|\xE0|म");

    const uint32_t text[] = {0x0915, 0x093F, 0x0905, 0x25CC,   0x0902,
                             0x093D, ' ',    0x093F, 0x110000, 0};
    const akshara_syllable_t expected[] = {
        {0, 2, AKSHARA_SYLLABLE_CONSONANT},  {2, 1, AKSHARA_SYLLABLE_VOWEL},
        {3, 2, AKSHARA_SYLLABLE_STANDALONE}, {5, 1, AKSHARA_SYLLABLE_SYMBOL},
        {6, 1, AKSHARA_SYLLABLE_OTHER},      {7, 1, AKSHARA_SYLLABLE_BROKEN},
        {8, 1, AKSHARA_SYLLABLE_OTHER}};
    akshara_syllable_t found[G_N_ELEMENTS(expected)] = {0};
    g_assert_cmpint(akshara_find_syllables_utf32(NULL, text, -1, found, 2), ==,
                    G_N_ELEMENTS(found));
    g_assert_cmpuint(found[2].length, ==, 0);
    akshara_find_syllables_utf32(NULL, text, -1, found, G_N_ELEMENTS(found));
    g_assert_cmpmem(found, sizeof found, expected, sizeof expected);
}

static void test_units_as_drawn(void)
{
    hb_font_t *font = font_open("devanagari");
    /* A half form and a ligature; then a halant that stands alone, and one that haln joins on. */
    expect_split(font, "क्मि|क्ष|ट्|मि|प्|म|e\u0301");
    hb_font_destroy(font);

    g_autofree char *path = installed_font("Noto Sans Tamil");
    font = font_open(path);
    expect_split(font, "க்|கொ|க்ஷ");
    hb_font_destroy(font);
}

static void test_units_of_a_chillu(void)
{
    const char *const families[] = {"Noto Sans Malayalam", "Rachana", "Lohit Malayalam"};
    for (size_t i = 0; i < G_N_ELEMENTS(families); i++) {
        g_autofree char *path = installed_font(families[i]);
        hb_font_t *font = font_open(path);
        expect_split(font, "സ|ര്\u200D|വേ| |സ|ർ|വേ| |ന്മ");
        hb_font_destroy(font);
    }
}

static void test_units_keep_graphemes(void)
{
    hb_font_t *font = font_open("devanagari");
    expect_split(
        font,
        "🇮🇳|🇮🇳|🙏🏽|👩\u200D💻|\u1112\u1161\u11AB|\r\n|न\u0951ः|ॐ\u0951|"
        "क्\u200Dम");
    const uint16_t text[] = {0xD83D, 0xDE4F, 0xD83C, 0xDFFD, 0x0915, 0x093F, 0xD800, 0};
    const akshara_syllable_t expected[] = {{0, 4, AKSHARA_SYLLABLE_OTHER},
                                           {4, 2, AKSHARA_SYLLABLE_CONSONANT},
                                           {6, 1, AKSHARA_SYLLABLE_OTHER}};
    akshara_syllable_t found[G_N_ELEMENTS(expected)];
    g_assert_cmpint(akshara_find_syllables_utf16(font, text, -1, found, 3), ==, 3);
    g_assert_cmpmem(found, sizeof found, expected, sizeof expected);
    hb_font_destroy(font);
}

/* Each line of Unicode's own test is code points, with ÷ where a cluster ends and × where not. */
static void test_units_against_unicode(void)
{
    g_autofree char *contents = NULL;
    if (!g_file_get_contents(TEST_SHARED "/unicode/auxiliary/GraphemeBreakTest.txt", &contents,
                             NULL, NULL)) {
        g_test_skip("the shared folder is absent");
        return;
    }
    g_auto(GStrv) lines = g_strsplit(contents, "\n", -1);
    hb_font_t *font = font_open("devanagari");
    unsigned tried = 0;
    for (char **line = lines; *line; line++) {
        /* Its rule 9.3 joins every conjunct, whatever the font draws. */
        gboolean indic = strstr(*line, "[9.3]") != NULL;
        (*line)[strcspn(*line, "#\t")] = '\0';
        g_auto(GStrv) words = g_strsplit(*line, " ", -1);
        g_autoptr(GString) expected = g_string_new(NULL);
        for (char **word = words; *word && word[1]; word += 2) {
            gunichar character = (gunichar)g_ascii_strtoull(word[1], NULL, 16);
            indic |= (character >= 0x900 && character < 0xE00) || !character;
            g_string_append(expected, word > words && g_str_equal(*word, "÷") ? "|" : "");
            g_string_append_unichar(expected, character);
        }
        if (!indic && expected->len && ++tried)
            expect_split(font, expected->str);
    }
    g_assert_cmpuint(tried, >, 400);
    hb_font_destroy(font);
}

static void test_syllables_cover_text(const void *data)
{
    const Script *script = data;
    hb_font_t *font = font_open(script->font);
    g_autoptr(GRand) random = g_rand_new_with_seed(script->block);
    for (unsigned round = 0; round < 4000 / test_stride(); round++) {
        uint32_t text[24];
        akshara_syllable_t units[G_N_ELEMENTS(text)];
        unsigned length = random_text(script, random, text, G_N_ELEMENTS(text));
        int count =
            akshara_find_syllables_utf32(round % 2 ? font : NULL, text, (int)length, units, length);
        unsigned end = 0;
        for (int i = 0; i < count; end += units[i++].length) {
            g_assert_cmpuint(units[i].start, ==, end);
            g_assert_cmpuint(units[i].length, >, 0);
        }
        g_assert_cmpuint(end, ==, length);
    }
    hb_font_destroy(font);
}

static void expect_verified(const char *family, const char *shaper, const char *code_points)
{
    g_autofree char *path = installed_font(family);
    g_autoptr(GArray) text = parse_code_points(code_points);
    Sample sample = {
        .font = font_open(path), .text = (const uint32_t *)text->data, .length = text->len};
    hb_buffer_t *plain = hb_buffer_create();
    hb_buffer_t *verified = hb_buffer_create();
    sample_shape(&sample, shaper, plain);
    sample.flags = HB_BUFFER_FLAG_VERIFY;
    sample_shape_by_rules(&sample, akshara_shaper_get_rules(shaper), verified);
    g_assert_true(results_equal(plain, verified));
    hb_buffer_destroy(plain);
    hb_buffer_destroy(verified);
    hb_font_destroy(sample.font);
}

static void test_verify(void)
{
    expect_verified("FreeSans", "akshara", "092A 094D 0930 0947 092E");
    expect_verified("Navilu", "akshara_windows", "0CAA 0CCD 0CB3 0CC6 0CC6");
    expect_verified("FreeSerif", "akshara", "0DD4 0D82 200C 200D");
}

static void test_version(void)
{
    g_autofree char *version = g_strdup_printf("%d.%d.%d", AKSHARA_VERSION_MAJOR,
                                               AKSHARA_VERSION_MINOR, AKSHARA_VERSION_MICRO);
    g_assert_cmpstr(version, ==, akshara_version_string());
    g_assert_true(AKSHARA_VERSION_ATLEAST(0, 1, 99));
    g_assert_false(AKSHARA_VERSION_ATLEAST(AKSHARA_VERSION_MAJOR, AKSHARA_VERSION_MINOR + 1, 0));
}

static void write_event(const akshara_event_t *event, void *log)
{
    static const char *const names[] = {"model", "syllable", "circle", "base", "tags",
                                        "move",  "remark",   "gsub",   "gpos", "run"};
    g_assert_nonnull(event->step);
    g_assert_nonnull(event->reason);
    g_assert_cmpint(event->subject, <, (int)event->glyph_count);
    g_string_append_printf(log, " %s", names[event->type]);
    if (event->tag)
        g_string_append_printf(log, ":%c%c%c%c", HB_UNTAG(event->tag));
    if (event->subject >= 0)
        g_string_append_printf(log, ":%d", event->subject);
}

static void expect_events(const char *code_points, const char *expected)
{
    g_autoptr(GArray) text = parse_code_points(code_points);
    g_autoptr(GString) log = g_string_new(NULL);
    Sample sample = {
        .font = font_open("devanagari"), .text = (const uint32_t *)text->data, .length = text->len};
    hb_buffer_t *buffer = hb_buffer_create();
    sample_fill(&sample, buffer);
    g_assert_true(akshara_shape(sample.font, buffer, NULL, 0, akshara_shaper_get_rules("akshara"),
                                write_event, log));
    g_assert_cmpstr(g_strstrip(log->str), ==, expected);
    hb_buffer_destroy(buffer);
    hb_font_destroy(sample.font);
}

static void test_events(void)
{
    expect_events("0930 094D 0915 093F",
                  "model:dev2 syllable base:2 remark:0 tags move gsub:rphf move:2 gpos:abvm");
    expect_events("093E", "model:dev2 syllable circle:0 base:0 tags");
    expect_events("0061", "");
}

static hb_bool_t write_message(G_GNUC_UNUSED hb_buffer_t *buffer, G_GNUC_UNUSED hb_font_t *font,
                               const char *message, void *log)
{
    if (strstr(message, "reordering indic"))
        g_string_append_printf(log, "%s, ", message);
    return TRUE;
}

static void expect_same_result(const Sample *sample, hb_buffer_t *expected, hb_buffer_t *actual)
{
    if (results_equal(expected, actual))
        return;
    hb_buffer_serialize_flags_t flags = HB_BUFFER_SERIALIZE_FLAG_GLYPH_FLAGS;
    g_autofree char *line = sample_to_string(sample);
    g_autofree char *without = result_to_string(expected, sample->font, flags);
    g_autofree char *with = result_to_string(actual, sample->font, flags);
    g_test_fail_printf("%s; %s, but with a listener %s", line, without, with);
}

/* In 10.2.0, HarfBuzz's messages about a ligature leave it with a stale index, by which it may flag
 * one more glyph as unsafe to concatenate. Where ot shows that, the sample goes without the flag.
 * Under a broken language system akshara makes ligatures that ot makes only under the default. */
static void avoid_fault_of_host(Sample *sample, hb_buffer_t *plain, hb_buffer_t *messaging)
{
    Sample samples[] = {*sample, *sample};
    samples[1].language = hb_language_from_string("und", -1);
    for (size_t i = 0; i < G_N_ELEMENTS(samples); i++) {
        sample_shape(&samples[i], "ot", plain);
        sample_shape(&samples[i], "ot", messaging);
        if (!results_equal(plain, messaging))
            sample->flags &= ~HB_BUFFER_FLAG_PRODUCE_UNSAFE_TO_CONCAT;
    }
}

/* Neither a trace nor a message callback changes the result, also where the cache is warm. */
static void test_listeners(const void *data)
{
    const Script *script = data;
    g_autofree char *name = g_strdup_printf("wild-%s-0", script->font);
    hb_font_t *fonts[] = {font_open(script->font), font_open(name)};
    hb_buffer_t *plain = hb_buffer_create();
    hb_buffer_t *traced = hb_buffer_create();
    hb_buffer_t *messaging = hb_buffer_create();
    g_autoptr(GString) log = g_string_new(NULL);
    hb_buffer_set_message_func(messaging, write_message, log, NULL);
    g_autoptr(GRand) random = g_rand_new_with_seed(script->block);
    for (unsigned round = 0; round < 4000 / test_stride(); round++) {
        uint32_t text[12] = {script->ka};
        Sample sample = {.font = fonts[round % 2], .text = text};
        sample.length = 1 + random_text(script, random, text + 1, G_N_ELEMENTS(text) - 1);
        random_settings(&sample, script, random);
        avoid_fault_of_host(&sample, plain, messaging);
        sample_shape(&sample, "akshara", plain);

        g_string_truncate(log, 0);
        sample_shape(&sample, "akshara", messaging);
        expect_same_result(&sample, plain, messaging);
        /* Text of a second script is a further run. */
        if (hb_buffer_get_length(plain))
            g_assert_true(g_regex_match_simple(
                "^(start reordering indic initial, end reordering indic initial, start reordering "
                "indic final, end reordering indic final, )+$",
                log->str, 0, 0));

        sample_fill(&sample, traced);
        g_assert_true(akshara_shape(sample.font, traced, sample.features, sample.feature_count,
                                    akshara_shaper_get_rules("akshara"), write_event, log));
        expect_same_result(&sample, plain, traced);
    }
    hb_buffer_destroy(plain);
    hb_buffer_destroy(traced);
    hb_buffer_destroy(messaging);
    hb_font_destroy(fonts[0]);
    hb_font_destroy(fonts[1]);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/shapers-are-listed", test_shapers_are_listed);
    g_test_add_func("/rules", test_rules);
    g_test_add_func("/syllables", test_syllables);
    g_test_add_func("/units-as-drawn", test_units_as_drawn);
    g_test_add_func("/units-of-a-chillu", test_units_of_a_chillu);
    g_test_add_func("/units-keep-graphemes", test_units_keep_graphemes);
    g_test_add_func("/units-against-unicode", test_units_against_unicode);
    add_script_tests("/syllables-cover-text", SCRIPT_COUNT, test_syllables_cover_text);
    g_test_add_func("/verify", test_verify);
    g_test_add_func("/version", test_version);
    g_test_add_func("/events", test_events);
    add_script_tests("/listeners", SCRIPT_COUNT, test_listeners);
    return g_test_run();
}
