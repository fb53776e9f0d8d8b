/* The cache is used, and changes nothing. test-random tries it on all else. */
#include "support/fonts.h"
#include "support/judge.h"

#include <akshara-private.h>

static Sample sample_of(hb_font_t *font, const GArray *line, const char *script)
{
    return (Sample){.font = font,
                    .text = (const uint32_t *)line->data,
                    .length = line->len,
                    .script = hb_script_from_string(script, -1)};
}

static double hit_rate_in(hb_font_t *font, const char *script)
{
    g_autoptr(GPtrArray) lines = read_corpus("sentences", script);
    hb_buffer_t *buffer = hb_buffer_create();
    uint64_t characters = 0;
    for (unsigned i = 0; i < 2000; i++) {
        Sample sample = sample_of(font, lines->pdata[i], script);
        sample_shape(&sample, "akshara", buffer);
        characters += sample.length;
    }
    uint64_t hits = 0;
    uint64_t misses = 0;
    akshara_private_get_cache_counts(buffer, &hits, &misses);
    hb_buffer_destroy(buffer);
    return (double)hits / (double)characters;
}

static double hit_rate(const char *family, const char *script)
{
    g_autofree char *path = installed_font(family);
    hb_font_t *font = font_open(path);
    const double rate = hit_rate_in(font, script);
    hb_font_destroy(font);
    return rate;
}

/* These fonts have lookups that cross syllables. */
static void test_is_used(void)
{
    g_assert_cmpfloat(hit_rate("Noto Serif Devanagari", "Deva"), >, 0.85);
    g_assert_cmpfloat(hit_rate("Noto Serif Bengali", "Beng"), >, 0.85);
    g_assert_cmpfloat(hit_rate("Noto Sans Gurmukhi", "Guru"), >, 0.85);
    g_assert_cmpfloat(hit_rate("Noto Sans Oriya", "Orya"), >, 0.85);
    g_assert_cmpfloat(hit_rate("Rasa", "Gujr"), >, 0.85);
    g_assert_cmpfloat(hit_rate("Lohit Devanagari", "Deva"), >, 0.85);
    g_setenv("AKSHARA_CACHE_KIB", "0", TRUE);
    g_assert_cmpfloat(hit_rate("Rasa", "Gujr"), ==, 0);
    g_unsetenv("AKSHARA_CACHE_KIB");
}

/* Each line has a feature off from the start of its second word, or in the middle of a syllable. */
static void test_ranges(void)
{
    g_autofree char *path = installed_font("Noto Serif Devanagari");
    hb_font_t *font = font_open(path);
    g_autoptr(Judge) judge = judge_new();
    g_autoptr(GPtrArray) lines = read_corpus("sentences", "Deva");
    static const char *const tags[] = {"half", "pres", "kern", "abvm", "calt", "akhn"};
    hb_buffer_t *buffer = hb_buffer_create();
    uint64_t characters = 0;
    for (unsigned i = 0; i < 3000; i++) {
        Sample sample = sample_of(font, lines->pdata[i], "Deva");
        unsigned start = 0;
        while (start < sample.length && sample.text[start++] != ' ')
            continue;
        const hb_tag_t tag = hb_tag_from_string(tags[i / 500], 4);
        sample.features[sample.feature_count++] = (hb_feature_t){tag, 0, start, sample.length};
        sample_shape(&sample, "akshara_stock", buffer);
        characters += sample.length;
        sample.features[0].start += i % 3;
        judge_expect(judge, judge_against_stock, &sample);
    }
    uint64_t hits = 0;
    uint64_t misses = 0;
    akshara_private_get_cache_counts(buffer, &hits, &misses);
    g_assert_cmpfloat((double)hits / (double)characters, >, 0.7);
    hb_buffer_destroy(buffer);
    hb_font_destroy(font);
}

