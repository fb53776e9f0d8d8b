/* A sound font for each script whose font is faulty, and fontconfig's lines that prefer them. */
#include "diagnose.h"

#include <string.h>

enum {
    SERIF = 1,     /* Among the generic families. */
    MOST_TRIED = 6 /* For each script. */
};

static unsigned count_scripts_of(const FcPattern *font)
{
    unsigned count = 0;
    for (unsigned i = 0; i < AI_SCRIPT_COUNT; i++)
        count += has_character(font, first_letter_of(&ai_scripts[i]));
    return count;
}

static const char *family_of(ai_pool *pool, const FcPattern *font)
{
    const char *name = text_of(font, FC_FAMILY, 0);
    return name ? ai_format(pool, "%s", ai_printable(pool, name)) : NULL;
}

/* A font of several scripts would be preferred for the others too, which it may draw worse. */
static const char *find_sound_font(ai_pool *pool, const ai_script *script, const char *like,
                                   const char *locale)
{
    FcFontSet *sorted = fonts_for_family(like, script->language);
    const char *found = NULL;
    for (int i = 0, tried = 0; i < sorted->nfont && !found && tried < MOST_TRIED; i++) {
        const FcPattern *font = sorted->fonts[i];
        int weight = FC_WEIGHT_REGULAR;
        FcPatternGetInteger(font, FC_WEIGHT, 0, &weight);
        if (!is_usable(font) || weight > FC_WEIGHT_MEDIUM ||
            !has_character(font, first_letter_of(script)) || count_scripts_of(font) > 1)
            continue;
        tried++;
        if (!verdict_on(pool, font, script, script->language).share &&
            !verdict_on(pool, font, script, locale).share)
            found = family_of(pool, font);
    }
    FcFontSetDestroy(sorted);
    return found;
}

static void add_sound_font(ai_json *list, const ai_script *script, unsigned family,
                           const char *locale)
{
    ai_pool *pool = list->pool;
    const char *packaged =
        script->sound_family
            ? script->sound_family
            : ai_format(pool, "Noto %s %s", family == SERIF ? "Serif" : "Sans", script->name);
    const char *installed = find_sound_font(pool, script, packaged, locale);
    ai_json *choice = ai_add_object(list, NULL);
    ai_add_string(choice, "for", generic_families[family]);
    ai_add_string(choice, "name", installed ? installed : packaged);
    ai_add_string(choice, "package",
                  installed               ? NULL
                  : script->sound_package ? script->sound_package
                                          : "fonts-noto-core");
}

static bool needs_a_font(const ai_json *script, const char *family)
{
    AI_FOR_EACH (font, ai_get(script, "fonts"))
        if (!ai_is(font, "verdict", "sound") &&
            (ai_has_string(ai_get(font, "with_language"), family) ||
             ai_has_string(ai_get(font, "as_fallback"), family)))
            return true;
    return !ai_first(ai_get(script, "fonts"));
}

/* It goes first in the list, since an Indic font would else draw the digits and Latin letters too.
 */
static const char *font_for_other_text(ai_pool *pool, const FcPattern *present, unsigned family)
{
    if (present && !count_scripts_of(present))
        return family_of(pool, present);
    FcFontSet *sorted = fonts_for_family(generic_families[family], "en");
    const char *found = NULL;
    for (int i = 0; i < sorted->nfont && !found; i++)
        if (has_character(sorted->fonts[i], 'a') && !count_scripts_of(sorted->fonts[i]))
            found = family_of(pool, sorted->fonts[i]);
    FcFontSetDestroy(sorted);
    return found ? found : family == SERIF ? "Noto Serif" : "Noto Sans";
}

static const char *sound_font_for(const ai_json *script, unsigned family)
{
    AI_FOR_EACH (choice, ai_get(script, "sound_fonts"))
        if (ai_is(choice, "for", generic_families[family]))
            return ai_get_string(choice, "name");
    return NULL;
}

static const char *present_fallback(const ai_json *script, unsigned family)
{
    AI_FOR_EACH (font, ai_get(script, "fonts"))
        if (ai_has_string(ai_get(font, "as_fallback"), generic_families[family]))
            return ai_get_string(font, "name");
    return NULL;
}

static bool is_picked(const FcFontSet *sorted, uint32_t character, const char *name)
{
    const FcPattern *font = first_with(sorted, character);
    return font && g_strcmp0(text_of(font, FC_FAMILY, 0), name) == 0;
}

/* A weak alias leaves the most as it is. But it ranks below the locale's language, so that under
 * Hindi, FreeSans would still come before the sound fonts. */
static bool weak_alias_works(const ai_json *survey, unsigned family, const ai_list *names,
                             const char *for_other_text)
{
    FcFontSet *sorted =
        fonts_if_preferred(names->items, generic_families[family], ai_get_string(survey, "locale"));
    bool works = is_picked(sorted, '1', for_other_text);
    const ai_script *script = ai_scripts;
    AI_FOR_EACH (report, ai_get(survey, "scripts")) {
        const char *sound = sound_font_for(report, family);
        works &= is_picked(sorted, first_letter_of(script++),
                           sound ? sound : present_fallback(report, family));
    }
    FcFontSetDestroy(sorted);
    return works;
}

