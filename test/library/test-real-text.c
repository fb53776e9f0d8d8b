/* akshara_stock against ot on real text, with every installed font for each script. */
#include "support/fonts.h"
#include "support/judge.h"

static void compare_lines(const Script *script, GPtrArray *lines)
{
    g_autoptr(GPtrArray) paths = installed_fonts(script);
    g_autoptr(Judge) judge = judge_new();
    g_assert_cmpuint(paths->len, >, 1);
    g_test_message("%u fonts", paths->len);
    unsigned stride = test_stride();
    for (unsigned f = 0; f < paths->len; f++) {
        Sample sample = {.font = font_open(paths->pdata[f]), .script = script_code(script)};
        for (unsigned i = f % stride; i < lines->len; i += stride) {
            const GArray *line = lines->pdata[i];
            sample.text = (const uint32_t *)line->data;
            sample.length = line->len;
            judge_expect(judge, judge_against_stock, &sample);
        }
        hb_font_destroy(sample.font);
    }
    g_ptr_array_unref(lines);
}

static void test_sentences(const void *data)
{
    const Script *script = data;
    compare_lines(script, read_corpus("sentences", script->tag));
}

static void test_aspell(const void *data)
{
    const Script *script = data;
    compare_lines(script, read_corpus("words", script->tag));
}

static void test_wikipedia(const void *data)
{
    const Script *script = data;
    g_autofree char *path = g_strdup_printf("%s/words/%s.txt", TEST_SHARED, script->wikipedia);
    GPtrArray *lines = read_lines(path);
    if (lines)
        compare_lines(script, lines);
    else
        g_test_skip("the shared folder is absent");
}

/* Letters with one matra at most, and conjuncts, as opposed to the slips of people who type. */
static gboolean is_well_spelt(const GArray *word)
{
    static const char pattern[] = "^(([අ-ඖ]|[ක-ෆ]((්\\x{200D}?|\\x{200D}්)[ක-ෆ])*(්|[ා-ෳ])?)[ංඃ]?)+$";
    g_autofree char *text =
        g_ucs4_to_utf8((const gunichar *)word->data, word->len, NULL, NULL, NULL);
    return g_regex_match_simple(pattern, text, 0, 0);
}

static char *drawn(const Sample *sample, const char *shaper, hb_buffer_t *buffer)
{
    sample_shape(sample, shaper, buffer);
    return result_to_string(buffer, sample->font, HB_BUFFER_SERIALIZE_FLAG_NO_CLUSTERS);
}

/* Stock shapes Sinhala with another model, which agrees with ours on all that is well spelt. */
static void test_sinhala(const void *family)
{
    g_autoptr(GPtrArray) words = read_lines(TEST_SHARED "/words/si.txt");
    if (!words) {
        g_test_skip("the shared folder is absent");
        return;
    }
    g_autofree char *path = installed_font(family);
    Sample sample = {.font = font_open(path), .script = HB_SCRIPT_SINHALA};
    hb_buffer_t *buffer = hb_buffer_create();
    unsigned totals[2] = {0};
    unsigned differing[2] = {0};
    for (unsigned i = 0; i < words->len; i += test_stride()) {
        const GArray *word = words->pdata[i];
        sample.text = (const uint32_t *)word->data;
        sample.length = word->len;
        g_autofree char *stock = drawn(&sample, "ot", buffer);
        g_autofree char *untouched = drawn(&sample, "akshara_stock", buffer);
        g_autofree char *ours = drawn(&sample, "akshara", buffer);
        g_assert_cmpstr(untouched, ==, stock);
        gboolean well_spelt = is_well_spelt(word);
        totals[well_spelt]++;
        differing[well_spelt] += !g_str_equal(ours, stock);
    }
    g_test_message("%u of %u well-spelt words differ, and %u of %u others", differing[1], totals[1],
                   differing[0], totals[0]);
    g_assert_cmpuint(totals[1] / 20, >, totals[0]);
    g_assert_cmpuint(differing[1], <=, totals[1] / 1000);
    hb_buffer_destroy(buffer);
    hb_font_destroy(sample.font);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_script_tests("/sentences", STOCK_SCRIPT_COUNT, test_sentences);
    add_script_tests("/aspell", STOCK_SCRIPT_COUNT, test_aspell);
    /* The first five scripts have a list. */
    add_script_tests("/wikipedia", 5, test_wikipedia);
    g_test_add_data_func("/sinhala/sans", "Noto Sans Sinhala", test_sinhala);
    g_test_add_data_func("/sinhala/serif", "Noto Serif Sinhala", test_sinhala);
    return g_test_run();
}
