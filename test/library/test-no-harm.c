/* No syllable reads worse under akshara than under ot, in any installed or shared font, under any
 * of its language systems. --verbose lists each one that is drawn differently, with the number of
 * words that have it. */
#include "support/fonts.h"
#include "support/sample.h"

#include "fonts/variants.h"
#include "judge/examiner.h"

#include <locale.h>
#include <string.h>

enum {
    MOST_REPORTS = 12
};

typedef struct {
    ai_pool pool;
    ai_examiner sides[2]; /* ot, and akshara. */
    hb_buffer_t *buffers[2];
    hb_font_t *font;
    hb_script_t script;
    hb_language_t language;
    char *label;
    unsigned long tried, changed, harmed;
} Comparison;

static gboolean is_changed(Comparison *comparison, const char *text)
{
    for (unsigned side = 0; side < 2; side++) {
        hb_buffer_t *buffer = comparison->buffers[side];
        hb_buffer_clear_contents(buffer);
        hb_buffer_add_utf8(buffer, text, -1, 0, -1);
        hb_buffer_set_script(buffer, comparison->script);
        hb_buffer_set_language(buffer, comparison->language);
        hb_buffer_set_direction(buffer, HB_DIRECTION_LTR);
        hb_shape_full(comparison->font, buffer, NULL, 0,
                      (const char *[]){comparison->sides[side].shaper, NULL});
    }
    return hb_buffer_diff(comparison->buffers[0], comparison->buffers[1], (hb_codepoint_t)-1, 0) &
                   ~(HB_BUFFER_DIFF_FLAG_CLUSTER_MISMATCH |
                     HB_BUFFER_DIFF_FLAG_GLYPH_FLAGS_MISMATCH)
               ? TRUE
               : FALSE;
}

static sy_symptoms symptoms_of(ai_examiner *side, const char *text)
{
    ai_examined examined = ai_examine(side, text, strlen(text));
    examined.symptoms.false_reph =
        sy_has_false_reph(&side->judge, examined.letters, examined.count);
    return examined.symptoms;
}

/* In a font that has a split vowel sign of Sinhala as one glyph, ot puts all of it before the
 * letter, so that its right part is on another. No correction needs that symptom, so it is here. */
static void find_torn_vowel(const Comparison *comparison, sy_symptoms *stock)
{
    static const hb_codepoint_t split_signs[] = {0x0DDA, 0x0DDC, 0x0DDD, 0x0DDE};
    unsigned count = 0;
    const hb_glyph_info_t *infos = hb_buffer_get_glyph_infos(comparison->buffers[0], &count);
    for (unsigned sign = 0; sign < G_N_ELEMENTS(split_signs); sign++) {
        hb_codepoint_t whole = 0;
        hb_font_get_nominal_glyph(comparison->font, split_signs[sign], &whole);
        for (unsigned i = 0; whole && i + 1 < count && stock->count < SY_MOST_SYMPTOMS; i++)
            if (infos[i].codepoint == whole)
                stock->items[stock->count++] =
                    (sy_symptom){SY_UNJOINED_VOWEL, SY_ON_WRONG_LETTER, -1, -1, -1};
    }
}

static void report(Comparison *comparison, const char *text, const char *harm)
{
    g_test_fail();
    if (comparison->harmed++ < MOST_REPORTS)
        g_printerr("harmed\t%s\t%s\t%s\n", comparison->label, text, harm);
}

static void try_syllable(Comparison *comparison, const char *text, unsigned words)
{
    comparison->tried++;
    if (!is_changed(comparison, text))
        return;
    comparison->changed++;
    sy_symptoms stock = symptoms_of(&comparison->sides[0], text);
    find_torn_vowel(comparison, &stock);
    const sy_symptoms ours = symptoms_of(&comparison->sides[1], text);
    if (g_test_verbose() && words)
        g_printerr("changed\t%s\t%s\t%u\n", comparison->label, text, words);
    if (sy_compare(&stock, &ours) == SY_WORSE)
        report(comparison, text, ours.count ? ai_kind_name(ours.items[0].kind) : "false-reph");
}

static gboolean has_circle(const Comparison *comparison, hb_buffer_t *buffer)
{
    hb_codepoint_t circle = 0;
    hb_font_get_nominal_glyph(comparison->font, 0x25CC, &circle);
    unsigned count = 0;
    const hb_glyph_info_t *infos = hb_buffer_get_glyph_infos(buffer, &count);
    while (count > 0 && infos[count - 1].codepoint != circle)
        count--;
    return circle && count;
}

