/* Installed fonts through fontconfig, and what FreeType does for the commands. */
#include "font-names.h"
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
