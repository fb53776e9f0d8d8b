#include "font-names.h"

#include <stdlib.h>
#include <string.h>

static const char *const name_properties[] = {FC_FAMILY, FC_FULLNAME, FC_POSTSCRIPT_NAME};

const char *text_of(const FcPattern *pattern, const char *property, int index)
{
    FcChar8 *value = NULL;
    return FcPatternGetString(pattern, property, index, &value) == FcResultMatch
               ? (const char *)value
               : NULL;
}

gboolean is_usable(const FcPattern *pattern)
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

/* Takes the pattern. */
static FcFontSet *sorted_fonts(FcPattern *wanted)
{
    if (!config && (config = FcInitLoadConfigAndFonts()))
        (void)atexit(free_config);
    FcConfigSubstitute(config, wanted, FcMatchPattern);
    FcDefaultSubstitute(wanted);
    FcResult result;
    FcFontSet *fonts = FcFontSort(config, wanted, FcFalse, NULL, &result);
    FcPatternDestroy(wanted);
    return fonts ? fonts : FcFontSetCreate();
}

FcFontSet *fonts_for_language(const char *language)
{
    return sorted_fonts(FcPatternBuild(NULL, FC_LANG, FcTypeString, language, NULL));
}

FcFontSet *fonts_for_family(const char *family, const char *language)
{
    return sorted_fonts(FcPatternBuild(NULL, FC_FAMILY, FcTypeString, family, FC_LANG, FcTypeString,
                                       language, NULL));
}

FcFontSet *fonts_if_preferred(const char *const *preferred, const char *family,
                              const char *language)
{
    FcPattern *wanted = FcPatternBuild(NULL, FC_LANG, FcTypeString, language, NULL);
    for (; *preferred; preferred++)
        FcPatternAddWeak(wanted, FC_FAMILY,
                         (FcValue){FcTypeString, {.s = (const FcChar8 *)*preferred}}, FcTrue);
    FcPatternAddString(wanted, FC_FAMILY, (const FcChar8 *)family);
    return sorted_fonts(wanted);
}

const FcPattern *first_with(const FcFontSet *fonts, uint32_t character)
{
    for (int i = 0; i < fonts->nfont; i++)
        if (has_character(fonts->fonts[i], character))
            return fonts->fonts[i];
    return NULL;
}

gboolean has_character(const FcPattern *pattern, uint32_t character)
{
    FcCharSet *covered = NULL;
    return FcPatternGetCharSet(pattern, FC_CHARSET, 0, &covered) == FcResultMatch &&
           FcCharSetHasChar(covered, character);
}

static gboolean has_name(const FcPattern *pattern, const char *name)
{
    for (size_t p = 0; p < G_N_ELEMENTS(name_properties); p++)
        for (int i = 0; text_of(pattern, name_properties[p], i); i++)
            if (g_ascii_strcasecmp(text_of(pattern, name_properties[p], i), name) == 0)
                return TRUE;
    return FALSE;
}

static gboolean satisfies(FcPattern *font, FcPattern *wanted)
{
    FcFontSet one = {1, 1, &font};
    FcObjectSet *properties = FcObjectSetBuild(FC_FILE, NULL);
    FcFontSet *found = FcFontSetList(config, &(FcFontSet *){&one}, 1, wanted, properties);
    gboolean satisfied = found && found->nfont > 0;
    FcFontSetDestroy(found);
    FcObjectSetDestroy(properties);
    return satisfied;
}

/* fontconfig always offers something, so its offers are checked here. Takes the pattern. */
static FcPattern *find(FcPattern *wanted, const char *name)
{
    FcFontSet *fonts = sorted_fonts(FcPatternDuplicate(wanted));
    const char *family = text_of(wanted, FC_FAMILY, 0);
    if (family &&
        g_strv_contains((const char *const[]){"sans", "sans-serif", "serif", "monospace", NULL},
                        family))
        FcPatternDel(wanted, FC_FAMILY);
    FcPatternDel(wanted, FC_SIZE);
    FcPattern *found = NULL;
    for (int i = 0; i < fonts->nfont && !found; i++)
        if (is_usable(fonts->fonts[i]) &&
            (name ? has_name(fonts->fonts[i], name) : satisfies(fonts->fonts[i], wanted)))
            found = FcPatternDuplicate(fonts->fonts[i]);
    FcFontSetDestroy(fonts);
    FcPatternDestroy(wanted);
    return found;
}

FcPattern *find_installed(const char *name)
{
    if (!g_utf8_validate(name, -1, NULL))
        return NULL;
    FcPattern *found = find(FcPatternBuild(NULL, FC_FAMILY, FcTypeString, name, NULL), name);
    gboolean is_pattern = g_regex_match_simple("^[^:]+:|^:\\w+=|.-[0-9.]+$", name, 0, 0);
    FcPattern *pattern = !found && is_pattern ? FcNameParse((const FcChar8 *)name) : NULL;
    return pattern ? find(pattern, NULL) : found;
}

/* In letters to add, drop or change. */
static size_t distance(const char *a, const char *b)
{
    const size_t length = strlen(b);
    size_t *row = g_new(size_t, length + 1);
    for (size_t j = 0; j <= length; j++)
        row[j] = j;
    for (; *a; a++) {
        size_t diagonal = row[0]++;
        for (size_t j = 1; j <= length; j++) {
            const size_t changed = diagonal + (g_ascii_tolower(*a) != g_ascii_tolower(b[j - 1]));
            diagonal = row[j];
            row[j] = MIN(changed, MIN(row[j], row[j - 1]) + 1);
        }
    }
    const size_t result = row[length];
    g_free(row);
    return result;
}

char *nearest_installed_name(const char *name)
{
    g_autofree char *family = g_strndup(name, strcspn(name, ":"));
    FcFontSet *fonts = fonts_for_language("en");
    const char *best = NULL;
    size_t least = strlen(family) / 3 + 1;
    for (size_t p = 0; p < G_N_ELEMENTS(name_properties); p++) {
        for (int i = 0; i < fonts->nfont; i++) {
            const char *own = text_of(fonts->fonts[i], name_properties[p], 0);
            const size_t apart = own && is_usable(fonts->fonts[i]) ? distance(family, own) : least;
            best = apart < least ? own : best;
            least = MIN(least, apart);
        }
    }
    char *copy = g_strdup(best);
    FcFontSetDestroy(fonts);
    return copy;
}
