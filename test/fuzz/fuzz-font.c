/* Fuzzes a font under the trials and the cache. The cache must change nothing. */
#include "fuzz.h"

#include "support/sample.h"
#include "support/scripts.h"

/* The first script whose Ka the font has. */
static const Script *script_of(hb_font_t *font)
{
    hb_codepoint_t glyph = 0;
    for (unsigned i = 0; i < SCRIPT_COUNT; i++)
        if (hb_font_get_nominal_glyph(font, scripts[i].ka, &glyph))
            return &scripts[i];
    return scripts;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    hb_blob_t *blob = hb_blob_create((const char *)data, size, HB_MEMORY_MODE_READONLY, NULL, NULL);
    hb_face_t *face = hb_face_create(blob, 0);
    hb_font_t *font = hb_font_create(face);
    const Script *script = script_of(font);
    const uint32_t ra = script->block + 0x30;
    const uint32_t text[] = {
        script->ka, script->halant,      ra,         script->block + 0x3F, ' ',
        ra,         script->halant,      script->ka, script->block + 0x3C, script->halant,
        ra + 2,     script->block + 0x47};
    const Sample sample = {.font = font,
                           .text = text,
                           .length = G_N_ELEMENTS(text),
                           .script = script_code(script),
                           .language = hb_language_from_string(size % 2 ? "mr" : "und", -1)};
    hb_buffer_t *results[] = {hb_buffer_create(), hb_buffer_create()};
    /* The plain way, learning, and from memory. A font may be too greedy to be shaped at all. */
    gboolean all_shaped = TRUE;
    for (unsigned call = 0; call < 3; call++) {
        sample_fill(&sample, results[call > 0]);
        all_shaped &=
            hb_shape_full(font, results[call > 0], NULL, 0, (const char *[]){"akshara", NULL}) &&
            hb_buffer_allocation_successful(results[call > 0]);
        g_assert_true(!call || !all_shaped || results_equal(results[0], results[1]));
    }
    hb_buffer_destroy(results[0]);
    hb_buffer_destroy(results[1]);
    hb_font_destroy(font);
    hb_face_destroy(face);
    hb_blob_destroy(blob);
    return 0;
}
