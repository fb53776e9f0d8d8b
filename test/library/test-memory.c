/* What the library allocates, and what it does when it cannot. It is linked into this program, with
 * its calls of malloc() and kin sent here. */
#include "support/fonts.h"
#include "support/sample.h"

#include <malloc.h>

static struct {
    unsigned long calls;
    long blocks;
    long bytes;
    unsigned long fail_from; /* The calls that fail, if not zero. */
    unsigned long fail_to;
} heap;

void *real_realloc(void *old, size_t size) __asm__("__real_realloc");
void *real_calloc(size_t count, size_t size) __asm__("__real_calloc");
void real_free(void *block) __asm__("__real_free");
void *counted_malloc(size_t size) __asm__("__wrap_malloc");
void *counted_calloc(size_t number, size_t size) __asm__("__wrap_calloc");
void *counted_realloc(void *old, size_t size) __asm__("__wrap_realloc");
void counted_free(void *block) __asm__("__wrap_free");

static gboolean must_fail(void)
{
    heap.calls++;
    return heap.calls >= heap.fail_from && heap.calls <= heap.fail_to;
}

static void *count(void *block, long sign)
{
    heap.blocks += block ? sign : 0;
    heap.bytes += block ? sign * (long)malloc_usable_size(block) : 0;
    return block;
}

void *counted_realloc(void *old, size_t size)
{
    return must_fail() ? NULL : count(real_realloc(count(old, -1), size), 1);
}

void *counted_malloc(size_t size)
{
    return counted_realloc(NULL, size);
}

void *counted_calloc(size_t number, size_t size)
{
    return must_fail() ? NULL : count(real_calloc(number, size), 1);
}

void counted_free(void *block)
{
    real_free(count(block, -1));
}

/* Long enough to outgrow a buffer, with circles to insert and a rakar to ask the font about. */
static const char text[] =
    "ર્કિ ક્ષ્મા િ અા ત્ર્ય ર્ટ્મોં ટ્રિ ા ે ક્ લ્ઁલ સ્ત્રી ર્કિ ક્ષ્મા િ અા ત્ર્ય ર્ટ્મોં ટ્રિ ા ે ક્ લ્ઁલ ક";

static void ignore_event(G_GNUC_UNUSED const akshara_event_t *event, G_GNUC_UNUSED void *data) {}

static gboolean shape(hb_font_t *font, hb_buffer_t *buffer, const char *shaper)
{
    const char *shapers[] = {shaper, NULL};
    hb_buffer_clear_contents(buffer);
    hb_buffer_add_utf8(buffer, text, -1, 0, -1);
    hb_buffer_set_language(buffer, hb_language_from_string("x-hbscgujr", -1));
    hb_buffer_guess_segment_properties(buffer);
    if (!hb_buffer_allocation_successful(buffer))
        return FALSE;
    gboolean shaped = shaper
                          ? hb_shape_full(font, buffer, NULL, 0, shapers)
                          : akshara_shape(font, buffer, NULL, 0,
                                          akshara_shaper_get_rules("akshara"), ignore_event, NULL);
    return shaped && hb_buffer_allocation_successful(buffer);
}

/* The plain way, learning, from memory, and traced. With `expected`, each either says that it
 * failed or is right. */
static void shape_every_way(hb_font_t *font, hb_buffer_t *expected)
{
    for (unsigned way = 0; way < 4; way++) {
        hb_buffer_t *buffer = hb_buffer_create();
        if (shape(font, buffer, way < 3 ? "akshara" : NULL) && expected)
            g_assert_true(results_equal(buffer, expected));
        hb_buffer_destroy(buffer);
    }
}

/* HarfBuzz goes on without a table or a feature for which it has no memory, so the result can be
 * checked only once the plan is made. Returns whether an allocation failed. */
