/* A sound font for each script whose font is faulty, and fontconfig's lines that prefer them. */
#include "diagnose.h"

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
 * `replaced` gets the font that does so now, if that is another. */
static const char *font_for_other_text(ai_pool *pool, unsigned family, const char *locale,
                                       const char **replaced)
{
    FcFontSet *sorted = fonts_for_family(generic_families[family], locale);
    const char *found = NULL;
    for (int i = 0; i < sorted->nfont && !found; i++) {
        if (!has_character(sorted->fonts[i], 'a'))
            continue;
        if (!count_scripts_of(sorted->fonts[i]))
            found = family_of(pool, sorted->fonts[i]);
        else if (!*replaced)
            *replaced = family_of(pool, sorted->fonts[i]);
    }
    FcFontSetDestroy(sorted);
    return found ? found : family == SERIF ? "Noto Serif" : "Noto Sans";
}

static void write_family(ai_text *lines, const char *name)
{
    g_autofree char *escaped = g_markup_escape_text(name, -1);
    ai_append(lines, "    <family>%s</family>\n", escaped);
}

static void write_alias(ai_text *lines, ai_json *survey, unsigned family)
{
    ai_pool *pool = survey->pool;
    ai_text names = {.pool = pool};
    AI_FOR_EACH (script, ai_get(survey, "scripts"))
        AI_FOR_EACH (choice, ai_get(script, "sound_fonts"))
            if (ai_is(choice, "for", generic_families[family]))
                write_family(&names, ai_get_string(choice, "name"));
    if (!names.length)
        return;
    const char *replaced = NULL;
    const char *first =
        font_for_other_text(pool, family, ai_get_string(survey, "locale"), &replaced);
    if (replaced) {
        ai_json *change = ai_add_object(ai_get(survey, "other_text"), NULL);
        ai_add_string(change, "for", generic_families[family]);
        ai_add_string(change, "from", replaced);
        ai_add_string(change, "to", first);
    }
    ai_append(lines, "  <alias><family>%s</family><prefer>\n", generic_families[family]);
    write_family(lines, first);
    ai_append(lines, "%s  </prefer></alias>\n", ai_string(&names));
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
        write_alias(&lines, survey, family);
    ai_add_string(
        survey, "fontconfig",
        lines.length ? ai_format(survey->pool, "<fontconfig>\n%s</fontconfig>\n", ai_string(&lines))
                     : NULL);
}
