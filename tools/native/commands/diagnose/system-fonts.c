/* Which font the system picks for each script, as Pango and Chromium ask fontconfig for it. */
#include "diagnose.h"
#include "system/switch.h"

#include <string.h>

const char *const generic_families[FAMILY_COUNT] = {"sans-serif", "serif", "monospace"};

/* "mr-in" of mr_IN.UTF-8, by the variables that fontconfig reads. */
static const char *locale_language(ai_pool *pool)
{
    static const char *const variables[] = {"FC_LANG", "LC_ALL", "LC_CTYPE", "LANG"};
    const char *value = NULL;
    for (size_t i = 0; i < G_N_ELEMENTS(variables) && !(value && *value); i++)
        value = g_getenv(variables[i]);
    g_autofree char *name = g_ascii_strdown(value ? value : "", -1);
    name[strspn(g_strdelimit(name, "_", '-'), "abcdefghijklmnopqrstuvwxyz-")] = 0;
    return strlen(name) < 2 || g_str_equal(name, "posix") ? "en" : ai_format(pool, "%s", name);
}

static ai_json *entry_for(ai_json *fonts, const FcPattern *font)
{
    const char *file = text_of(font, FC_FILE, 0);
    const char *name = text_of(font, FC_FAMILY, 0);
    name = ai_printable(fonts->pool, name ? name : file);
    AI_FOR_EACH (entry, fonts)
        if (ai_is(entry, "name", name))
            return entry;
    ai_json *entry = ai_add_object(fonts, NULL);
    ai_add_string(entry, "name", ai_format(fonts->pool, "%s", name));
    ai_add_string(entry, "file", ai_format(fonts->pool, "%s", ai_printable(fonts->pool, file)));
    ai_add_array(entry, "with_language");
    ai_add_array(entry, "as_fallback");
    ai_add_number(entry, "share", 0);
    ai_add_number(entry, "share_with_akshara", 0);
    ai_add_array(entry, "examples");
    require_success(fonts->pool);
    return entry;
}

/* A font that is picked under two languages gets the worse of their verdicts. */
static void note_verdict(ai_json *entry, Verdict verdict)
{
    ai_json *share = ai_get(entry, "share");
    ai_json *left = ai_get(entry, "share_with_akshara");
    if (!share->number)
        AI_FOR_EACH (example, verdict.examples)
            ai_add_string(ai_get(entry, "examples"), NULL, example->string);
    share->number = MAX(share->number, verdict.share);
    left->number = MAX(left->number, verdict.share_with_akshara);
}

static void note_picks(ai_json *fonts, const ai_script *script, const char *language,
                       const char *use)
{
    for (unsigned family = 0; family < FAMILY_COUNT; family++) {
        FcFontSet *sorted = fonts_for_family(generic_families[family], language);
        const FcPattern *font = first_with(sorted, first_letter_of(script));
        if (font) {
            ai_json *entry = entry_for(fonts, font);
            ai_add_string(ai_get(entry, use), NULL, generic_families[family]);
            note_verdict(entry, verdict_on(fonts->pool, font, script, language));
        }
        FcFontSetDestroy(sorted);
    }
}

/* Returns whether some text of the script stays broken under Akshara. */
static bool survey_script(ai_json *report, const ai_script *script, const char *locale)
{
    char code[5] = "";
    hb_tag_to_string(script->code, code);
    ai_add_string(report, "script", ai_format(report->pool, "%s", code));
    ai_add_string(report, "name", script->name);
    ai_add_string(report, "language", script->language);
    ai_json *fonts = ai_add_array(report, "fonts");
    require_success(report->pool);
    note_picks(fonts, script, script->language, "with_language");
    note_picks(fonts, script, locale, "as_fallback");
    bool broken = !fonts->count;
    AI_FOR_EACH (font, fonts) {
        const bool stays = ai_get(font, "share_with_akshara")->number > 0;
        const bool faulty = ai_get(font, "share")->number > 0;
        ai_add_string(font, "verdict", stays ? "broken" : faulty ? "corrected" : "sound");
        broken |= stays;
    }
    return broken;
}

ai_json *survey_fonts(ai_pool *pool)
{
    ai_json *survey = ai_json_new(pool, AI_OBJECT);
    const char *locale = locale_language(pool);
    g_autofree char *owner = switch_owner();
    ai_add_string(survey, "locale", locale);
    ai_add_boolean(survey, "enabled", owner != NULL);
    bool any_broken = false;
    ai_json *scripts = ai_add_array(survey, "scripts");
    require_success(pool);
    for (unsigned i = 0; i < AI_SCRIPT_COUNT; i++) {
        show_progress("checking fonts", (double)i / AI_SCRIPT_COUNT);
        ai_json *report = ai_add_object(scripts, NULL);
        require_success(pool);
        const bool is_broken = survey_script(report, &ai_scripts[i], locale);
        ai_add_boolean(report, "left_broken", is_broken);
        any_broken |= is_broken;
    }
    ai_add_boolean(survey, "left_broken", any_broken);
    add_preferences(survey);
    return survey;
}