static gboolean try_failing(unsigned long first, unsigned long failures, gboolean planned)
{
    long before = heap.blocks;
    hb_font_t *font = font_open("gujarati");
    hb_buffer_t *expected = hb_buffer_create();
    int units = 0;
    if (planned) {
        g_assert_true(shape(font, expected, NULL) && shape(font, expected, "akshara"));
        units = akshara_find_syllables_utf8(font, text, -1, NULL, 0);
    }
    heap.fail_from = heap.calls + first;
    heap.fail_to = heap.fail_from + failures - 1;
    shape_every_way(font, planned ? expected : NULL);
    int found = akshara_find_syllables_utf8(font, text, -1, NULL, 0);
    gboolean failed = heap.calls >= heap.fail_from;
    heap.fail_from = heap.fail_to = 0;
    if (planned) {
        g_assert_true(found == units || found == -1);
        shape_every_way(font, expected);
    }
    hb_buffer_destroy(expected);
    hb_font_destroy(font);
    g_assert_true(failures == 0 || heap.blocks == before);
    return failed;
}

static void test_each_allocation_fails(const void *planned)
{
    /* HarfBuzz makes a few things once, and keeps them. */
    hb_language_get_default();
    try_failing(1, 0, TRUE);
    unsigned long first = 1;
    while (try_failing(first, 1, planned != NULL) && try_failing(first, G_MAXINT, planned != NULL))
        first++;
    g_test_message("%lu allocations", first);
    g_assert_cmpuint(first, >, 20);
}

static gboolean shape_word(hb_font_t *font, const char *word, hb_buffer_t *buffer)
{
    hb_buffer_reset(buffer);
    hb_buffer_add_utf8(buffer, word, -1, 0, -1);
    hb_buffer_guess_segment_properties(buffer);
    return hb_buffer_allocation_successful(buffer) &&
           hb_shape_full(font, buffer, NULL, 0, (const char *[]){"akshara", NULL}) &&
           hb_buffer_allocation_successful(buffer);
}

/* The face has its plan and its tables, but has never had a trial or drawn an outline. Returns
 * whether an allocation failed. */
static gboolean try_failing_in_trial(const char *path, hb_buffer_t *expected, unsigned long first,
                                     unsigned long failures)
{
    hb_font_t *font = font_open(path);
    hb_buffer_t *buffer = hb_buffer_create();
    g_assert_true(shape_word(font, "কমল", buffer));
    heap.fail_from = heap.calls + first;
    heap.fail_to = heap.fail_from + failures - 1;
    const gboolean claims_success = shape_word(font, "প্রথম", buffer);
    const gboolean failed = heap.calls >= heap.fail_from;
    heap.fail_from = heap.fail_to = 0;
    g_assert_true(!claims_success || results_equal(buffer, expected));
    for (unsigned call = 0; call < 2; call++)
        g_assert_true(shape_word(font, "প্রথম", buffer) && results_equal(buffer, expected));
    hb_buffer_destroy(buffer);
    hb_font_destroy(font);
    return failed;
}

static void test_allocation_fails_in_trial(void)
{
    g_autofree char *path = installed_font("FreeSerif");
    hb_font_t *font = font_open(path);
    hb_buffer_t *expected = hb_buffer_create();
    g_assert_true(shape_word(font, "প্রথম", expected));
    unsigned long first = 1;
    while (try_failing_in_trial(path, expected, first, 1) &&
           try_failing_in_trial(path, expected, first, G_MAXINT))
        first++;
    g_assert_cmpuint(first, >, 20);
    hb_buffer_destroy(expected);
    hb_font_destroy(font);
}

static gboolean shape_in(hb_font_t *font, const char *word, const char *language,
                         hb_buffer_t *buffer)
{
    hb_buffer_reset(buffer);
    hb_buffer_add_utf8(buffer, word, -1, 0, -1);
    hb_buffer_set_language(buffer, hb_language_from_string(language, -1));
    hb_buffer_guess_segment_properties(buffer);
    return hb_buffer_allocation_successful(buffer) &&
           hb_shape_full(font, buffer, NULL, 0, (const char *[]){"akshara", NULL}) &&
           hb_buffer_allocation_successful(buffer);
}

/* The face has its tables, by the language `before`, but no plan for Marathi, which needs a trial.
 */
