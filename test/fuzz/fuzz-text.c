/* Fuzzes text, settings and our own fonts, against ot and for sound clusters. An input is a byte
 * for the script, one for the font, the settings, and two bytes for each character. */
#include "fuzz.h"

#include "support/fonts.h"
#include "support/judge.h"
#include "support/settings.h"

#include <string.h>

enum {
    HEADER = 2 + SETTINGS_SIZE,
    MOST_CHARACTERS = 256,
    /* A face keeps every plan that it has made. */
    INPUTS_PER_FACE = 2000
};

static const char *const changes[] = {"",         "@no-GSUB", "@no-GDEF",
                                      "@no-25CC", "@swapped", "@wght=900"};

/* Fonts are kept for a while, so that inputs meet what others have left in the cache. */
static hb_font_t *font_for(unsigned script, unsigned choice)
{
    static struct {
        hb_font_t *font;
        unsigned uses;
    } fonts[SCRIPT_COUNT][TEST_WILD_FONTS + G_N_ELEMENTS(changes)];
    choice %= G_N_ELEMENTS(fonts[0]);
    if (fonts[script][choice].uses++ % INPUTS_PER_FACE == 0) {
        const char *name = scripts[script].font;
        g_autofree char *label = choice < TEST_WILD_FONTS
                                     ? g_strdup_printf("wild-%s-%u", name, choice)
                                     : g_strconcat(name, changes[choice - TEST_WILD_FONTS], NULL);
        hb_font_destroy(fonts[script][choice].font);
        fonts[script][choice].font = font_open(label);
    }
    return fonts[script][choice].font;
}

static void require(Verdict verdict, const Sample *sample)
{
    static Judge *judge;
    if (!judge)
        judge = judge_new();
    const char *fault = verdict(judge, sample);
    if (fault)
        g_error("%s:\n%s", fault, judge_shrink(judge, verdict, sample));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size < HEADER)
        return 0;
    unsigned script = data[0] % SCRIPT_COUNT;
    uint32_t text[MOST_CHARACTERS];
    Sample sample = {.font = font_for(script, data[1]), .text = text};
    for (size_t i = HEADER; i + 1 < size && sample.length < MOST_CHARACTERS; i += 2)
        text[sample.length++] = character_for_byte(&scripts[script], data[i], data[i + 1]);
    /* Most settings need a plan of their own, which costs as much as a hundred shapings. */
    uint8_t settings[SETTINGS_SIZE] = {data[2], data[3]};
    if (data[0] >= 0xE0)
        memcpy(settings, data + 2, sizeof settings);
    settings_from_bytes(&sample, &scripts[script], settings);

    /* Earlier inputs have filled the cache, so one call meets both hits and misses. */
    require(data[1] & 0x80 ? judge_other_profiles : judge_against_stock, &sample);
    return 0;
}