/* FreeSerif kerns these in its old table, also across a mark or a joiner. */
static void test_old_kern_table(void)
{
    g_autofree char *path = installed_font("FreeSerif");
    g_autoptr(Judge) judge = judge_new();
    Sample sample = {.font = font_open(path), .script = HB_SCRIPT_ORIYA};
    static const char *const texts[] = {"0B15 0020 0B15", "0B15 0041 0056", "0041 0301 0056",
                                        "0041 200C 0056", "0041 0B15 0056"};
    for (unsigned i = 0; i < 4 * G_N_ELEMENTS(texts); i++) {
        g_autoptr(GArray) text = parse_code_points(texts[i / 4]);
        sample.text = (const uint32_t *)text->data;
        sample.length = text->len;
        sample.flags =
            i % 4 == 3 ? HB_BUFFER_FLAG_PRODUCE_UNSAFE_TO_CONCAT : HB_BUFFER_FLAG_DEFAULT;
        judge_expect(judge, judge_against_stock, &sample);
    }
    hb_font_destroy(sample.font);
}

/* ot is no judge here: its plan keeps the halant glyph of whichever font came first. */
static void test_fonts_share_a_face(void)
{
    hb_font_t *plain = font_open("devanagari");
    hb_font_t *fonts[] = {plain, font_derive(plain, "swapped"), font_derive(plain, "no-094D"),
                          font_derive(plain, "no-25CC"), font_derive(plain, "wght=900")};
    g_autoptr(Judge) judge = judge_new();
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (unsigned round = 0; round < 20000 / test_stride(); round++) {
        uint32_t text[4];
        Sample sample = {.text = text,
                         .length = random_text(scripts, random, text, G_N_ELEMENTS(text)),
                         .script = HB_SCRIPT_DEVANAGARI};
        for (size_t i = 0; i < G_N_ELEMENTS(fonts); i++) {
            sample.font = fonts[(round + i) % G_N_ELEMENTS(fonts)];
            judge_expect(judge, judge_other_profiles, &sample);
        }
    }
    for (size_t i = 0; i < G_N_ELEMENTS(fonts); i++)
        hb_font_destroy(fonts[i]);
}

/* So many syllables that end alike that some have the slot of one in the table. */
static void test_hashes_collide(void)
{
    uint32_t text[14] = {[10] = 0x0915, 0x094D, 0x0916, 0x0940};
    Sample sample = {
        .font = font_open("devanagari-bare"), .text = text, .length = G_N_ELEMENTS(text)};
    hb_buffer_t *buffer = hb_buffer_create();
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (unsigned round = 0; round < 2000000 / test_stride(); round++) {
        for (unsigned i = 0; i < sample.length - 4; i++)
            text[i] = i % 2 ? 0x094D : (uint32_t)g_rand_int_range(random, 0x0915, 0x0929);
        sample_shape(&sample, "akshara", buffer);
        const hb_glyph_info_t *infos = hb_buffer_get_glyph_infos(buffer, NULL);
        for (unsigned i = 0; i < sample.length; i++) {
            hb_codepoint_t glyph = 0;
            hb_font_get_nominal_glyph(sample.font, text[i], &glyph);
            g_assert_cmpuint(infos[i].codepoint, ==, glyph);
        }
    }
    hb_buffer_destroy(buffer);
    hb_font_destroy(sample.font);
}

/* A piece is looked up by its last four characters, in 16 bits each. */
static void test_pieces_end_alike(void)
{
    static const char *const texts[] = {"0915 11303",
                                        "0915 1133C",
                                        "0915 1303",
                                        "0915 FFFF",
                                        "0915 0020 11B00 0902",
                                        "0915 0020 1F600 0902",
                                        "0915 0020 FFFF 0902",
                                        "0915 0020 10915",
                                        "0915 0020 0915",
                                        "0915 0020 0000 0902",
                                        "0915 094D 0916 094D 0917 0940",
                                        "0918 094D 0916 094D 0917 0940"};
    hb_font_t *font = font_open("devanagari");
    g_autoptr(Judge) judge = judge_new();
    for (unsigned i = 0; i < 3 * G_N_ELEMENTS(texts); i++) {
        g_autoptr(GArray) text = parse_code_points(texts[i % G_N_ELEMENTS(texts)]);
        Sample sample = sample_of(font, text, "Deva");
        judge_expect(judge, judge_other_profiles, &sample);
    }
    hb_font_destroy(font);
}

