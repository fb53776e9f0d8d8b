/* Installed fonts through fontconfig, and what FreeType does for the commands. */
#include "font-names.h"
#include "fonts/bytes.h"
#include "fonts/coverage.h"
#include "judge/script-runs.h"
#include "judge/scripts.h"
#include "support/characters.h"

#include <hb-ft.h>
#include FT_TRUETYPE_TABLES_H

static platform_font font_of(const FcPattern *pattern)
{
    platform_font font = {g_intern_string(text_of(pattern, FC_FILE, 0)), 0};
    FcPatternGetInteger(pattern, FC_INDEX, 0, &font.index);
    return font;
}

platform_font platform_find_font(const char *name)
{
    FcPattern *pattern = find_installed(name);
    if (!pattern)
        return (platform_font){0};
    const platform_font font = font_of(pattern);
    FcPatternDestroy(pattern);
    return font;
}

const char *platform_why_no_font(ai_pool *pool, const char *name)
{
    g_autofree char *near = nearest_installed_name(name);
    return ai_format(pool, "is neither a font file nor an installed font family%s",
                     near ? ai_format(pool, "; did you mean '%s'?", near) : "");
}

static GHashTable *candidates; /* By script: an FcFontSet, best first. */

static void free_candidates(void)
{
    g_hash_table_unref(candidates);
}

static FcFontSet *candidates_for(hb_script_t script)
{
    FcFontSet *fonts =
        candidates ? g_hash_table_lookup(candidates, GUINT_TO_POINTER(script)) : NULL;
    if (fonts)
        return fonts;
    const ai_script *known = ai_find_script(script);
    fonts = fonts_for_language(known ? known->language : "en");
    if (!candidates) {
        candidates = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)FcFontSetDestroy);
        (void)atexit(free_candidates);
    }
    g_hash_table_insert(candidates, GUINT_TO_POINTER(script), fonts);
    return fonts;
}

/* A letter of the text's own script outweighs all else. Stops counting at `enough`. */
static guint64 shortfall(const FcPattern *pattern, const char *text, size_t length,
                         hb_script_t script, guint64 enough)
{
    FcCharSet *covered = NULL;
    if (!is_usable(pattern) ||
        FcPatternGetCharSet(pattern, FC_CHARSET, 0, &covered) != FcResultMatch)
        return G_MAXUINT64;
    guint64 missing = 0;
    for (const char *p = text; p < text + length && missing < enough; p = g_utf8_next_char(p)) {
        gunichar character = g_utf8_get_char(p);
        if (!FcCharSetHasChar(covered, character) && ai_needs_glyph(character))
            missing += ai_script_of(character) == script ? length : 1;
    }
    return missing;
}

platform_font platform_font_for(const char *text, size_t length)
{
    hb_script_t script = ai_main_script(text, length);
    const FcFontSet *fonts = candidates_for(script);
    FcPattern *best = NULL;
    guint64 least = G_MAXUINT64;
    for (int i = 0; i < fonts->nfont && least; i++) {
        guint64 missing = shortfall(fonts->fonts[i], text, length, script, least);
        best = missing < least ? fonts->fonts[i] : best;
        least = MIN(least, missing);
    }
    if (!best)
        fail("fontconfig knows no font; name a font file");
    return font_of(best);
}

static guint8 *table_in(guint8 *font, gsize size, const char *tag, guint32 *length)
{
    const ai_bytes file = {font, size};
    for (guint64 record = 12; record < 12 + 16ULL * ai_number_at(file, 4, 2) && record + 16 <= size;
         record += 16) {
        const guint64 offset = ai_number_at(file, record + 8, 4);
        *length = ai_number_at(file, record + 12, 4);
        if (memcmp(font + record, tag, 4) == 0 && offset + *length <= size)
            return font + offset;
    }
    return NULL;
}

/* FreeType 2.12 ends the loca of a WOFF2 with a wrong offset, which loses the last glyph. */
static void end_loca_with_glyf(guint8 *font, gsize size)
{
    guint32 lengths[3] = {0};
    const guint8 *head = table_in(font, size, "head", &lengths[0]);
    guint8 *loca = table_in(font, size, "loca", &lengths[1]);
    if (!head || !loca || lengths[0] < 52 || lengths[1] < 4 ||
        !table_in(font, size, "glyf", &lengths[2]))
        return;
    const unsigned width = head[51] ? 4 : 2;
    const guint32 end = width == 4 ? lengths[2] : lengths[2] / 2;
    for (unsigned i = 0; i < width; i++)
        loca[lengths[1] - 1 - i] = (guint8)(end >> 8 * i);
}

/* FreeType undoes WOFF and WOFF2, a face at a time, with zlib and Brotli. */
hb_blob_t *platform_unpack(hb_blob_t *packed, int index, unsigned *faces)
{
    unsigned size = 0;
    const FT_Byte *bytes = (const FT_Byte *)hb_blob_get_data(packed, &size);
    FT_Library library = NULL;
    FT_Face face = NULL;
    FT_ULong length = 0;
    hb_blob_t *blob = NULL;
    if (!FT_Init_FreeType(&library) && !FT_New_Memory_Face(library, bytes, size, index, &face) &&
        !FT_Load_Sfnt_Table(face, 0, 0, NULL, &length)) {
        char *plain = g_malloc0(length);
        FT_Load_Sfnt_Table(face, 0, 0, (FT_Byte *)plain, &length);
        if (memcmp(bytes, "wOF2", 4) == 0)
            end_loca_with_glyf((guint8 *)plain, length);
        *faces = (unsigned)face->num_faces;
        blob = hb_blob_create(plain, (unsigned)length, HB_MEMORY_MODE_WRITABLE, plain, g_free);
    }
    FT_Done_FreeType(library);
    return blob;
}

void platform_use_freetype(hb_font_t *font)
{
    hb_ft_font_set_funcs(font);
}