static void note_other_text(ai_json *survey, unsigned family, const FcPattern *present,
                            const char *first)
{
    const char *name = present ? family_of(survey->pool, present) : NULL;
    if (!name || g_str_equal(name, first))
        return;
    AI_FOR_EACH (known, ai_get(survey, "other_text"))
        if (ai_is(known, "for", generic_families[family]) && ai_is(known, "from", name))
            return;
    ai_json *change = ai_add_object(ai_get(survey, "other_text"), NULL);
    ai_add_string(change, "for", generic_families[family]);
    ai_add_string(change, "from", name);
    ai_add_string(change, "to", first);
}

/* The font for that language's other text, and then the sound ones. Empty if there are none. */
static ai_list fonts_to_prefer(ai_json *survey, unsigned family, const char *language)
{
    ai_pool *pool = survey->pool;
    FcFontSet *sorted = fonts_for_family(generic_families[family], language);
    const FcPattern *present = first_with(sorted, 'a');
    ai_list names = {0};
    ai_list_add_once(pool, &names, font_for_other_text(pool, present, family));
    AI_FOR_EACH (script, ai_get(survey, "scripts"))
        ai_list_add_once(pool, &names, sound_font_for(script, family));
    if (names.count > 1)
        note_other_text(survey, family, present, names.items[0]);
    FcFontSetDestroy(sorted);
    return names.count > 1 ? names : (ai_list){0};
}

/* A strong alias would also take the text of every other language, so it is only for this one. */
static void write_alias(ai_text *lines, unsigned family, const ai_list *names,
                        const char *strong_for)
{
    if (strong_for)
        ai_append(lines,
                  "  <alias binding=\"strong\">\n    <test name=\"lang\" qual=\"first\" "
                  "compare=\"contains\"><string>%.*s</string></test>\n    ",
                  (int)strcspn(strong_for, "-"), strong_for);
    ai_append(lines, "%s<family>%s</family><prefer>\n", strong_for ? "" : "  <alias>",
              generic_families[family]);
    for (unsigned i = 0; i < names->count; i++) {
        g_autofree char *escaped = g_markup_escape_text(names->items[i], -1);
        ai_append(lines, "    <family>%s</family>\n", escaped);
    }
    ai_append(lines, "  </prefer></alias>\n");
}

static void write_aliases(ai_text *lines, ai_json *survey, unsigned family)
{
    const char *locale = ai_get_string(survey, "locale");
    const ai_list weak = fonts_to_prefer(survey, family, "en");
    if (!weak.count)
        return;
    ai_list strong = fonts_to_prefer(survey, family, locale);
    if (strong.count && !g_str_has_prefix(locale, "en") &&
        !weak_alias_works(survey, family, &weak, strong.items[0])) {
        /* It changes the order of the rest, so the other scripts keep their fonts by name. */
        AI_FOR_EACH (script, ai_get(survey, "scripts"))
            ai_list_add_once(survey->pool, &strong,
                             sound_font_for(script, family) ? NULL
                                                            : present_fallback(script, family));
        write_alias(lines, family, &strong, locale);
    }
    write_alias(lines, family, &weak, NULL);
}

/* One that is not taken, so that earlier lines stay. */
static const char *file_for_lines(ai_pool *pool)
{
    const char *folder = g_getenv("XDG_CONFIG_HOME") ? g_get_user_config_dir() : "~/.config";
    for (unsigned number = 1;; number++) {
        const char *name = ai_format(pool, "fontconfig/conf.d/50-indic-%u.conf", number);
        g_autofree char *path = g_build_filename(g_get_user_config_dir(), name, NULL);
        if (!*name || !g_file_test(path, G_FILE_TEST_EXISTS))
            return ai_format(pool, "%s/%s", ai_printable(pool, folder), name);
    }
}

void add_preferences(ai_json *survey)
{
    const ai_script *script = ai_scripts;
    AI_FOR_EACH (report, ai_get(survey, "scripts")) {
        ai_json *list = ai_add_array(report, "sound_fonts");
        for (unsigned family = 0; list && family < FAMILY_COUNT; family++)
            if (needs_a_font(report, generic_families[family]))
                add_sound_font(list, script, family, ai_get_string(survey, "locale"));
        script++;
    }
    ai_add_array(survey, "other_text");
    ai_text lines = {.pool = survey->pool};
    for (unsigned family = 0; family < FAMILY_COUNT; family++)
        write_aliases(&lines, survey, family);
    ai_add_string(survey, "fontconfig_file", lines.length ? file_for_lines(survey->pool) : NULL);
    ai_add_string(
        survey, "fontconfig",
        lines.length ? ai_format(survey->pool, "<fontconfig>\n%s</fontconfig>\n", ai_string(&lines))
                     : NULL);
}