static void fail_in_trial_of_plan(const char *name, const char *word, const char *before,
                                  unsigned glyphs)
{
    hb_font_t *font = font_open(name);
    hb_buffer_t *buffers[] = {hb_buffer_create(), hb_buffer_create()};
    g_assert_true(shape_in(font, word, "mr", buffers[0]));
    g_assert_cmpuint(hb_buffer_get_length(buffers[0]), ==, glyphs);
    unsigned long first = 0;
    for (gboolean failed = TRUE; failed;) {
        hb_font_destroy(font);
        font = font_open(name);
        g_assert_true(shape_in(font, word, before, buffers[1]));
        heap.fail_from = heap.fail_to = heap.calls + ++first;
        const gboolean claims_success = shape_in(font, word, "mr", buffers[1]);
        failed = heap.calls >= heap.fail_from;
        heap.fail_from = heap.fail_to = 0;
        /* Newer hosts pass over a lookup that they have no memory for, for that call. */
        g_assert_true(!claims_success || hb_version_atleast(7, 0, 0) ||
                      results_equal(buffers[1], buffers[0]));
        g_assert_true(shape_in(font, word, "mr", buffers[1]) &&
                      results_equal(buffers[1], buffers[0]));
    }
    g_assert_cmpuint(first, >, 20);
    hb_buffer_destroy(buffers[0]);
    hb_buffer_destroy(buffers[1]);
    hb_font_destroy(font);
}

static void test_allocation_fails_in_language_trial(void)
{
    fail_in_trial_of_plan("devanagari-borrowing", "क्षर्म", "hi", 3);
}

static void test_allocation_fails_in_tag_trial(void)
{
    fail_in_trial_of_plan("malayalam-empty", "ക്ക", "x-hbscmlym", 1);
}

static void test_more_languages_than_verdicts(void)
{
    g_auto(GStrv) languages =
        g_strsplit("as bn bho gu hi kn kok ml mr mai ne or pa sa sat sd ta cwd te tcy", " ", -1);
    hb_font_t *font = font_open("kannada-languages");
    hb_buffer_t *buffer = hb_buffer_create();
    for (char **each = languages; *each; each++) {
        g_assert_true(shape_in(font, "ಕ್ಷ", *each, buffer));
        g_assert_cmpuint(hb_buffer_get_length(buffer), ==, 1);
    }
    hb_buffer_destroy(buffer);
    hb_font_destroy(font);
}

static gboolean shape_as_latin(hb_font_t *font, const char *line, hb_buffer_t *buffer)
{
    hb_buffer_reset(buffer);
    hb_buffer_add_utf8(buffer, line, -1, 0, -1);
    hb_buffer_set_direction(buffer, HB_DIRECTION_LTR);
    hb_buffer_set_script(buffer, HB_SCRIPT_LATIN);
    return hb_buffer_allocation_successful(buffer) &&
           hb_shape_full(font, buffer, NULL, 0, (const char *[]){"akshara", NULL}) &&
           hb_buffer_allocation_successful(buffer);
}

static void test_script_runs(void)
{
    static const char line[] = "a (कि) e र्क";
    hb_font_t *font = font_open("devanagari");
    hb_buffer_t *buffers[] = {hb_buffer_create(), hb_buffer_create()};
    for (unsigned call = 0; call < 3; call++)
        g_assert_true(shape_as_latin(font, line, buffers[0]));
    unsigned long first = 0;
    for (gboolean failed = TRUE; failed;) {
        heap.fail_from = heap.fail_to = heap.calls + ++first;
        const gboolean claims_success = shape_as_latin(font, line, buffers[1]);
        failed = heap.calls >= heap.fail_from;
        heap.fail_from = heap.fail_to = 0;
        g_assert_true(!claims_success || results_equal(buffers[1], buffers[0]));
    }
    g_assert_cmpuint(first, >, 5);

    /* A plan for each run would allocate several times for each. */
    g_autoptr(GString) many = g_string_new(NULL);
    for (unsigned i = 0; i < 2000; i++)
        g_string_append(many, "aक");
    const unsigned long calls = heap.calls;
    g_assert_true(shape_as_latin(font, many->str, buffers[1]));
    g_assert_cmpuint(heap.calls - calls, <, 200);
    hb_buffer_destroy(buffers[0]);
    hb_buffer_destroy(buffers[1]);
    hb_font_destroy(font);
}