/* Text is cut a batch of pieces at a time. Here a batch ends at each place in a conjunct. */
static void test_long_text(void)
{
    hb_font_t *font = font_open("devanagari");
    g_autoptr(Judge) judge = judge_new();
    g_autoptr(GArray) conjunct = parse_code_points("0930 094D 0915 094D 0937 093F 0902");
    for (unsigned letters = 1; letters < 280; letters++) {
        g_autoptr(GArray) text = g_array_new(FALSE, FALSE, sizeof(uint32_t));
        while (text->len < letters)
            g_array_append_val(text, (uint32_t){0x0915});
        g_array_append_vals(text, conjunct->data, conjunct->len);
        Sample sample = sample_of(font, text, "Deva");
        judge_expect(judge, judge_other_profiles, &sample);
    }
    hb_font_destroy(font);
}

static gboolean succeeds(const Sample *sample, const char *shaper, hb_buffer_t *buffer)
{
    const char *shapers[] = {shaper, NULL};
    sample_fill(sample, buffer);
    return hb_shape_full(sample->font, buffer, NULL, 0, shapers) &&
           hb_buffer_allocation_successful(buffer);
}

static void test_buffer_limits(void)
{
    hb_font_t *font = font_open("devanagari-greedy");
    hb_buffer_t *stock = hb_buffer_create();
    hb_buffer_t *ours = hb_buffer_create();
    unsigned outcomes[2] = {0};
    for (uint32_t letter = 0x0915; letter <= 0x0917; letter++) {
        g_autoptr(GArray) text = g_array_new(FALSE, FALSE, sizeof letter);
        for (unsigned length = 1; length < 600; length += length / 2 + 1) {
            while (text->len < length)
                g_array_append_val(text, letter);
            Sample sample = sample_of(font, text, "Deva");
            gboolean fits = succeeds(&sample, "ot", stock);
            g_assert_cmpint(succeeds(&sample, "akshara_stock", ours), ==, fits);
            g_assert_true(!fits || results_equal(stock, ours));
            outcomes[fits]++;
        }
    }
    g_assert_true(outcomes[0] && outcomes[1]);
    hb_buffer_destroy(stock);
    hb_buffer_destroy(ours);
    hb_font_destroy(font);
}

/* Every pair of these letters around a space, often enough to be remembered. */
static void test_lookups_see_spaces(void)
{
    hb_font_t *font = font_open("devanagari-spaces");
    g_autoptr(Judge) judge = judge_new();
    for (unsigned i = 0; i < 3 * 12 * 12; i++) {
        const uint32_t text[] = {0x092E, 0x0915 + i % 12, ' ', 0x0915 + i / 12 % 12, 0x092E};
        for (unsigned length = 2; length <= G_N_ELEMENTS(text); length++)
            judge_expect(judge, judge_other_profiles,
                         &(Sample){.font = font, .text = text, .length = length});
    }
    hb_font_destroy(font);
}

static void test_nested_lookup_skips_bases(void)
{
    hb_font_t *font = font_open("devanagari-far");
    hb_buffer_t *buffer = hb_buffer_create();
    g_autoptr(Judge) judge = judge_new();
    for (unsigned between = 0; between < 3 * 32; between++) {
        g_autoptr(GArray) text = parse_code_points("0915 0947");
        for (unsigned i = 0; i < between % 32; i++)
            g_array_append_val(text, (uint32_t){0x0916});
        g_array_append_vals(text, (uint32_t[]){0x0917, 0x0902}, 2);
        Sample sample = sample_of(font, text, "Deva");
        judge_expect(judge, judge_against_stock, &sample);
        judge_expect(judge, judge_other_profiles, &sample);
        /* Under the rule stay-in-syllable, nothing ligates at any distance. */
        sample_shape(&sample, between % 2 ? "akshara" : "akshara_windows", buffer);
        g_assert_cmpuint(hb_buffer_get_length(buffer), ==, text->len);
    }
    hb_buffer_destroy(buffer);
    hb_font_destroy(font);
}

