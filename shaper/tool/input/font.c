#include "font.h"

#include "font-file.h"
#include "inspect/characters.h"
#include "inspect/coverage.h"
#include "inspect/script-runs.h"
#include "inspect/scripts.h"

#include <fontconfig/fontconfig.h>
#include <stdlib.h>
#include <string.h>

struct FontSource {
    FontSettings settings;
    ai_font *named;
    GHashTable *candidates; /* By script: an FcFontSet, best first. */
    GHashTable *opened;     /* By FcPattern. */
};

static const char *text_of(const FcPattern *pattern, const char *property, int index)
{
    FcChar8 *value = NULL;
    return FcPatternGetString(pattern, property, index, &value) == FcResultMatch
               ? (const char *)value
               : NULL;
}

static gboolean is_usable(const FcPattern *pattern)
{
    const char *format = text_of(pattern, FC_FONTFORMAT, 0);
    const char *path = text_of(pattern, FC_FILE, 0);
    return path && !strstr(path, ".woff") && format &&
           (g_str_equal(format, "TrueType") || g_str_equal(format, "CFF"));
}

static FcConfig *config;

/* It holds patterns by offset, which a leak checker cannot follow. */
static void free_config(void)
{
    FcConfigDestroy(config);
}

static FcFontSet *sorted_fonts(const char *property, const char *value)
{
    if (!config && (config = FcInitLoadConfigAndFonts()))
        (void)atexit(free_config);
    FcPattern *wanted = FcPatternCreate();
    FcPatternAddString(wanted, property, (const FcChar8 *)value);
    FcConfigSubstitute(config, wanted, FcMatchPattern);
    FcDefaultSubstitute(wanted);
    FcResult result;
    FcFontSet *fonts = FcFontSort(config, wanted, FcFalse, NULL, &result);
    FcPatternDestroy(wanted);
    return fonts ? fonts : FcFontSetCreate();
}

static gboolean has_name(const FcPattern *pattern, const char *property, const char *name)
{
    for (int i = 0; text_of(pattern, property, i); i++)
        if (g_ascii_strcasecmp(text_of(pattern, property, i), name) == 0)
            return TRUE;
    return FALSE;
}

/* fontconfig always offers something, so the name is checked here. */
static FcPattern *find_family(const char *name)
{
    FcFontSet *fonts = sorted_fonts(FC_FAMILY, name);
    FcPattern *found = NULL;
    for (int i = 0; i < fonts->nfont && !found; i++)
        if (is_usable(fonts->fonts[i]) && (has_name(fonts->fonts[i], FC_FAMILY, name) ||
                                           has_name(fonts->fonts[i], FC_FULLNAME, name)))
            found = FcPatternDuplicate(fonts->fonts[i]);
    FcFontSetDestroy(fonts);
    return found;
}

static ai_font *open_pattern(const FcPattern *pattern, FontSettings settings)
{
    int index = 0;
    FcPatternGetInteger(pattern, FC_INDEX, 0, &index);
    if (!settings.face_index)
        settings.face_index = index;
    return font_file_open(text_of(pattern, FC_FILE, 0), &settings);
}

static gboolean looks_like_path(const char *name)
{
    return g_file_test(name, G_FILE_TEST_EXISTS) ||
           g_regex_match_simple("^\\.{0,2}/[^ ]|\\.([ot]t[fc]|woff2?)$", name,
                                G_REGEX_CASELESS | G_REGEX_RAW, 0);
}

gboolean names_font(const char *argument)
{
    if (looks_like_path(argument))
        return TRUE;
    FcPattern *pattern = g_str_is_ascii(argument) && *argument ? find_family(argument) : NULL;
    if (pattern)
        FcPatternDestroy(pattern);
    return pattern != NULL;
}

static ai_font *open_named(const char *name, const FontSettings *settings)
{
    if (looks_like_path(name) || strchr(name, '/'))
        return font_file_open(name, settings);
    FcPattern *pattern = g_utf8_validate(name, -1, NULL) ? find_family(name) : NULL;
    if (!pattern)
        fail("'%s' is neither a font file nor an installed font family", name);
    ai_font *font = open_pattern(pattern, *settings);
    FcPatternDestroy(pattern);
    return font;
}

FontSource *font_source_new(const char *name, const FontSettings *settings)
{
    FontSource *source = g_new0(FontSource, 1);
    source->settings = *settings;
    source->named = name ? open_named(name, settings) : NULL;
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
        fonts = sorted_fonts(FC_LANG, known ? known->language : "en");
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