/* Its allocations show that a further plan runs no trial. */
static void test_verdict_stays_with_face(void)
{
    hb_font_t *font = font_open("devanagari-unseen");
    hb_buffer_t *buffer = hb_buffer_create();
    const char *languages[] = {"hi", "hi-in", "mr", "mr-in"};
    unsigned long calls[G_N_ELEMENTS(languages)];
    for (unsigned i = 0; i < G_N_ELEMENTS(languages); i++) {
        calls[i] = heap.calls;
        g_assert_true(shape_in(font, "क्षर्म", languages[i], buffer));
        calls[i] = heap.calls - calls[i];
    }
    g_assert_cmpuint(calls[2], >, 2 * calls[1]);
    g_assert_cmpuint(calls[3], <=, calls[1] + 4);
    hb_buffer_destroy(buffer);
    hb_font_destroy(font);
}

typedef struct {
    hb_face_t *whole;
    unsigned outline_tables_made, outline_tables_held;
} Copier;

static void let_go(void *copier)
{
    ((Copier *)copier)->outline_tables_held--;
}

static hb_blob_t *count_outline_tables(G_GNUC_UNUSED hb_face_t *face, hb_tag_t tag, void *data)
{
    Copier *copier = data;
    hb_blob_t *table = hb_face_reference_table(copier->whole, tag);
    if (tag != HB_TAG('g', 'l', 'y', 'f'))
        return table;
    unsigned size = 0;
    const char *bytes = hb_blob_get_data(table, &size);
    hb_blob_destroy(table);
    copier->outline_tables_made++;
    copier->outline_tables_held++;
    return hb_blob_create(bytes, size, HB_MEMORY_MODE_READONLY, copier, let_go);
}

/* Returns how often the face was asked for its outlines. */
static unsigned shape_counting_outlines(const char *family, unsigned most_held)
{
    g_autofree char *path = installed_font(family);
    g_autoptr(GPtrArray) lines = read_corpus("sentences", "Deva");
    hb_font_t *whole = font_open(path);
    Copier copier = {hb_font_get_face(whole), 0, 0};
    hb_face_t *face = hb_face_create_for_tables(count_outline_tables, &copier, NULL);
    hb_font_t *font = hb_font_create(face);
    hb_buffer_t *buffer = hb_buffer_create();
    for (unsigned i = 0; i < 2000; i++) {
        const GArray *line = lines->pdata[i];
        sample_shape(&(Sample){.font = font,
                               .text = (const uint32_t *)line->data,
                               .length = line->len,
                               .script = HB_SCRIPT_DEVANAGARI},
                     "akshara", buffer);
        g_assert_cmpuint(copier.outline_tables_held, <=, most_held);
    }
    hb_buffer_destroy(buffer);
    hb_font_destroy(font);
    hb_face_destroy(face);
    hb_font_destroy(whole);
    g_assert_cmpuint(copier.outline_tables_held, ==, 0);
    return copier.outline_tables_made;
}

static void test_outlines_are_copied_once(void)
{
    g_assert_cmpuint(shape_counting_outlines("Noto Sans Devanagari", 0), ==, 0);
    g_assert_cmpuint(shape_counting_outlines("FreeSerif", 1), ==, 1);
}

static void shape_lines(hb_font_t *font, const char *shaper, const GPtrArray *lines, unsigned count,
                        hb_buffer_t *buffer)
{
    for (unsigned i = 0; i < count; i++) {
        const GArray *line = lines->pdata[i];
        Sample sample = {.font = font,
                         .text = (const uint32_t *)line->data,
                         .length = line->len,
                         .script = HB_SCRIPT_DEVANAGARI};
        sample_shape(&sample, shaper, buffer);
    }
}

/* What a face holds after shaping so many lines, beyond what it holds under stock. */
static long extra_bytes(const GPtrArray *lines, unsigned count)
{
    g_autofree char *path = installed_font("Noto Serif Devanagari");
    long held[2];
    for (unsigned ours = 0; ours < 2; ours++) {
        hb_font_t *font = font_open(path);
        hb_buffer_t *buffer = hb_buffer_create();
        shape_lines(font, ours ? "akshara" : "ot", lines, count, buffer);
        hb_buffer_destroy(buffer);
        held[ours] = heap.bytes;
        hb_font_destroy(font);
        held[ours] -= heap.bytes;
    }
    return held[1] - held[0];
}

