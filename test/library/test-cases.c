/* Runs the lines of cases/. A line is one of
 *
 *     FONT; OPTIONS; CODE POINTS; EXPECTED
 *     FONT; --rule=NAME OPTIONS; CODE POINTS; EXPECTED; WITHOUT THE RULE
 *
 * The first must hold in akshara_stock and akshara, the second in every shaper that has the rule.
 * Results are written as hb-shape prints them; what they leave out is not compared.
 */
#include "support/fonts.h"
#include "support/judge.h"

#include <stdlib.h>
#include <string.h>

enum {
    FONT,
    OPTIONS,
    TEXT,
    EXPECTED,
    WITHOUT_RULE
};

#if TEST_HAS_TRIALS
static const char *const shapers[] = {"akshara_stock", "akshara", "akshara_windows"};
#else
static const char *const shapers[] = {"akshara_stock"};
#endif
static const char rule_option[] = "--rule=";

/* A case without a rule is not for akshara_windows, unless it has this. */
static const char windows_option[] = "--windows";

static hb_buffer_serialize_flags_t detail_of(const char *expected)
{
    if (strchr(expected, '+'))
        return HB_BUFFER_SERIALIZE_FLAG_GLYPH_FLAGS;
    if (!strchr(expected, '='))
        return HB_BUFFER_SERIALIZE_FLAG_NO_POSITIONS | HB_BUFFER_SERIALIZE_FLAG_NO_CLUSTERS;
    return HB_BUFFER_SERIALIZE_FLAG_NO_POSITIONS |
           (strchr(expected, '#') ? HB_BUFFER_SERIALIZE_FLAG_GLYPH_FLAGS : 0);
}

static void expect(const char *line, const char *who, const Sample *sample, hb_buffer_t *buffer,
                   const char *expected)
{
    g_autofree char *actual = result_to_string(buffer, sample->font, detail_of(expected));
    if (!g_str_equal(actual, expected)) {
        g_printerr("%s\n# %s gives %s\n", line, who, actual);
        g_test_fail();
    }
}

static akshara_rules_t parse_options(Sample *sample, const char *field)
{
    akshara_rules_t rule = 0;
    g_auto(GStrv) options = g_strsplit(field, " ", -1);
    for (char **option = options; *option; option++) {
        if (g_str_has_prefix(*option, rule_option))
            rule = akshara_rule_from_string(*option + strlen(rule_option));
        if (!sample_parse_option(sample, *option) && !g_str_equal(*option, windows_option) &&
            !(rule && g_str_has_prefix(*option, rule_option)))
            g_error("unknown option %s", *option);
    }
    return rule;
}

static void run_case(const char *line, hb_buffer_t *buffer)
{
    g_auto(GStrv) fields = g_strsplit(line, ";", -1);
    for (char **field = fields; *field; field++)
        g_strstrip(*field);
    g_assert_cmpuint(g_strv_length(fields), >, EXPECTED);
    g_autoptr(GArray) text = parse_code_points(fields[TEXT]);
    Sample sample = {
        .font = font_open(fields[FONT]), .text = (const uint32_t *)text->data, .length = text->len};
    akshara_rules_t rule = parse_options(&sample, fields[OPTIONS]);
    g_assert_cmpint(!rule, ==, !fields[WITHOUT_RULE]);
    g_assert_cmpstr(fields[EXPECTED], !=, fields[WITHOUT_RULE]);

    /* A host that confines contexts itself cannot be told not to. */
    akshara_rules_t built_in =
        akshara_rule_from_string("context-in-syllable") & ~fixes_that_host_lacks();
    gboolean first = TRUE;
    for (size_t i = 0; i < G_N_ELEMENTS(shapers); i++) {
        akshara_rules_t rules = akshara_shaper_get_rules(shapers[i]);
        if (rule ? !(rules & rule)
                 : g_str_equal(shapers[i], "akshara_windows") &&
                       !strstr(fields[OPTIONS], windows_option))
            continue;
        /* The plain way, then learning, then from memory. */
        for (unsigned call = 0; call < 3; call++) {
            sample_shape(&sample, shapers[i], buffer);
            expect(line, shapers[i], &sample, buffer, fields[EXPECTED]);
        }
        if ((rule & ~built_in) && first) {
            sample_shape_by_rules(&sample, rules & ~rule, buffer);
            expect(line, "leaving the rule out", &sample, buffer, fields[WITHOUT_RULE]);
        }
        first = FALSE;
    }
    hb_font_destroy(sample.font);
}

static char *read_source(const char *folder, const char *name)
{
    g_autofree char *path = g_build_filename(TEST_SOURCE, folder, name, NULL);
    char *contents = NULL;
    if (!g_file_get_contents(path, &contents, NULL, NULL))
        g_error("cannot read %s", path);
    return contents;
}

static void test_file(const void *name)
{
    g_autofree char *contents = read_source("cases", name);
    g_auto(GStrv) lines = g_strsplit(contents, "\n", -1);
    hb_buffer_t *buffer = hb_buffer_create();
    unsigned count = 0;
    for (char **line = lines; *line; line++) {
        if (**line && **line != '#') {
            run_case(*line, buffer);
            count++;
        }
    }
    hb_buffer_destroy(buffer);
    g_test_message("%u cases", count);
    g_assert_cmpuint(count, >, 0);
}

static void test_each_rule_has_a_case_and_a_row(void)
{
    g_autofree char *cases = read_source("cases", "rules.txt");
    g_autofree char *manual = read_source("../docs", "profiles.md");
    akshara_rules_t all =
        akshara_shaper_get_rules("akshara") | akshara_shaper_get_rules("akshara_windows");
    g_assert_cmpuint(all, !=, 0);
    for (akshara_rules_t rule = 1; rule & all; rule <<= 1) {
        g_autofree char *option = g_strconcat(rule_option, akshara_rule_to_string(rule), NULL);
        g_autofree char *row = g_strdup_printf("\n| `%s` |", akshara_rule_to_string(rule));
        if (!strstr(cases, option) || !strstr(manual, row))
            g_test_fail_printf("%s lacks a case or a row", akshara_rule_to_string(rule));
    }
}

#ifdef TEST_STOCK_ABORTS
/* In this build, this stands in for the stock Indic shaper's table of hooks. */
void (*const stock_hooks[16])(void) __asm__("_hb_ot_shaper_indic") = {
    abort, abort, abort, abort, abort, abort, abort, abort, abort};

static void test_stock_aborts(void)
{
    if (g_test_subprocess()) {
        Sample sample = {.font = font_open("devanagari"), .text = &scripts[0].ka, .length = 1};
        sample_shape(&sample, "ot", hb_buffer_create());
        _Exit(0);
    }
    g_test_trap_subprocess(NULL, 0, 0);
    g_test_trap_assert_failed();
}
#endif

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
#ifdef TEST_STOCK_ABORTS
    g_test_add_func("/stock-aborts", test_stock_aborts);
#endif
    g_autoptr(GDir) folder = g_dir_open(TEST_SOURCE "/cases", 0, NULL);
    for (const char *name; (name = g_dir_read_name(folder));) {
        g_autofree char *path = g_strconcat("/cases/", name, NULL);
        g_test_add_data_func_full(path, g_strdup(name), test_file, g_free);
    }
    g_test_add_func("/each-rule", test_each_rule_has_a_case_and_a_row);
    return g_test_run();
}