static void change_font(hb_font_t *font, unsigned choice)
{
    const hb_variation_t weight = {HB_TAG('w', 'g', 'h', 't'), 400 + 100.0F * (float)(choice % 5)};
    switch (choice / 5 % 5) {
    case 0:
        hb_font_set_scale(font, 1000 << choice % 5 * 4, choice % 2 ? 1000 : -777);
        break;
    case 1:
        hb_font_set_ppem(font, choice % 5 * 6, choice % 2 * 12);
        break;
    case 2:
        hb_font_set_synthetic_slant(font, 0.1F * (float)(choice % 3));
        break;
    case 3:
#if HB_VERSION_ATLEAST(7, 0, 0)
        hb_font_set_synthetic_bold(font, 0.02F * (float)(choice % 3), 0.01F, choice % 2);
#endif
        break;
    default:
        hb_font_set_variations(font, &weight, 1);
    }
}

static void test_font_changes(const void *label)
{
    g_autofree char *path = strchr(label, ' ') ? installed_font(label) : g_strdup(label);
    g_autoptr(GPtrArray) lines = read_corpus("sentences", "Deva");
    hb_font_t *font = font_open(path);
    g_autoptr(Judge) judge = judge_new();
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (unsigned round = 0; round < 400; round++) {
        change_font(font, g_rand_int_range(random, 0, 25));
        for (unsigned i = 0; i < 12; i++) {
            Sample sample = sample_of(font, lines->pdata[100 + i % 4], "Deva");
            judge_expect(judge, judge_other_profiles, &sample);
        }
    }
    hb_font_destroy(font);
}

static GArray *long_conjunct(GRand *random)
{
    GArray *text = g_array_new(FALSE, FALSE, sizeof(uint32_t));
    for (unsigned i = 0; i < 15; i++) {
        const uint32_t character = i % 2 ? 0x094D : g_rand_int_range(random, 0x0915, 0x0929);
        g_array_append_val(text, character);
    }
    return text;
}

/* Returns the share of the characters that had to be learnt. */
static double shape_conjuncts(hb_font_t *font, unsigned count)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    hb_buffer_t *buffer = hb_buffer_create();
    for (unsigned i = 0; i < count; i++) {
        g_autoptr(GArray) text = long_conjunct(random);
        Sample sample = sample_of(font, text, "Deva");
        sample_shape(&sample, "akshara", buffer);
    }
    uint64_t hits = 0;
    uint64_t misses = 0;
    akshara_private_get_cache_counts(buffer, &hits, &misses);
    hb_buffer_destroy(buffer);
    return (double)misses / (15.0 * count);
}

static void test_heals(void)
{
    g_autofree char *path = installed_font("Noto Sans Devanagari");
    g_setenv("AKSHARA_CACHE_KIB", "400", TRUE);
    for (unsigned count = 6000; count < 30000; count += 5000) {
        hb_font_t *font = font_open(path);
        g_assert_cmpfloat(shape_conjuncts(font, count), <, 0.08);
        hit_rate_in(font, "Deva");
        g_assert_cmpfloat(hit_rate_in(font, "Deva"), >, 0.9);
        hb_font_destroy(font);
    }
    g_unsetenv("AKSHARA_CACHE_KIB");
}

