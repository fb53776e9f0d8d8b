/* The rule carrier-in-context: a word that is split at any place has stock's glyphs after the
 * split, or those without the dotted circle. */
#include "support/fonts.h"

static const char *const families[SCRIPT_COUNT] = {"Devanagari", "Bengali", "Gurmukhi", "Gujarati",
                                                   "Oriya",      "Tamil",   "Telugu",   "Kannada",
                                                   "Malayalam",  "Sinhala"};

static hb_buffer_t *shape_rest(hb_font_t *font, const GArray *word, unsigned split,
                               const char *shaper)
{
    hb_buffer_t *buffer = hb_buffer_create();
    hb_buffer_add_codepoints(buffer, (const uint32_t *)word->data, (int)word->len, split, -1);
    hb_buffer_set_script(buffer, hb_unicode_script(hb_unicode_funcs_get_default(),
                                                   g_array_index(word, uint32_t, 0)));
    hb_buffer_guess_segment_properties(buffer);
    hb_shape_full(font, buffer, NULL, 0, (const char *[]){shaper, NULL});
    return buffer;
}

typedef enum {
    NO_CIRCLE,
    KEPT,
    DROPPED,
    HARMED
} Outcome;

static Outcome try_split(hb_font_t *font, const GArray *word, unsigned split)
{
    hb_buffer_t *buffers[] = {shape_rest(font, word, split, "ot"),
                              shape_rest(font, word, split, "akshara")};
    unsigned counts[2];
    const hb_glyph_info_t *stock = hb_buffer_get_glyph_infos(buffers[0], &counts[0]);
    const hb_glyph_info_t *ours = hb_buffer_get_glyph_infos(buffers[1], &counts[1]);
    hb_codepoint_t circle = 0;
    hb_font_get_nominal_glyph(font, 0x25CC, &circle);
    const unsigned dropped = stock[0].codepoint == circle && counts[1] + 1 == counts[0];
    Outcome outcome = dropped ? DROPPED : stock[0].codepoint == circle ? KEPT : NO_CIRCLE;
    for (unsigned i = 0; i < counts[1] && outcome != HARMED; i++)
        if (counts[1] + dropped != counts[0] || ours[i].codepoint != stock[i + dropped].codepoint)
            outcome = HARMED;
    hb_buffer_destroy(buffers[0]);
    hb_buffer_destroy(buffers[1]);
    return outcome;
}

static hb_font_t *open_noto(const char *script_name)
{
    g_autofree char *family = g_strconcat("Noto Sans ", script_name, NULL);
    g_autofree char *path = installed_font(family);
    return font_open(path);
}

static void test_every_place(const void *data)
{
    const Script *script = data;
    hb_font_t *font = open_noto(families[(script->block - 0x0900) / 0x80]);
    g_autoptr(GPtrArray) words = read_corpus("words", script->tag);
    unsigned outcomes[HARMED + 1] = {0};
    for (unsigned i = 0; i < words->len; i += words->len / 300) {
        const GArray *word = words->pdata[i];
        for (unsigned split = 1; split < word->len; split++) {
            const Outcome outcome = try_split(font, word, split);
            outcomes[outcome]++;
            if (outcome == HARMED) {
                g_autofree char *text =
                    g_ucs4_to_utf8((gunichar *)word->data, word->len, NULL, NULL, NULL);
                g_test_fail_printf("%s, split at %u", text, split);
            }
        }
    }
    g_test_message("%u circles dropped, %u kept", outcomes[DROPPED], outcomes[KEPT]);
    g_assert_cmpuint(outcomes[DROPPED], >, 50);
    hb_font_destroy(font);
}

static void test_named_words(void)
{
    static const struct {
        const char *script, *word;
        unsigned split;
        Outcome outcome;
    } cases[] = {{"Bengali", "ব্যাগ", 1, DROPPED},   {"Devanagari", "काम", 1, DROPPED},
                 {"Malayalam", "സ്വയം", 1, DROPPED}, {"Kannada", "ಮೊಲ", 1, KEPT},
                 {"Kannada", "ಸ್ನೇಹ", 1, KEPT},      {"Oriya", "କିମ", 1, KEPT},
                 {"Telugu", "హర్మ్యం", 4, KEPT},      {"Telugu", "అక్కా", 4, KEPT},
                 {"Kannada", "ಲಕ್ಷ್ಮಿ", 4, KEPT},      {"Telugu", "కూర", 1, DROPPED}};
    for (unsigned i = 0; i < G_N_ELEMENTS(cases); i++) {
        hb_font_t *font = open_noto(cases[i].script);
        g_autoptr(GArray) word = g_array_new(FALSE, FALSE, sizeof(gunichar));
        for (const char *next = cases[i].word; *next; next = g_utf8_next_char(next))
            g_array_append_vals(word, &(gunichar){g_utf8_get_char(next)}, 1);
        if (try_split(font, word, cases[i].split) != cases[i].outcome)
            g_test_fail_printf("%s", cases[i].word);
        hb_font_destroy(font);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_script_tests("/every-place", SCRIPT_COUNT, test_every_place);
    g_test_add_func("/named-words", test_named_words);
    return g_test_run();
}