/* A circle shows the writer a slip, so it must neither go nor come. The specification allows the
 * one spelling that loses its circle: a rakar typed after its vowel sign. Nor does a reader
 * miss the circle that stock puts under a ZWNJ before a Sinhala word. */
static void try_word(Comparison *comparison, const char *text)
{
    if (is_changed(comparison, text) &&
        has_circle(comparison, comparison->buffers[0]) !=
            has_circle(comparison, comparison->buffers[1]) &&
        !g_regex_match_simple("^\u200C\\p{L}|\\p{M}\u200D\u0DCA\u200D\u0DBB", text, 0, 0))
        report(comparison, text, "the circle of a misspelt word");
}

typedef struct {
    GHashTable *syllables; /* With the number of words that have each. */
    GPtrArray *odd_words;
} RealText;

/* Whether a word may be misspelt: it has a joiner, signs in a row, or a sign that nothing carries.
 */
static gboolean is_odd(const char *word)
{
    static GRegex *odd;
    if (!odd)
        odd = g_regex_new("\\p{Cf}|\\p{M}\\p{M}|(^|\\P{L})\\p{M}", 0, 0, NULL);
    return g_regex_match(odd, word, 0, NULL);
}

static void add_words(RealText *real, GPtrArray *words)
{
    for (unsigned i = 0; words && i < words->len; i++) {
        const GArray *word = words->pdata[i];
        akshara_syllable_t found[64];
        int count = akshara_find_syllables_utf32(NULL, (uint32_t *)word->data, (int)word->len,
                                                 found, G_N_ELEMENTS(found));
        for (int j = 0; j < MIN(count, (int)G_N_ELEMENTS(found)); j++) {
            char *text = g_ucs4_to_utf8((gunichar *)word->data + found[j].start, found[j].length,
                                        NULL, NULL, NULL);
            const unsigned seen = GPOINTER_TO_UINT(g_hash_table_lookup(real->syllables, text));
            g_hash_table_replace(real->syllables, text, GUINT_TO_POINTER(seen + 1));
        }
        g_autofree char *text = g_ucs4_to_utf8((gunichar *)word->data, word->len, NULL, NULL, NULL);
        if (is_odd(text))
            g_ptr_array_add(real->odd_words, g_steal_pointer(&text));
    }
    if (words)
        g_ptr_array_unref(words);
}

static RealText read_real_text(const Script *script)
{
    RealText real = {g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
                     g_ptr_array_new_with_free_func(g_free)};
    g_autofree char *path =
        g_strdup_printf("%s/words/%s.txt", TEST_SHARED, script->wikipedia ? script->wikipedia : "");
    add_words(&real, read_corpus("words", script->tag));
    add_words(&real, read_lines(path));
    return real;
}

typedef struct {
    uint32_t items[64];
    unsigned count;
} List;

static List characters_of(const Script *script, hb_font_t *font, const char *first,
                          const char *second)
{
    List list = {0};
    hb_codepoint_t glyph = 0;
    for (uint32_t c = script->block; c < script->block + 0x80; c++) {
        const char *class_name = akshara_character_get_class(c);
        gunichar parts[2];
        const gboolean dotted = g_unichar_isalpha(c) && g_unichar_decompose(c, parts, parts + 1);
        if ((g_str_equal(class_name, first) || g_str_equal(class_name, second)) && !dotted &&
            hb_font_get_nominal_glyph(font, c, &glyph))
            list.items[list.count++] = c;
    }
    return list;
}

/* Every conjunct of so many consonants, with each vowel sign or none, and with a nukta on each
 * consonant or none. One is drawn from each `stride` of them. */