static void test_idle_plans_give_way(void)
{
    g_setenv("AKSHARA_CACHE_TOTAL_KIB", "1024", TRUE);
    g_autofree char *path = installed_font("Noto Serif Devanagari");
    g_autoptr(GPtrArray) fonts = g_ptr_array_new_with_free_func((GDestroyNotify)hb_font_destroy);
    for (unsigned i = 0; i < 12; i++) {
        g_ptr_array_add(fonts, font_open(path));
        g_assert_cmpfloat(hit_rate_in(fonts->pdata[i], "Deva"), >, 0.85);
    }
    g_unsetenv("AKSHARA_CACHE_TOTAL_KIB");
}

typedef struct {
    hb_font_t **fonts;
    const Script *script;
    const GPtrArray *lines;
    unsigned first;
} Job;

static void *compare_lines(void *data)
{
    const Job *job = data;
    hb_buffer_t *plain = hb_buffer_create();
    hb_buffer_t *cached = hb_buffer_create();
    for (unsigned i = 0; i < 600; i++) {
        Sample sample =
            sample_of(job->fonts[i / 50 % 2], job->lines->pdata[(job->first + i) % job->lines->len],
                      job->script->tag);
        sample_shape(&sample, "akshara", cached);
        sample_shape_by_rules(&sample, akshara_shaper_get_rules("akshara"), plain);
        g_assert_true(results_equal(plain, cached));
    }
    hb_buffer_destroy(plain);
    hb_buffer_destroy(cached);
    return NULL;
}

/* They start together on fresh faces, so that they race to make the plans and to fill their tables.
 * With little memory, caches are dropped as full, and for each other. */
static void test_threads(const void *data)
{
    static const char *const totals[] = {"16384", "48", "100"};
    const Script *script = data;
    g_autoptr(GPtrArray) paths = installed_fonts(script);
    g_autoptr(GPtrArray) lines = read_corpus("sentences", script->tag);
    for (unsigned round = 0; round < G_N_ELEMENTS(totals); round++) {
        g_setenv("AKSHARA_CACHE_TOTAL_KIB", totals[round], TRUE);
        hb_font_t *fonts[] = {font_open(paths->pdata[0]), font_open(paths->pdata[paths->len - 1])};
        Job jobs[4];
        GThread *threads[G_N_ELEMENTS(jobs)];
        for (unsigned i = 0; i < G_N_ELEMENTS(jobs); i++) {
            jobs[i] = (Job){fonts, script, lines, i / 2 * 300};
            threads[i] = g_thread_new(NULL, compare_lines, &jobs[i]);
        }
        for (unsigned i = 0; i < G_N_ELEMENTS(jobs); i++)
            g_thread_join(threads[i]);
        hb_font_destroy(fonts[0]);
        hb_font_destroy(fonts[1]);
    }
    g_unsetenv("AKSHARA_CACHE_TOTAL_KIB");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_unsetenv("AKSHARA_CACHE_KIB");
    g_test_add_func("/is-used", test_is_used);
    g_test_add_func("/ranges", test_ranges);
    g_test_add_func("/old-kern-table", test_old_kern_table);
    g_test_add_func("/fonts-share-a-face", test_fonts_share_a_face);
    g_test_add_func("/hashes-collide", test_hashes_collide);
    g_test_add_func("/pieces-end-alike", test_pieces_end_alike);
    g_test_add_func("/long-text", test_long_text);
    g_test_add_func("/buffer-limits", test_buffer_limits);
    g_test_add_func("/lookups-see-spaces", test_lookups_see_spaces);
    g_test_add_func("/nested-lookup-skips-bases", test_nested_lookup_skips_bases);
    g_test_add_data_func("/font-changes/variable", "devanagari", test_font_changes);
    g_test_add_data_func("/font-changes/real", "Noto Serif Devanagari", test_font_changes);
    g_test_add_func("/heals", test_heals);
    g_test_add_func("/idle-plans-give-way", test_idle_plans_give_way);
    add_script_tests("/threads", SCRIPT_COUNT, test_threads);
    return g_test_run();
}
