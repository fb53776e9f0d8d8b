/* Properties of the syllable machines that hold for any text. */
#include "count-steps.h"

#include "core/core.h"

#include <glib.h>

unsigned long machine_steps;

/* One of each class that the grammars tell apart. */
static const uint32_t alphabet[] = {'a',    0x0915, 0x0930, 0x0905, 0x093C, 0x094D, 0x200D,
                                    0x200C, 0x093E, 0x0A40, 0x0CD5, 0x0902, 0x0903, 0x0901,
                                    0x00B2, 0x0951, 0x00A0, 0x25CC, 0x0D4E, 0x0A75, 0x093D,
                                    0x0CF1, 0x093F, 0x0947, 0x0941, 0x0CC6, 0x0D7B};

enum {
    LETTERS = G_N_ELEMENTS(alphabet),
    SHORT = 48,
    LONG = 10 * SHORT
};

static void tag(ak_glyph *glyphs, unsigned count, ak_profile profile)
{
    ak_classify(ak_script_for_character(0x0915), ak_profile_rules(profile), glyphs, count);
    ak_tag_syllables(glyphs, count, ak_profile_rules(profile));
}

/* `pattern` is a number whose digits are one to three letters, which follow a consonant. */
static unsigned long steps_for(unsigned pattern, unsigned count, ak_profile profile)
{
    ak_glyph glyphs[LONG] = {{.id = 0x0915}};
    for (unsigned i = 1, rest = pattern; i < count; i++) {
        glyphs[i].id = alphabet[(rest - 1) % LETTERS];
        rest = (rest - 1) / LETTERS ? (rest - 1) / LETTERS : pattern;
    }
    machine_steps = 0;
    tag(glyphs, count, profile);
    return machine_steps;
}

static void test_linear(void)
{
    for (ak_profile profile = 0; profile < AK_PROFILE_COUNT; profile++) {
        for (unsigned pattern = 1; pattern <= LETTERS * (1 + LETTERS * (1 + LETTERS)); pattern++) {
            unsigned long few = steps_for(pattern, SHORT, profile);
            g_assert_cmpuint(few, >=, SHORT);
            g_assert_cmpuint(steps_for(pattern, LONG, profile), <=, 2UL * few * LONG / SHORT);
        }
    }
}

/* The cache rests on this. */
static void test_no_syllable_spans_pieces(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    unsigned cuts = 0;
    for (unsigned round = 0; round < 300000; round++) {
        ak_glyph glyphs[12] = {{.id = 0x0915}};
        for (size_t i = 1; i < G_N_ELEMENTS(glyphs); i++)
            glyphs[i].id = alphabet[g_rand_int_range(random, 0, LETTERS)];
        tag(glyphs, G_N_ELEMENTS(glyphs), round % AK_PROFILE_COUNT);
        uint8_t ends[G_N_ELEMENTS(glyphs)];
        const unsigned pieces = ak_cut_pieces(glyphs, G_N_ELEMENTS(glyphs), ends);
        g_assert_cmpuint(ends[pieces - 1], ==, G_N_ELEMENTS(glyphs));
        for (unsigned i = 0; i + 1 < pieces; i++, cuts++)
            g_assert_cmpuint(glyphs[ends[i] - 1].syllable, !=, glyphs[ends[i]].syllable);
    }
    g_assert_cmpuint(cuts, >, 300000);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/linear", test_linear);
    g_test_add_func("/no-syllable-spans-pieces", test_no_syllable_spans_pieces);
    return g_test_run();
}