static void try_probes(Comparison *comparison, const Script *script, unsigned length,
                       unsigned long stride)
{
    const List consonants = characters_of(script, comparison->font, "consonant", "ra");
    const List matras = characters_of(script, comparison->font, "matra", "");
    const List nuktas = characters_of(script, comparison->font, "nukta", "");
    const unsigned places = nuktas.count ? length + 1 : 1;
    unsigned long total = (unsigned long)(matras.count + 1) * places;
    for (unsigned i = 0; i < length; i++)
        total *= consonants.count;
    g_autoptr(GRand) random = g_rand_new_with_seed(length);
    g_autoptr(GString) text = g_string_new(NULL);
    for (unsigned long first = 0; first < total; first += stride) {
        unsigned long number = (first + g_rand_int(random) % stride) % total;
        const unsigned matra = number % (matras.count + 1);
        const unsigned nukta = (number /= matras.count + 1) % places;
        number /= places;
        g_string_truncate(text, 0);
        for (unsigned i = 1; i <= length; i++, number /= consonants.count) {
            g_string_append_unichar(text, consonants.items[number % consonants.count]);
            if (i == nukta)
                g_string_append_unichar(text, nuktas.items[0]);
            if (i < length)
                g_string_append(g_string_append_unichar(text, script->halant),
                                script->halant == 0x0DCA ? "\u200D" : "");
        }
        if (matra)
            g_string_append_unichar(text, matras.items[matra - 1]);
        try_syllable(comparison, text->str, 0);
    }
}

static void try_language(const Script *script, hb_font_t *font, hb_language_t language,
                         const RealText *real)
{
    g_autofree char *label = g_strdup_printf(
        "%s\t%s", font_label(font), language ? hb_language_to_string(language) : "default");
    Comparison comparison = {
        .font = font, .script = script_code(script), .language = language, .label = label};
    for (unsigned side = 0; side < 2; side++) {
        ai_examiner_init(&comparison.sides[side], &comparison.pool, comparison.font,
                         &(ai_settings){.properties.language = language}, side ? "akshara" : "ot",
                         comparison.script);
        comparison.buffers[side] = hb_buffer_create();
    }
    GHashTableIter each;
    g_hash_table_iter_init(&each, real->syllables);
    unsigned number = 0;
    for (void *text = NULL, *words = NULL; g_hash_table_iter_next(&each, &text, &words);)
        if (number++ % (test_stride() / 8 + 1) == 0)
            try_syllable(&comparison, text, GPOINTER_TO_UINT(words));
    /* A slip with a joiner is too rare to be left to the stride. */
    for (unsigned i = 0; !language && i < real->odd_words->len; i++)
        if (i % test_stride() == 0 || strstr(real->odd_words->pdata[i], "\u200D\u0DCA"))
            try_word(&comparison, real->odd_words->pdata[i]);
    const char *all = g_getenv("AKSHARA_TEST_TRIPLES");
    /* A font's languages share most of their lookups, so each but the default gets fewer probes. */
    const unsigned long stride =
        test_stride() == 1 || !language ? test_stride() : 4UL * test_stride();
    try_probes(&comparison, script, 2, stride);
    try_probes(&comparison, script, 3,
               all ? MAX(1, g_ascii_strtoull(all, NULL, 10)) : 100 * stride);
    g_test_message("%s: %lu tried, %lu changed, %lu harmed", strrchr(label, '/') + 1,
                   comparison.tried, comparison.changed, comparison.harmed);
    for (unsigned side = 0; side < 2; side++) {
        ai_examiner_clear(&comparison.sides[side]);
        hb_buffer_destroy(comparison.buffers[side]);
    }
    g_assert_null(comparison.pool.failure);
    ai_pool_clear(&comparison.pool);
}

static void try_font(const Script *script, const char *path, const RealText *real)
{
    hb_font_t *font = font_open(path);
    hb_tag_t languages[AI_MOST_LANGUAGES];
    const unsigned count = ai_language_systems_of(font, script_code(script), languages);
    g_assert_cmpuint(count, <=, AI_MOST_LANGUAGES);
    try_language(script, font, HB_LANGUAGE_INVALID, real);
    for (unsigned i = 0; i < count; i++)
        try_language(script, font, ai_language_of(languages[i]), real);
    hb_font_destroy(font);
}

static void test_script(const void *script)
{
    g_autoptr(GPtrArray) paths = installed_fonts(script);
    g_ptr_array_extend_and_steal(paths, shared_fonts(script));
    const RealText real = read_real_text(script);
    g_assert_cmpuint(g_hash_table_size(real.syllables), >, 300);
    for (unsigned i = 0; i < paths->len; i++)
        try_font(script, paths->pdata[i], &real);
    g_hash_table_unref(real.syllables);
    g_ptr_array_unref(real.odd_words);
}

int main(int argc, char **argv)
{
    (void)setlocale(LC_ALL, "C.UTF-8");
    g_test_init(&argc, &argv, NULL);
    g_test_set_nonfatal_assertions();
    add_script_tests("/no-harm", SCRIPT_COUNT, test_script);
    return g_test_run();
}
