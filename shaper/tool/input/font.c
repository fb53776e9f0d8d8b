#include "font.h"

#include "file-kinds.h"
#include "font-file.h"
#include "font-names.h"
#include "inspect/fonts/coverage.h"
#include "inspect/script-runs.h"
#include "inspect/scripts.h"
#include "inspect/support/characters.h"

#include <string.h>

struct FontSource {
    FontSettings settings;
    ai_font *named;
    GHashTable *candidates; /* By script: an FcFontSet, best first. */
    GHashTable *opened;     /* By FcPattern. */
};

static ai_font *open_pattern(const FcPattern *pattern, FontSettings settings)
{
    int index = 0;
    FcPatternGetInteger(pattern, FC_INDEX, 0, &index);
    if (settings.face_index == NO_FACE_GIVEN)
        settings.face_index = index;
    return font_file_open(text_of(pattern, FC_FILE, 0), &settings);
}

static gboolean looks_like_path(const char *name)
{
    return g_file_test(name, G_FILE_TEST_EXISTS) || has_font_suffix(name) ||
           g_regex_match_simple("^\\.{0,2}/[^ ]", name, G_REGEX_RAW, 0);
}

gboolean names_font(const char *argument)
{
    if (looks_like_path(argument))
        return TRUE;
    FcPattern *pattern = g_str_is_ascii(argument) && *argument ? find_installed(argument) : NULL;
    if (pattern)
        FcPatternDestroy(pattern);
    return pattern != NULL;
}

static ai_font *open_named(const char *name, const FontSettings *settings)
{
    if (looks_like_path(name) || strchr(name, '/'))
        return font_file_open(name, settings);
    FcPattern *pattern = find_installed(name);
    char *near = pattern ? NULL : nearest_installed_name(name);
    if (!pattern)
        fail("'%s' is neither a font file nor an installed font family%s%s%s", name,
             near ? "; did you mean '" : "", near ? near : "", near ? "'?" : "");
    ai_font *font = open_pattern(pattern, *settings);
    FcPatternDestroy(pattern);
    return font;
}

FontSource *font_source_new(const char *name, const FontSettings *settings)
{
    ai_font *named = name ? open_named(name, settings) : NULL;
    FontSource *source = g_new0(FontSource, 1);
    source->settings = *settings;
    source->named = named;
    source->candidates = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)FcFontSetDestroy);
    source->opened = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)font_file_close);
    return source;
}

void font_source_free(FontSource *source)
{
    if (source->named)
        font_file_close(source->named);
    g_hash_table_unref(source->opened);
    g_hash_table_unref(source->candidates);
    g_free(source);
}

static FcFontSet *candidates_for(FontSource *source, hb_script_t script)
{
    FcFontSet *fonts = g_hash_table_lookup(source->candidates, GUINT_TO_POINTER(script));
    if (!fonts) {
        const ai_script *known = ai_find_script(script);
        fonts = fonts_for_language(known ? known->language : "en");
        g_hash_table_insert(source->candidates, GUINT_TO_POINTER(script), fonts);
    }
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

const ai_font *font_source_get(FontSource *source, const char *text, size_t length)
{
    if (source->named)
        return source->named;
    hb_script_t script = ai_main_script(text, length);
    const FcFontSet *fonts = candidates_for(source, script);
    FcPattern *best = NULL;
    guint64 least = G_MAXUINT64;
    for (int i = 0; i < fonts->nfont && least; i++) {
        guint64 missing = shortfall(fonts->fonts[i], text, length, script, least);
        best = missing < least ? fonts->fonts[i] : best;
        least = MIN(least, missing);
    }
    if (!best)
        fail("fontconfig knows no font; name a font file");
    if (!g_hash_table_contains(source->opened, best))
        g_hash_table_insert(source->opened, best, open_pattern(best, source->settings));
    return g_hash_table_lookup(source->opened, best);
}
