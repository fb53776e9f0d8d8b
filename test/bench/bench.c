/* The benchmark. docs/performance.md gives its method.
 *
 *     bench [PART]...
 *
 * The parts are those of main().
 */
#include "support/fonts.h"
#include "support/sample.h"
#include "toolkits.h"

#include <akshara-private.h>

#include <math.h>
#include <string.h>
#include <time.h>

enum {
    ROUNDS = 5,
    THREAD_ROUNDS = 15,
    MOST_WORDS = 30000,
    CONJUNCTS = 6000,
    RANDOM_SEQUENCES = 20000
};

typedef struct {
    const char *family;
    const char *script;
    const char *language;
} Subject;

static const Subject subjects[] = {
    {"Noto Sans Devanagari", "Deva", NULL}, {"Noto Sans Bengali", "Beng", NULL},
    {"Noto Sans Gurmukhi", "Guru", NULL},   {"Noto Sans Gujarati", "Gujr", NULL},
    {"Noto Sans Oriya", "Orya", NULL},      {"Noto Sans Tamil", "Taml", NULL},
    {"Noto Sans Telugu", "Telu", NULL},     {"Noto Sans Kannada", "Knda", NULL},
    {"Noto Sans Malayalam", "Mlym", NULL},  {"Noto Serif Devanagari", "Deva", NULL},
    {"Lohit Devanagari", "Deva", NULL},     {"Lohit Kannada", "Knda", NULL},
    {"Lohit Odia", "Orya", NULL},
};
/* Nearly every conjunct of these is put on trial, and many are corrected. */
static const Subject corrected[] = {{"FreeSans", "Mlym", NULL},
                                    {"FreeSerif", "Orya", NULL},
                                    {"FreeSerif", "Beng", NULL},
                                    {"FreeSerif", "Deva", NULL},
                                    {"Gubbi", "Knda", NULL}};
/* Files are in the shared folder. Martel's Nepali is in doubt and found sound, and Noto's Marathi
 * only has letters of its own. */
static const Subject languages[] = {
    {"Yatra-Regular.ttf", "Deva", "mr"},   {"Martel-Regular.ttf", "Deva", "mr"},
    {"Eczar-VF.ttf", "Deva", "mr"},        {"Kadwa-Regular.otf", "Deva", "mr"},
    {"Jaini-Regular.ttf", "Deva", "mr"},   {"Martel-Regular.ttf", "Deva", "ne"},
    {"Noto Sans Devanagari", "Deva", "mr"}};
static const Subject zigzags[] = {{"zigzag", "Deva", NULL}};
static const Subject other_scripts[] = {{"Noto Sans", "Latn", NULL},
                                        {"Noto Sans Arabic", "Arab", NULL},
                                        {"Droid Sans Fallback", "Hani", NULL}};

typedef struct {
    hb_blob_t *blob;
    hb_segment_properties_t properties;
    GPtrArray *lines;
    unsigned lines_per_face; /* Zero for all. */
    gboolean plan_per_line;
    gboolean own_functions; /* HarfBuzz's font functions, which few applications use. */
    gboolean foreign_unicode;
    hb_buffer_flags_t flags;
    hb_buffer_cluster_level_t cluster_level;
    enum {
        NO_RANGE,
        PART_OF_LINE,
        LETTER_SPACING
    } range;
    const char *rival; /* The shaper to compare with, if it is not ot. */
    gboolean against_harfrust;
    GPtrArray *earlier_lines; /* Shaped before the clock starts, if there are any. */
} Work;

typedef struct {
    double seconds;
    double hit_rate;
    size_t bytes;
} Pass;

