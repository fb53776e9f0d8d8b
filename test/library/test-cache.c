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

static double hit_rate(const char *family, const char *script)
{
    g_autofree char *path = installed_font(family);
    g_autoptr(GPtrArray) lines = read_corpus("sentences", script);
    hb_font_t *font = font_open(path);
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
    hb_font_destroy(font);
    return (double)hits / (double)characters;
}

/* These fonts have lookups that cross syllables. */
static void test_is_used(void)
{
    g_assert_cmpfloat(hit_rate("Noto Serif Devanagari", "Deva"), >, 0.85);
    g_assert_cmpfloat(hit_rate("Noto Serif Bengali", "Beng"), >, 0.85);
    g_assert_cmpfloat(hit_rate("Noto Sans Gurmukhi", "Guru"), >, 0.85);
    g_assert_cmpfloat(hit_rate("Noto Sans Oriya", "Orya"), >, 0.85);
    g_assert_cmpfloat(hit_rate("Rasa", "Gujr"), >, 0.85);
    g_setenv("AKSHARA_CACHE_KIB", "0", TRUE);
    g_assert_cmpfloat(hit_rate("Rasa", "Gujr"), ==, 0);
    g_unsetenv("AKSHARA_CACHE_KIB");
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

/* So many syllables of one length that some have the hash of one in the table. Shorter ones are
 * too few to share 32 bits. */
static void test_hashes_collide(void)
{
    uint32_t text[14];
    Sample sample = {
        .font = font_open("devanagari-bare"), .text = text, .length = G_N_ELEMENTS(text)};
    hb_buffer_t *buffer = hb_buffer_create();
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (unsigned round = 0; round < 2000000 / test_stride(); round++) {
        for (unsigned i = 0; i < sample.length; i++)
            text[i] = i % 2 ? 0x094D : (uint32_t)g_rand_int_range(random, 0x0915, 0x0929);
        text[sample.length - 1] = (uint32_t)g_rand_int_range(random, 0x0940, 0x094D);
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

typedef struct {
    hb_font_t *font;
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
        Sample sample = sample_of(job->font, job->lines->pdata[(job->first + i) % job->lines->len],
                                  job->script->tag);
        sample_shape(&sample, "akshara_stock", cached);
        sample_shape_by_rules(&sample, akshara_shaper_get_rules("akshara_stock"), plain);
        g_assert_true(results_equal(plain, cached));
    }
    hb_buffer_destroy(plain);
    hb_buffer_destroy(cached);
    return NULL;
}

/* They start together on a fresh face, so that they race to make the plan and to fill its table. */
static void test_threads(const void *data)
{
    const Script *script = data;
    g_autoptr(GPtrArray) paths = installed_fonts(script);
    g_autoptr(GPtrArray) lines = read_corpus("sentences", script->tag);
    for (unsigned round = 0; round < 2; round++) {
        g_setenv("AKSHARA_CACHE_KIB", round ? "40" : "2048", TRUE);
        hb_font_t *font = font_open(paths->pdata[round ? paths->len - 1 : 0]);
        Job jobs[4];
        GThread *threads[G_N_ELEMENTS(jobs)];
        for (unsigned i = 0; i < G_N_ELEMENTS(jobs); i++) {
            jobs[i] = (Job){font, script, lines, i / 2 * 300};
            threads[i] = g_thread_new(NULL, compare_lines, &jobs[i]);
        }
        for (unsigned i = 0; i < G_N_ELEMENTS(jobs); i++)
            g_thread_join(threads[i]);
        hb_font_destroy(font);
    }
    g_unsetenv("AKSHARA_CACHE_KIB");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_unsetenv("AKSHARA_CACHE_KIB");
    g_test_add_func("/is-used", test_is_used);
    g_test_add_func("/fonts-share-a-face", test_fonts_share_a_face);
    g_test_add_func("/hashes-collide", test_hashes_collide);
    g_test_add_func("/buffer-limits", test_buffer_limits);
    add_script_tests("/threads", SCRIPT_COUNT, test_threads);
    return g_test_run();
}