static void test_plan_is_bounded(void)
{
    g_autoptr(GPtrArray) lines = read_corpus("sentences", "Deva");
    g_assert_cmpint(extra_bytes(lines, 1), <=, 16 << 10);

    g_setenv("AKSHARA_CACHE_KIB", "160", TRUE);
    const long before = heap.blocks;
    long most = 0;
    for (unsigned count = 500; count < lines->len; count += 500) {
        const long held = extra_bytes(lines, count);
        most = MAX(most, held);
    }
    g_unsetenv("AKSHARA_CACHE_KIB");
    g_test_message("a full plan holds %ld bytes", most);
    g_assert_cmpint(most, >, 80 << 10);
    g_assert_cmpint(most, <=, 160 << 10);
    g_assert_cmpint(heap.blocks, ==, before);
}

/* HarfBuzz keeps a plan for each language that a document names. */
static void test_process_is_bounded(void)
{
    g_autofree char *path = installed_font("Noto Serif Devanagari");
    g_autoptr(GPtrArray) lines = read_corpus("sentences", "Deva");
    hb_font_t *font = font_open(path);
    hb_buffer_t *buffer = hb_buffer_create();
    const long before = heap.bytes;
    for (unsigned i = 0; i < 150 * 2000; i++) {
        g_autofree char *language = g_strdup_printf("x-l%u", i / 2000);
        const GArray *line = lines->pdata[i % 2000];
        const Sample sample = {.font = font,
                               .text = (const uint32_t *)line->data,
                               .length = line->len,
                               .script = HB_SCRIPT_DEVANAGARI,
                               .language = hb_language_from_string(language, -1)};
        sample_shape(&sample, "akshara", buffer);
        /* The plans themselves, and the face's tables, are beside the budget. */
        g_assert_cmpint(heap.bytes - before, <=, (16 << 20) + (1 << 20));
    }
    g_assert_cmpint(heap.bytes - before, >, 12 << 20);
    hb_buffer_destroy(buffer);
    hb_font_destroy(font);
}

static void test_warm_allocates_as_stock(void)
{
    g_autofree char *path = installed_font("Noto Serif Devanagari");
    g_autoptr(GPtrArray) lines = read_corpus("sentences", "Deva");
    hb_font_t *font = font_open(path);
    hb_buffer_t *buffer = hb_buffer_create();
    unsigned long calls[2];
    for (unsigned ours = 0; ours < 2; ours++) {
        for (unsigned pass = 0; pass < 3; pass++) {
            calls[ours] = heap.calls;
            shape_lines(font, ours ? "akshara" : "ot", lines, 1000, buffer);
        }
        calls[ours] = heap.calls - calls[ours];
    }
    g_assert_cmpuint(calls[1], <=, calls[0]);
    hb_buffer_destroy(buffer);
    hb_font_destroy(font);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_unsetenv("AKSHARA_CACHE_KIB");
    g_test_add_data_func("/each-allocation-fails/fresh", NULL, test_each_allocation_fails);
    g_test_add_data_func("/each-allocation-fails/planned", "", test_each_allocation_fails);
    g_test_add_func("/each-allocation-fails/trial", test_allocation_fails_in_trial);
    g_test_add_func("/each-allocation-fails/language", test_allocation_fails_in_language_trial);
    g_test_add_func("/each-allocation-fails/tag", test_allocation_fails_in_tag_trial);
    g_test_add_func("/more-languages-than-verdicts", test_more_languages_than_verdicts);
    g_test_add_func("/script-runs", test_script_runs);
    g_test_add_func("/verdict-stays-with-face", test_verdict_stays_with_face);
    g_test_add_func("/outlines-are-copied-once", test_outlines_are_copied_once);
    g_test_add_func("/plan-is-bounded", test_plan_is_bounded);
    g_test_add_func("/process-is-bounded", test_process_is_bounded);
    g_test_add_func("/warm-allocates-as-stock", test_warm_allocates_as_stock);
    return g_test_run();
}