static double read_clock(clockid_t clock)
{
    struct timespec time;
    clock_gettime(clock, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

/* The thread's own time, so that other programs' turns on the processor do not count. */
static double now(void)
{
    return read_clock(CLOCK_THREAD_CPUTIME_ID);
}

static char *path_of(const Subject *subject)
{
    if (strchr(subject->family, '.'))
        return g_build_filename(TEST_SHARED, "fonts", subject->family, NULL);
    return g_ascii_islower(subject->family[0]) ? font_path("devanagari-zigzag")
                                               : installed_font(subject->family);
}

static Work work_for(const Subject *subject, GPtrArray *lines)
{
    g_autofree char *path = path_of(subject);
    Work work = {.blob = hb_blob_create_from_file(path), .lines = lines};
    work.properties.language = hb_language_from_string(subject->language, -1);
    work.properties.direction =
        hb_script_get_horizontal_direction(hb_script_from_string(subject->script, -1));
    work.properties.script = hb_script_from_string(subject->script, -1);
    return work;
}

static void work_clear(Work *work)
{
    hb_blob_destroy(work->blob);
    g_ptr_array_unref(work->lines);
    g_clear_pointer(&work->earlier_lines, g_ptr_array_unref);
}

static hb_bool_t ask_parent(hb_font_t *font, G_GNUC_UNUSED void *font_data,
                            hb_codepoint_t character, hb_codepoint_t *glyph,
                            G_GNUC_UNUSED void *user_data)
{
    return hb_font_get_nominal_glyph(hb_font_get_parent(font), character, glyph);
}

/* As Pango does, it gives a sub-font a function of its own for mapping characters. */
static hb_font_t *fresh_font(const Work *work)
{
    hb_face_t *face = hb_face_create(work->blob, 0);
    hb_font_t *font = hb_font_create(face);
    hb_face_destroy(face);
    if (work->own_functions)
        return font;
    hb_font_t *sub_font = hb_font_create_sub_font(font);
    hb_font_funcs_t *functions = hb_font_funcs_create();
    hb_font_funcs_set_nominal_glyph_func(functions, ask_parent, NULL, NULL);
    hb_font_set_funcs(sub_font, functions, NULL, NULL);
    hb_font_funcs_destroy(functions);
    hb_font_destroy(font);
    return sub_font;
}

static void shape_line(const Work *work, hb_font_t *font, const char *shaper, const GArray *line,
                       hb_buffer_t *buffer)
{
    const char *shapers[] = {shaper, NULL};
    hb_buffer_clear_contents(buffer);
    hb_buffer_add_codepoints(buffer, (const uint32_t *)line->data, (int)line->len, 0, -1);
    hb_buffer_set_segment_properties(buffer, &work->properties);
    hb_buffer_set_flags(buffer, work->flags);
    hb_buffer_set_cluster_level(buffer, work->cluster_level);
    const hb_feature_t part = {HB_TAG('k', 'e', 'r', 'n'), 0, line->len / 3, 2 * line->len / 3};
    const hb_feature_t spacing[] = {{HB_TAG('l', 'i', 'g', 'a'), 0, 0, line->len},
                                    {HB_TAG('c', 'l', 'i', 'g'), 0, 0, line->len},
                                    {HB_TAG('d', 'l', 'i', 'g'), 0, 0, line->len},
                                    {HB_TAG('h', 'l', 'i', 'g'), 0, 0, line->len}};
    if (!work->plan_per_line) {
        if (work->range == LETTER_SPACING)
            hb_shape_full(font, buffer, spacing, G_N_ELEMENTS(spacing), shapers);
        else
            hb_shape_full(font, buffer, &part, work->range == PART_OF_LINE, shapers);
        return;
    }
    hb_shape_plan_t *plan =
        hb_shape_plan_create(hb_font_get_face(font), &work->properties, NULL, 0, shapers);
    hb_shape_plan_execute(plan, font, buffer, NULL, 0);
    hb_shape_plan_destroy(plan);
}

static unsigned long characters_in(const Work *work)
{
    unsigned long count = 0;
    for (unsigned i = 0; i < work->lines->len; i++)
        count += ((const GArray *)work->lines->pdata[i])->len;
    return count;
}

static Pass run_pass(const Work *work, const char *shaper)
{
    hb_buffer_t *buffer = hb_buffer_create();
    hb_font_t *font = work->earlier_lines ? fresh_font(work) : NULL;
    const Work earlier = {.properties = work->properties};
    for (unsigned i = 0; font && i < work->earlier_lines->len; i++)
        shape_line(&earlier, font, shaper, work->earlier_lines->pdata[i], buffer);
    hb_unicode_funcs_t *unicode = hb_unicode_funcs_create(hb_unicode_funcs_get_default());
    if (work->foreign_unicode)
        hb_buffer_set_unicode_funcs(buffer, unicode);
    hb_unicode_funcs_destroy(unicode);
    double start = now();
    for (unsigned i = 0; i < work->lines->len; i++) {
        if (!font || (work->lines_per_face && i % work->lines_per_face == 0)) {
            hb_font_destroy(font);
            font = fresh_font(work);
        }
        shape_line(work, font, shaper, work->lines->pdata[i], buffer);
    }
    Pass pass = {.seconds = now() - start};

    uint64_t hits = 0;
    uint64_t misses = 0;
    akshara_private_get_cache_counts(buffer, &hits, &misses);
    pass.hit_rate = (double)hits / (double)characters_in(work);
    const char *shapers[] = {shaper, NULL};
    hb_shape_plan_t *plan =
        hb_shape_plan_create_cached(hb_font_get_face(font), &work->properties, NULL, 0, shapers);
    pass.bytes = akshara_private_get_plan_size(plan);
    hb_shape_plan_destroy(plan);
    hb_font_destroy(font);
    hb_buffer_destroy(buffer);
    return pass;
}

/* Alternates the two shapers, and takes the best pass of each. Returns the ratio. */
static double measure(const Subject *subject, Work work)
{
    Pass stock = {.seconds = INFINITY};
    Pass ours = stock;
    for (unsigned round = 0; round < ROUNDS; round++) {
        Pass pass = run_pass(&work, work.rival ? work.rival : "ot");
        stock = pass.seconds < stock.seconds ? pass : stock;
        pass = run_pass(&work, "akshara");
        ours = pass.seconds < ours.seconds ? pass : ours;
    }
    if (work.against_harfrust) {
        g_autofree char *path = path_of(subject);
        stock.seconds = time_harfrust(path, subject->script);
    }
    double nanoseconds = 1e9 / (double)characters_in(&work);
    g_print("  %-22s %-4s %6u %9.1f %9.1f %7.2f %6.1f%% %8.1f\n", subject->family,
            subject->language ? subject->language : subject->script, work.lines->len,
            stock.seconds * nanoseconds, ours.seconds * nanoseconds, stock.seconds / ours.seconds,
            100 * ours.hit_rate, (double)ours.bytes / 1024);
    work_clear(&work);
    return stock.seconds / ours.seconds;
}

static void table(const char *title, const Subject *list, unsigned count,
                  Work (*prepare)(const Subject *))
{
    g_print("\n%s\n  %-27s %6s %9s %9s %7s %7s %8s\n", title, "", "calls", "its ns/ch", "akshara",
            "ratio", "hits", "KiB");
    double logarithms = 0;
    double lowest = INFINITY;
    for (unsigned i = 0; i < count; i++) {
        double ratio = measure(&list[i], prepare(&list[i]));
        logarithms += log(ratio);
        lowest = MIN(lowest, ratio);
    }
    g_print("  geometric mean %.2f, lowest %.2f\n", exp(logarithms / count), lowest);
}

static Work sentences(const Subject *subject)
{
    return work_for(subject, read_corpus("sentences", subject->script));
}

/* A long list is thinned evenly, so that no list gains from its size. */
static Work words(const Subject *subject)
{
    g_autoptr(GPtrArray) all = read_corpus("words", subject->script);
    GPtrArray *lines = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    for (unsigned i = 0; i < all->len; i += (all->len + MOST_WORDS - 1) / MOST_WORDS)
        g_ptr_array_add(lines, g_array_ref(all->pdata[i]));
    return work_for(subject, lines);
}

static const Script *script_of(const Subject *subject)
{
    const Script *script = scripts;
    while (!g_str_equal(script->tag, subject->script))
        script++;
    return script;
}

static Work random_sequences(const Subject *subject)
{
    const Script *script = script_of(subject);
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    GPtrArray *lines = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    for (unsigned i = 0; i < RANDOM_SEQUENCES; i++) {
        uint32_t text[16];
        unsigned length = random_text(script, random, text, G_N_ELEMENTS(text));
        g_ptr_array_add(lines,
                        g_array_append_vals(g_array_new(FALSE, FALSE, sizeof *text), text, length));
    }
    return work_for(subject, lines);
}

static Work with_foreign_unicode(const Subject *subject)
{
    Work work = sentences(subject);
    work.foreign_unicode = TRUE;
    return work;
}

static Work named_latin(const Subject *subject)
{
    Work work = sentences(subject);
    work.properties.script = HB_SCRIPT_LATIN;
    return work;
}

static Work unsafe_to_concat(const Subject *subject)
{
    Work work = sentences(subject);
    work.flags = HB_BUFFER_FLAG_PRODUCE_UNSAFE_TO_CONCAT;
    return work;
}

static Work at_level_2(const Subject *subject)
{
    Work work = sentences(subject);
    work.cluster_level = HB_BUFFER_CLUSTER_LEVEL_CHARACTERS;
    return work;
}

static Work with_a_range(const Subject *subject)
{
    Work work = sentences(subject);
    work.range = PART_OF_LINE;
    return work;
}

static Work letter_spaced(const Subject *subject)
{
    Work work = sentences(subject);
    work.range = LETTER_SPACING;
    work.cluster_level = HB_BUFFER_CLUSTER_LEVEL_MONOTONE_CHARACTERS;
    return work;
}

static Work against_fallback(const Subject *subject)
{
    Work work = sentences(subject);
    work.rival = "fallback";
    return work;
}

static Work with_own_functions(const Subject *subject)
{
    Work work = sentences(subject);
    work.own_functions = TRUE;
    return work;
}

/* harfrust has no caller's functions to ask either. */
static Work against_harfrust(const Subject *subject)
{
    Work work = with_own_functions(subject);
    work.against_harfrust = TRUE;
    return work;
}

/* No two are the same. A quarter of their consonants are Ra, Ya, La or Va, which put most fonts'
 * conjuncts in doubt, and half of them end in a vowel sign. */
static GPtrArray *conjuncts(const Subject *subject, unsigned count, int fewest, int most)
{
    static const uint8_t semivowels[] = {0x2F, 0x30, 0x32, 0x35};
    static const uint8_t signs[] = {0x3E, 0x3F, 0x40, 0x41, 0x47};
    const Script *script = script_of(subject);
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    GPtrArray *lines = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    while (lines->len < count) {
        uint32_t text[16];
        unsigned length = 0;
        for (int left = g_rand_int_range(random, fewest, most + 1); left > 0;) {
            const uint32_t bits = g_rand_int(random);
            text[length] =
                bits % 4 ? script->ka + bits / 4 % 37 : script->block + semivowels[bits / 4 % 4];
            if (!g_unichar_isalpha(text[length]))
                continue;
            text[length + 1] = --left ? script->halant : script->block + signs[bits / 256 % 5];
            length += left || g_rand_boolean(random) ? 2 : 1;
        }
        if (g_hash_table_add(seen, g_ucs4_to_utf8(text, length, NULL, NULL, NULL)))
            g_ptr_array_add(
                lines, g_array_append_vals(g_array_new(FALSE, FALSE, sizeof *text), text, length));
    }
    return lines;
}

static Work always_missing(const Subject *subject)
{
    return work_for(subject, conjuncts(subject, CONJUNCTS, 3, 8));
}

/* The longest that are tried cost the most. */
static Work always_tried(const Subject *subject)
{
    return work_for(subject, conjuncts(subject, CONJUNCTS, 3, 4));
}

/* About a thousand characters, so that tracing the outlines for the first time counts. */
static Work few_conjuncts(const Subject *subject)
{
    return work_for(subject, conjuncts(subject, 100, 3, 8));
}

static Work after_misses(const Subject *subject)
{
    Work work = sentences(subject);
    work.earlier_lines = conjuncts(subject, CONJUNCTS, 3, 8);
    return work;
}

static Work first_lines(const Subject *subject)
{
    Work work = sentences(subject);
    g_ptr_array_set_size(work.lines, 200);
    work.lines_per_face = 1;
    return work;
}

/* About where the cache has cost the most, and repaid the least. */
static Work ten_lines(const Subject *subject)
{
    Work work = sentences(subject);
    g_ptr_array_set_size(work.lines, 1000);
    work.lines_per_face = 10;
    return work;
}

static Work further_plans(const Subject *subject)
{
    Work work = sentences(subject);
    g_ptr_array_set_size(work.lines, 200);
    work.earlier_lines = g_ptr_array_ref(work.lines);
    work.plan_per_line = TRUE;
    return work;
}

static void first_calls(void)
{
    table("One short line on a fresh face", subjects, G_N_ELEMENTS(subjects), first_lines);
    table("Ten lines on a fresh face", subjects, G_N_ELEMENTS(subjects), ten_lines);
    table("The same in fonts that are corrected", corrected, G_N_ELEMENTS(corrected), ten_lines);
    if (!g_file_test(TEST_SHARED "/fonts", G_FILE_TEST_IS_DIR)) {
        g_print("\nSkipped: languages, since the shared folder is absent\n");
        return;
    }
    table("One short line under a language", languages, G_N_ELEMENTS(languages), first_lines);
    table("One short line with a further plan, on a face that has been used", languages,
          G_N_ELEMENTS(languages), further_plans);
    table("Sentences under a language", languages, G_N_ELEMENTS(languages), sentences);
    table("The same with PRODUCE_UNSAFE_TO_CONCAT", languages, G_N_ELEMENTS(languages),
          unsafe_to_concat);
}

static void plain_calls(void)
{
    const unsigned count = G_N_ELEMENTS(subjects);
    g_setenv("AKSHARA_CACHE_KIB", "0", TRUE);
    table("Sentences, without the cache", subjects, count, sentences);
    g_unsetenv("AKSHARA_CACHE_KIB");
    table("With PRODUCE_UNSAFE_TO_CONCAT", subjects, count, unsafe_to_concat);
    table("The same in fonts that are corrected", corrected, G_N_ELEMENTS(corrected),
          unsafe_to_concat);
    table("At cluster level 2", subjects, count, at_level_2);
}

typedef struct {
    const Work *work;
    hb_font_t *font;
} Job;

static void *shape_repeatedly(void *data)
{
    const Job *job = data;
    hb_buffer_t *buffer = hb_buffer_create();
    for (unsigned i = 0; i < 10 * job->work->lines->len; i++)
        shape_line(job->work, job->font, "akshara",
                   job->work->lines->pdata[i % job->work->lines->len], buffer);
    hb_buffer_destroy(buffer);
    return NULL;
}

static double time_threads(Job *first, Job *second)
{
    double start = read_clock(CLOCK_MONOTONIC);
    GThread *other = second ? g_thread_new(NULL, shape_repeatedly, second) : NULL;
    g_thread_join(g_thread_new(NULL, shape_repeatedly, first));
    if (other)
        g_thread_join(other);
    return read_clock(CLOCK_MONOTONIC) - start;
}

/* Threads with a face each share nothing, and so show what the machine allows just then. */
static void threads(void)
{
    g_print("\nTwo threads: throughput over one thread's\n  %-22s %9s %11s\n", "", "one font",
            "a face each");
    for (unsigned i = 0; i < G_N_ELEMENTS(subjects); i += 4) {
        Work work = sentences(&subjects[i]);
        Job jobs[] = {{&work, fresh_font(&work)}, {&work, fresh_font(&work)}};
        Job *seconds[] = {NULL, &jobs[0], &jobs[1]};
        double best[] = {INFINITY, INFINITY, INFINITY};
        for (unsigned round = 0; round < THREAD_ROUNDS * 3; round++) {
            double taken = time_threads(&jobs[0], seconds[round % 3]);
            best[round % 3] = MIN(best[round % 3], taken);
        }
        g_print("  %-22s %9.2f %11.2f\n", subjects[i].family, 2 * best[0] / best[1],
                2 * best[0] / best[2]);
        hb_font_destroy(jobs[0].font);
        hb_font_destroy(jobs[1].font);
        work_clear(&work);
    }
}

/* Nanoseconds a character, for Ka, then the pattern up to that length, then Ka. */
static double time_length(const Work *work, const char *pattern, unsigned length)
{
    g_autoptr(GArray) unit = parse_code_points(pattern);
    g_autoptr(GArray) line = parse_code_points("0915");
    while (line->len < length)
        g_array_append_vals(line, unit->data, unit->len);
    g_array_append_vals(line, &scripts[0].ka, 1);
    hb_font_t *font = fresh_font(work);
    hb_buffer_t *buffer = hb_buffer_create();
    double best = INFINITY;
    for (unsigned round = 0; round < ROUNDS; round++) {
        double start = now();
        shape_line(work, font, "akshara", line, buffer);
        double seconds = now() - start;
        best = MIN(best, seconds);
    }
    hb_buffer_destroy(buffer);
    hb_font_destroy(font);
    return best * 1e9 / line->len;
}

static void lengths(void)
{
    static const char *const patterns[] = {
        "200D",      "200C",      "200D 200C",      "094D",          "094D 200D", "093F",
        "093E",      "0947",      "0941",           "0947 094D",     "093F 093C", "200D 093F",
        "200D 0947", "200C 0941", "093C",           "0902",          "0951",      "094D 0915",
        "094D 0930", "094D 091F", "093F 0902 200C", "0061 0995 0915"};
    static const Subject fonts[] = {{"Noto Sans Devanagari", "Deva", NULL},
                                    {"Lohit Devanagari", "Deva", NULL},
                                    {"Samyak Devanagari", "Deva", NULL},
                                    {"FreeSerif", "Latn", NULL}};
    g_print("\nOne long line of a pattern: cost a character at 10,000 over that at 1,000\n  %-16s",
            "");
    Work works[G_N_ELEMENTS(fonts)];
    for (size_t f = 0; f < G_N_ELEMENTS(fonts); f++) {
        works[f] = work_for(&fonts[f], g_ptr_array_new());
        g_print(" %21s", fonts[f].family);
    }
    for (size_t i = 0; i < G_N_ELEMENTS(patterns); i++) {
        g_print("\n  %-16s", patterns[i]);
        for (size_t f = 0; f < G_N_ELEMENTS(fonts); f++)
            g_print(" %21.2f", time_length(&works[f], patterns[i], 10000) /
                                   time_length(&works[f], patterns[i], 1000));
    }
    g_print("\n");
    for (size_t f = 0; f < G_N_ELEMENTS(fonts); f++)
        work_clear(&works[f]);
}

static gboolean wanted(char **argv, const char *name)
{
    return !argv[1] || g_strv_contains((const char *const *)argv + 1, name);
}

int main(G_GNUC_UNUSED int argc, char **argv)
{
    const unsigned count = G_N_ELEMENTS(subjects);
    g_unsetenv("AKSHARA_SHAPER");
    g_print("akshara over ot, on HarfBuzz %s\n", hb_version_string());
    if (wanted(argv, "sentences"))
        table("Sentences", subjects, count, sentences);
    if (wanted(argv, "plain"))
        plain_calls();
    if (wanted(argv, "ranges")) {
        table("With kern off in the middle third", subjects, count, with_a_range);
        table("With Pango's letter-spacing", subjects, count, letter_spaced);
    }
    if (wanted(argv, "fallback"))
        table("Sentences, against the shaper that only maps characters", subjects, count,
              against_fallback);
    if (argv[1] && wanted(argv, "harfrust"))
        table("Sentences, against harfrust", subjects, count, against_harfrust);
    if (wanted(argv, "corrected"))
        table("Sentences, in fonts that are corrected", corrected, G_N_ELEMENTS(corrected),
              sentences);
    if (wanted(argv, "own"))
        table("Sentences, with HarfBuzz's own font functions", subjects, count, with_own_functions);
    if (wanted(argv, "words"))
        table("Words, each once", subjects, count, words);
    if (wanted(argv, "random"))
        table("Random sequences", subjects, count, random_sequences);
    if (wanted(argv, "first"))
        first_calls();
    if (wanted(argv, "foreign"))
        table("Sentences, with the caller's Unicode functions", subjects, count,
              with_foreign_unicode);
    if (wanted(argv, "misses")) {
        table("Conjuncts of 3 to 8 that never repeat", subjects, count, always_missing);
        table("Sentences after those", subjects, count, after_misses);
    }
    if (wanted(argv, "trials")) {
        table("Those conjuncts, in fonts that are corrected", corrected, G_N_ELEMENTS(corrected),
              always_missing);
        table("Only those of 3 and 4", corrected, G_N_ELEMENTS(corrected), always_tried);
        table("A hundred of 3 to 8, in a font of zigzags", zigzags, 1, few_conjuncts);
    }
    if (wanted(argv, "layout")) {
        g_print("\nWhole layout: time as a share of stock's\n  %-22s %9s %9s\n", "", "Pango", "Qt");
        for (unsigned i = 0; i < count; i += 4)
            time_toolkits(subjects[i].family, subjects[i].script);
    }
    if (wanted(argv, "others"))
        table("Other scripts", other_scripts, G_N_ELEMENTS(other_scripts), sentences);
    if (wanted(argv, "latin"))
        table("Sentences that are given as Latin, which stock does not shape", subjects, count,
              named_latin);
    if (wanted(argv, "threads"))
        threads();
    if (wanted(argv, "length"))
        lengths();
    return 0;
}
