/* akshara has no symptom that ot has not, in any installed or shared font, under any of its
 * language systems. --verbose lists each syllable that it draws differently, with the number of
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
    unsigned long tried, changed, known, harmed;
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

/* In a font that has 0DDA or 0DDD as one glyph, ot puts all of it before the letter, al-lakuna too.
 * No symptom names that, and the sign then meets nothing that it could overlap. */
static gboolean stock_tears_sinhala_vowel(const Comparison *comparison)
{
    hb_codepoint_t whole[2] = {0};
    hb_font_get_nominal_glyph(comparison->font, 0x0DDA, &whole[0]);
    hb_font_get_nominal_glyph(comparison->font, 0x0DDD, &whole[1]);
    unsigned count = 0;
    const hb_glyph_info_t *infos = hb_buffer_get_glyph_infos(comparison->buffers[0], &count);
    for (unsigned i = 0; i + 1 < count; i++)
        if (infos[i].codepoint &&
            (infos[i].codepoint == whole[0] || infos[i].codepoint == whole[1]))
            return TRUE;
    return FALSE;
}

/* docs/testing.md lists these: a conjunct that stock leaves unmade, with a sign that the font
 * cannot place on it. */
static gboolean is_known(const Comparison *comparison, const char *text)
{
    static const struct {
        const char *font;
        gunichar sign;
    } known[] = {{"FreeSans.ttf", 0x0D62}, {"FreeSans.ttf", 0x0D63}, {"FreeSerifBold.ttf", 0x0DDD}};
    for (unsigned i = 0; i < G_N_ELEMENTS(known); i++)
        if (g_str_has_suffix(font_label(comparison->font), known[i].font) &&
            g_utf8_strchr(text, -1, known[i].sign))
            return TRUE;
    return FALSE;
}

static void try_syllable(Comparison *comparison, const char *text, unsigned words)
{
    comparison->tried++;
    if (!is_changed(comparison, text))
        return;
    comparison->changed++;
    const sy_symptoms stock = ai_examine(&comparison->sides[0], text, strlen(text)).symptoms;
    const sy_symptoms ours = ai_examine(&comparison->sides[1], text, strlen(text)).symptoms;
    if (g_test_verbose() && words)
        g_printerr("changed\t%s\t%s\t%u\n", comparison->label, text, words);
    /* A circle or a box hides all else that is wrong with a syllable. */
    if (sy_count_kind(&stock, SY_DOTTED_CIRCLE) > sy_count_kind(&ours, SY_DOTTED_CIRCLE) ||
        stock_tears_sinhala_vowel(comparison))
        return;
    for (sy_kind kind = 0; kind < SY_KIND_COUNT; kind++) {
        if (sy_count_kind(&ours, kind) > sy_count_kind(&stock, kind)) {
            if (!words && is_known(comparison, text)) {
                comparison->known++;
                return;
            }
            g_test_fail();
            if (comparison->harmed++ < MOST_REPORTS)
                g_printerr("harmed\t%s\t%s\t%s\n", comparison->label, text, ai_kind_name(kind));
        }
    }
}

static void count_syllables(GPtrArray *words, GHashTable *counts)
{
    for (unsigned i = 0; words && i < words->len; i++) {
        const GArray *word = words->pdata[i];
        akshara_syllable_t found[64];
        int count = akshara_find_syllables_utf32(NULL, (uint32_t *)word->data, (int)word->len,
                                                 found, G_N_ELEMENTS(found));
        for (int j = 0; j < MIN(count, (int)G_N_ELEMENTS(found)); j++) {
            char *text = g_ucs4_to_utf8((gunichar *)word->data + found[j].start, found[j].length,
                                        NULL, NULL, NULL);
            g_hash_table_replace(
                counts, text,
                GUINT_TO_POINTER(GPOINTER_TO_UINT(g_hash_table_lookup(counts, text)) + 1));
        }
    }
    if (words)
        g_ptr_array_unref(words);
}

static GHashTable *real_syllables(const Script *script)
{
    GHashTable *counts = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autofree char *path =
        g_strdup_printf("%s/words/%s.txt", TEST_SHARED, script->wikipedia ? script->wikipedia : "");
    count_syllables(read_corpus("words", script->tag), counts);
    count_syllables(read_lines(path), counts);
    return counts;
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
                         GHashTable *syllables)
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
    g_hash_table_iter_init(&each, syllables);
    unsigned number = 0;
    for (void *text = NULL, *words = NULL; g_hash_table_iter_next(&each, &text, &words);)
        if (number++ % (test_stride() / 8 + 1) == 0)
            try_syllable(&comparison, text, GPOINTER_TO_UINT(words));
    const char *all = g_getenv("AKSHARA_TEST_TRIPLES");
    /* A font's languages share most of their lookups, so each but the default gets fewer probes. */
    const unsigned long stride =
        test_stride() == 1 || !language ? test_stride() : 4UL * test_stride();
    try_probes(&comparison, script, 2, stride);
    try_probes(&comparison, script, 3,
               all ? MAX(1, g_ascii_strtoull(all, NULL, 10)) : 100 * stride);
    g_test_message("%s: %lu tried, %lu changed, %lu known, %lu harmed", strrchr(label, '/') + 1,
                   comparison.tried, comparison.changed, comparison.known, comparison.harmed);
    for (unsigned side = 0; side < 2; side++) {
        ai_examiner_clear(&comparison.sides[side]);
        hb_buffer_destroy(comparison.buffers[side]);
    }
    g_assert_null(comparison.pool.failure);
    ai_pool_clear(&comparison.pool);
}

static void try_font(const Script *script, const char *path, GHashTable *syllables)
{
    hb_font_t *font = font_open(path);
    hb_tag_t languages[AI_MOST_LANGUAGES];
    const unsigned count = ai_language_systems_of(font, script_code(script), languages);
    g_assert_cmpuint(count, <=, AI_MOST_LANGUAGES);
    try_language(script, font, HB_LANGUAGE_INVALID, syllables);
    for (unsigned i = 0; i < count; i++)
        try_language(script, font, ai_language_of(languages[i]), syllables);
    hb_font_destroy(font);
}

static void test_script(const void *script)
{
    g_autoptr(GPtrArray) paths = installed_fonts(script);
    g_ptr_array_extend_and_steal(paths, shared_fonts(script));
    g_autoptr(GHashTable) syllables = real_syllables(script);
    g_assert_cmpuint(g_hash_table_size(syllables), >, 300);
    for (unsigned i = 0; i < paths->len; i++)
        try_font(script, paths->pdata[i], syllables);
}

int main(int argc, char **argv)
{
    (void)setlocale(LC_ALL, "C.UTF-8");
    g_test_init(&argc, &argv, NULL);
    g_test_set_nonfatal_assertions();
    add_script_tests("/no-harm", SCRIPT_COUNT, test_script);
    return g_test_run();
}
