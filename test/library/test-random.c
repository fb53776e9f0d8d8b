/* akshara_stock against ot on text that nobody writes, under settings that few use. */
#include "support/fonts.h"
#include "support/judge.h"
#include "support/settings.h"

enum {
    /* For each script and test. Each new setting costs a plan, so those tests try fewer. */
    SEQUENCES = 120000,
    SEQUENCES_WITH_SETTINGS = 50000,
    SEED = 2005
};

static void add_font(GPtrArray *fonts, const char *name, const char *change)
{
    g_autofree char *label = g_strconcat(name, change, NULL);
    g_ptr_array_add(fonts, font_open(label));
}

/* The installed ones and ours. */
static GPtrArray *open_fonts(const Script *script)
{
    GPtrArray *fonts = g_ptr_array_new_with_free_func((GDestroyNotify)hb_font_destroy);
    g_autoptr(GPtrArray) paths = installed_fonts(script);
    for (unsigned i = 0; i < paths->len; i++)
        add_font(fonts, paths->pdata[i], "");
    add_font(fonts, script->font, "");
    return fonts;
}

static GPtrArray *open_odd_fonts(const Script *script)
{
    GPtrArray *fonts = g_ptr_array_new_with_free_func((GDestroyNotify)hb_font_destroy);
    g_autofree char *no_halant = g_strdup_printf("@no-%04X", script->halant);
    const char *const changes[] = {"@no-GSUB", "@no-GDEF", "@no-GPOS", no_halant,  "@no-25CC",
                                   "@no-0020", "@no-200D", "@swapped", "@wght=900"};
    for (size_t i = 0; i < G_N_ELEMENTS(changes); i++)
        add_font(fonts, script->font, changes[i]);
    for (unsigned i = 0; i < TEST_WILD_FONTS; i++) {
        g_autofree char *name = g_strdup_printf("wild-%s-%u", script->font, i);
        add_font(fonts, name, "");
    }
    return fonts;
}

static void run_sequences(const Script *script, GPtrArray *fonts, Verdict verdict,
                          gboolean all_settings)
{
    g_autoptr(Judge) judge = judge_new();
    g_autoptr(GRand) random = g_rand_new_with_seed(SEED + script->block + all_settings);
    unsigned count = all_settings ? SEQUENCES_WITH_SETTINGS : SEQUENCES;
    for (unsigned i = 0; i < count / test_stride(); i++) {
        uint32_t text[80];
        Sample sample = {
            .font = fonts->pdata[i % fonts->len], .text = text, .script = script_code(script)};
        sample.length =
            random_text(script, random, text, g_rand_int_range(random, 0, 16) ? 12 : 80);
        if (all_settings)
            random_settings(&sample, script, random);
        else if (g_rand_boolean(random))
            sample.language = hb_language_from_string(script->old_language, -1);
        judge_expect(judge, verdict, &sample);
    }
    g_ptr_array_unref(fonts);
}

/* Sentences from a small stock of words, which are thus remembered, in fonts of every kind. */
static void test_words(const void *data)
{
    const Script *script = data;
    g_autoptr(GPtrArray) fonts = open_fonts(script);
    g_ptr_array_extend_and_steal(fonts, open_odd_fonts(script));
    g_autoptr(Judge) judge = judge_new();
    g_autoptr(GRand) random = g_rand_new_with_seed(SEED);
    g_autoptr(GRand) letters = g_rand_new();
    for (unsigned i = 0; i < SEQUENCES_WITH_SETTINGS / test_stride(); i++) {
        uint32_t text[48];
        Sample sample = {.font = fonts->pdata[i / 40 % fonts->len],
                         .text = text,
                         .script = script_code(script),
                         .cluster_level = i / 400 % 2};
        for (int words = g_rand_int_range(random, 1, 6); words > 0; words--) {
            g_rand_set_seed(letters, i / 40 * 8 + g_rand_int_range(random, 0, 8));
            text[sample.length++] = script->ka;
            sample.length += random_text(script, letters, text + sample.length, 5);
            if (words > 1 || g_rand_boolean(random))
                text[sample.length++] = ' ';
        }
        judge_expect(judge, judge_other_profiles, &sample);
    }
}

static void test_sequences(const void *script)
{
    run_sequences(script, open_fonts(script), judge_against_stock, FALSE);
}

static void test_settings(const void *script)
{
    run_sequences(script, open_fonts(script), judge_against_stock, TRUE);
}

static void test_odd_fonts(const void *script)
{
    run_sequences(script, open_odd_fonts(script), judge_against_stock, TRUE);
}

static void test_other_profiles(const void *script)
{
    GPtrArray *fonts = open_fonts(script);
    g_ptr_array_extend_and_steal(fonts, open_odd_fonts(script));
    run_sequences(script, fonts, judge_other_profiles, TRUE);
}

static void test_verifier(const void *script)
{
    run_sequences(script, open_fonts(script), judge_what_can_verify, TRUE);
}

/* Runs the sample in both models. */
static void expect_stock(Judge *judge, const Script *script, Sample sample)
{
    sample.script = script_code(script);
    judge_expect(judge, judge_against_stock, &sample);
    sample.language = hb_language_from_string(script->old_language, -1);
    judge_expect(judge, judge_against_stock, &sample);
}

