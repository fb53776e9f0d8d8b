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

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_script_tests("/sentences", STOCK_SCRIPT_COUNT, test_sentences);
    add_script_tests("/aspell", STOCK_SCRIPT_COUNT, test_aspell);
    /* The first five scripts have a list. */
    add_script_tests("/wikipedia", 5, test_wikipedia);
    return g_test_run();
}
