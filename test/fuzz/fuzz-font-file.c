/* Fuzzes what the tools read of a font's file themselves: its directory, its Debg table, and the
 * components of its glyphs. */
#include "fuzz.h"

#include "fonts/font-file.h"

#include <glib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    ai_pool pool = {0};
    hb_blob_t *blob = hb_blob_create((const char *)data, size, HB_MEMORY_MODE_READONLY, NULL, NULL);
    const char *fault = ai_why_unusable(&pool, blob, (int)(size % 2));
    g_assert_true(!fault || g_utf8_validate(fault, -1, NULL));
    if (!fault) {
        hb_face_t *face = hb_face_create(blob, size % 2);
        ai_origin_of(&pool, ai_read_debug_table(&pool, face), "GSUB", 0);
        hb_codepoint_t parts[6];
        for (hb_codepoint_t glyph = 0; glyph < 8; glyph++)
            g_assert_cmpuint(ai_components_of(face, glyph, parts, 6), <=, 6);
        hb_face_destroy(face);
    }
    /* That table is JSON, and so is a baseline. What is read must be written so that it reads. */
    const ai_json *value = ai_json_read(&pool, (const char *)data, size, NULL);
    if (value) {
        const char *written = ai_json_write(&pool, value);
        g_assert_nonnull(ai_json_read(&pool, written, strlen(written), NULL));
    }
    hb_blob_destroy(blob);
    ai_pool_clear(&pool);
    return 0;
}