static void test_four_classes(const void *data)
{
    const Script *script = data;
    uint32_t block = script->block;
    /* One of each class, and a matra of each placement; some from other scripts, for want. */
    const uint32_t classes[] = {
        'a',    script->ka, block + 0x2F, block + 0x30, block + 0x05, 0x093C,       script->halant,
        0x200D, 0x200C,     block + 0x3E, block + 0x3F, block + 0x41, block + 0x47, block + 0x4B,
        0x0A40, 0x0CD5,     block + 0x02, block + 0x01, 0x00B2,       0x0951,       0x00A0,
        0x25CC, 0x0D4E,     0x0A75,       0x093D,       0x0CF1,       0x1CF5};
    const unsigned count = G_N_ELEMENTS(classes);
    g_autoptr(Judge) judge = judge_new();
    uint32_t text[4];
    Sample sample = {.font = font_open(script->font), .text = text, .cluster_level = 1};
    unsigned total = count + count * count + count * count * count + count * count * count * count;
    for (unsigned number = 1, stride = test_stride(); number <= total; number += stride) {
        sample.length = 0;
        for (unsigned rest = number; rest; rest = (rest - 1) / count)
            text[sample.length++] = classes[(rest - 1) % count];
        expect_stock(judge, script, sample);
    }
    hb_font_destroy(sample.font);
}

/* Each character, in contexts that between them tell all classes and positions apart. */
static void test_every_character(const void *data)
{
    const Script *script = data;
    enum {
        IT = 1
    };
    const uint32_t ka = script->ka, halant = script->halant, ra = script->block + 0x30;
    const uint32_t contexts[][8] = {
        {IT},
        {IT, 0x093F},
        {IT, 0x0902},
        {IT, ka, 0x093F},
        {ka, IT, 0x093F},
        {ka, IT, IT, IT},
        {ka, halant, IT, 0x093F},
        {ra, halant, IT},
        {IT, halant, 0x200D, ka},
        {ka, 0x0902, IT},
        {ka, halant, ra, halant, ka + 0x1A, IT},
        {ka, 0x09BE, 0x093E, 0x0CBE, 0x0B56, IT},
        {ka, IT, 0x093E, 0x0CBE, 0x0B56},
        {IT, 0x09C7},
    };
    static const uint32_t ranges[][2] = {
        {0x20, 0x400},      {0x900, 0xE00},     {0x1CD0, 0x1D00},
        {0x2000, 0x20A0},   {0x25C0, 0x2600},   {0xA8E0, 0xA900},
        {0x11300, 0x11380}, {0x11B00, 0x11B10}, {0x11DF0, 0x11E00}};
    g_autoptr(Judge) judge = judge_new();
    uint32_t text[8];
    Sample sample = {.font = font_open(script->font), .text = text, .cluster_level = 2};
    for (size_t r = 0; r < G_N_ELEMENTS(ranges); r++) {
        for (uint32_t character = ranges[r][0]; character < ranges[r][1]; character++) {
            for (size_t c = 0; c < G_N_ELEMENTS(contexts); c++) {
                for (sample.length = 0; contexts[c][sample.length]; sample.length++) {
                    uint32_t wanted = contexts[c][sample.length];
                    text[sample.length] = wanted == IT ? character : wanted;
                }
                expect_stock(judge, script, sample);
            }
        }
    }
    hb_font_destroy(sample.font);
}

/* Every pair of the block, which takes in the forbidden spellings and the compositions. */
static void test_every_pair(const void *data)
{
    const Script *script = data;
    g_autoptr(Judge) judge = judge_new();
    uint32_t text[2];
    Sample sample = {.font = font_open(script->font), .text = text, .length = 2};
    for (text[0] = script->block; text[0] < script->block + 0x80; text[0]++)
        for (text[1] = script->block; text[1] < script->block + 0x80; text[1]++)
            expect_stock(judge, script, sample);
    hb_font_destroy(sample.font);
}

/* Stock changes its ways above 127 glyphs, and HarfBuzz above 32 marks and 255 glyphs. */
static void test_long_syllables(const void *data)
{
    const Script *script = data;
    g_autoptr(Judge) judge = judge_new();
    g_autoptr(GRand) random = g_rand_new_with_seed(SEED);
    g_autoptr(GPtrArray) fonts = open_fonts(script);
    for (unsigned i = 0; i < 2000 / test_stride(); i++) {
        uint32_t text[800];
        Sample sample = {.font = fonts->pdata[i % fonts->len], .text = text};
        sample.length = random_text(script, random, text, 4);
        unsigned unit = random_text(script, random, text + sample.length, 3);
        sample.length += unit;
        for (int n = g_rand_int_range(random, 20, 700); n > 0; n--, sample.length++)
            text[sample.length] = text[sample.length - unit];
        sample.length += random_text(script, random, text + sample.length, 4);
        random_settings(&sample, script, random);
        judge_expect(judge, judge_against_stock, &sample);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_script_tests("/sequences", STOCK_SCRIPT_COUNT, test_sequences);
    add_script_tests("/words", SCRIPT_COUNT, test_words);
    add_script_tests("/settings", STOCK_SCRIPT_COUNT, test_settings);
    add_script_tests("/odd-fonts", STOCK_SCRIPT_COUNT, test_odd_fonts);
    add_script_tests("/other-profiles", SCRIPT_COUNT, test_other_profiles);
    add_script_tests("/verifier", SCRIPT_COUNT, test_verifier);
    add_script_tests("/four-classes", STOCK_SCRIPT_COUNT, test_four_classes);
    add_script_tests("/every-character", STOCK_SCRIPT_COUNT, test_every_character);
    add_script_tests("/every-pair", STOCK_SCRIPT_COUNT, test_every_pair);
    add_script_tests("/long-syllables", STOCK_SCRIPT_COUNT, test_long_syllables);
    return g_test_run();
}
