/* The two reports, in a reader's words. */
#include "diagnose.h"

#include <string.h>

enum {
    MOST_EXAMPLES = 3
};

/* "a, b and c" */
static const char *joined(ai_pool *pool, const ai_list *list)
{
    ai_text text = {.pool = pool};
    for (unsigned i = 0; i < list->count; i++)
        ai_append(&text, "%s%s", !i ? "" : i + 1 < list->count ? ", " : " and ", list->items[i]);
    return ai_string(&text);
}

static void write_uses(ai_text *out, const ai_json *font, const char *language)
{
    ai_list uses[4] = {{0}};
    for (unsigned i = 0; i < FAMILY_COUNT; i++)
        ai_list_add(out->pool,
                    &uses[ai_has_string(ai_get(font, "with_language"), generic_families[i]) +
                          2 * ai_has_string(ai_get(font, "as_fallback"), generic_families[i])],
                    generic_families[i]);
    const char *const when[] = {NULL,
                                ai_format(out->pool, " if the language is named (%s)", language),
                                " as a fallback", ""};
    const char *before = "for ";
    for (unsigned i = 3; i > 0; i--) {
        if (!uses[i].count)
            continue;
        ai_append(out, "%s%s%s", before, joined(out->pool, &uses[i]), when[i]);
        before = "; ";
    }
}

static const char *percent(ai_pool *pool, double share)
{
    return ai_format(pool, "%.*f%%", share < 0.01, share * 100);
}

static void write_font(ai_text *out, const ai_json *font, const char *language)
{
    const double share = ai_get(font, "share")->number;
    const double left = ai_get(font, "share_with_akshara")->number;
    ai_append(out, "  %s, ", ai_get_string(font, "name"));
    write_uses(out, font, language);
    if (!share) {
        ai_append(out, ": sound.\n");
        return;
    }
    ai_append(out, ":\n    breaks %s",
              share < 1 ? ai_format(out->pool, "about %s of words", percent(out->pool, share))
                        : "most words");
    const ai_json *examples = ai_get(font, "examples");
    for (unsigned i = 0; i < examples->count && i < MOST_EXAMPLES; i++)
        ai_append(out, "%s %s", i ? "" : ", as in", ai_at(examples, i)->string);
    if (!left)
        ai_append(out, ". Akshara corrects them.\n");
    else if (left < 0.9 * share)
        ai_append(out, ". With Akshara, %s stay broken.\n", percent(out->pool, left));
    else
        ai_append(out, ". Akshara does not correct them.\n");
}

static void write_script(ai_text *out, const ai_json *script, ai_list *packages)
{
    ai_append(out, "%s\n", ai_get_string(script, "name"));
    if (!ai_first(ai_get(script, "fonts")))
        ai_append(out, "  No font has its letters, so they show as boxes.\n");
    AI_FOR_EACH (font, ai_get(script, "fonts"))
        write_font(out, font, ai_get_string(script, "language"));
    ai_list better = {0};
    AI_FOR_EACH (choice, ai_get(script, "sound_fonts")) {
        const char *package = ai_get_string(choice, "package");
        ai_list_add_once(out->pool, packages, package);
        ai_list_add_once(out->pool, &better,
                         ai_format(out->pool, "%s (%s%s)", ai_get_string(choice, "name"),
                                   package ? "in the package " : "installed",
                                   package ? package : ""));
    }
    if (better.count)
        ai_append(out, "  Sound: %s.\n", joined(out->pool, &better));
}

static void write_advice(ai_text *out, const ai_json *survey, const ai_list *packages)
{
    if (packages->count)
        ai_append(out, "\nTo get the sound fonts:\n\n  sudo apt install");
    for (unsigned i = 0; i < packages->count; i++)
        ai_append(out, " %s%s", packages->items[i], i + 1 < packages->count ? "" : "\n");
    ai_append(out,
              "\nTo prefer the sound fonts, save these lines as "
              "%s,\nand start your programs again:\n\n%s",
              ai_get_string(survey, "fontconfig_file"), ai_get_string(survey, "fontconfig"));
    AI_FOR_EACH (change, ai_get(survey, "other_text"))
        ai_append(out, "\nOther %s text then changes from %s to %s.\n",
                  ai_get_string(change, "for"), ai_get_string(change, "from"),
                  ai_get_string(change, "to"));
}

const char *survey_in_words(const ai_json *survey)
{
    ai_text out = {.pool = survey->pool};
    ai_list packages = {0};
    ai_list broken = {0};
    bool corrects = false;
    ai_append(&out,
              "The fonts that this system picks. A fallback is for text whose language a program\n"
              "does not name, and so takes to be your own (%s).\n\n",
              ai_get_string(survey, "locale"));
    AI_FOR_EACH (script, ai_get(survey, "scripts")) {
        write_script(&out, script, &packages);
        ai_list_add_once(out.pool, &broken,
                         ai_get_number(script, "left_broken") ? ai_get_string(script, "name")
                                                              : NULL);
        AI_FOR_EACH (font, ai_get(script, "fonts"))
            corrects |= ai_is(font, "verdict", "corrected");
    }
    if (corrects && !ai_get_number(survey, "enabled"))
        ai_append(&out, "\nAkshara corrects text once it is on: 'akshara run -- PROGRAM' for one "
                        "program, or\n'sudo akshara enable' for all.\n");
    if (ai_get_string(survey, "fontconfig"))
        write_advice(&out, survey, &packages);
    if (broken.count)
        ai_append(&out, "\nSome %s text stays broken, also with Akshara.\n",
                  joined(out.pool, &broken));
    else
        ai_append(&out, "\nWith Akshara, these fonts leave no common word broken.\n");
    ai_append(&out, "If one program alone breaks text, try 'akshara diagnose -- PROGRAM'.\n");
    return ai_string(&out);
}

/* A program tries one font after another, so one that lacks the letters matters only if all do. */
static bool is_drawn(const ai_json *texts, const char *script)
{
    AI_FOR_EACH (text, texts)
        if (ai_is(text, "script", script) && ai_get_number(text, "in_font"))
            return true;
    return false;
}

static void write_text(ai_text *out, const ai_json *text)
{
    const char *script = ai_get_string(text, "script");
    const char *given = ai_get_string(text, "given_script");
    const char *language = ai_get_string(text, "language");
    language = g_str_equal(language, "c") ? "" : language; /* That of the C locale. */
    const char *font = ai_get_string(text, "font");
    ai_append(out, "  %s in %s, given %s%s and %s%s\n",
              ai_find_script(hb_script_from_string(script, -1))->name,
              *font ? font : "a font without a name", *given ? "the script " : "no script", given,
              *language ? "the language " : "no language", language);
    if (!ai_get_number(text, "in_font"))
        ai_append(out,
                  "    The font lacks its letters, and the program tried no font that has them.\n");
    else if (ai_get_number(text, "lone_signs"))
        ai_append(
            out,
            "    The program gives some signs apart from their letters, which no shaper can join.\n"
            "    A change of style inside a syllable does that, and so does spacing in "
            "subtitles.\n");
    else if (!g_str_equal(script, given) && !ai_first(ai_get(text, "rules")))
        ai_append(out,
                  "    That is not the text's script, and Akshara changed nothing. If the text is\n"
                  "    broken, see that no variable turns off the rule script-runs.\n");
    else if (!ai_first(ai_get(text, "rules")))
        ai_append(out, "    Akshara changed nothing.\n");
    AI_FOR_EACH (rule, ai_get(text, "rules"))
        ai_append(out, "    Changed by the rule %s: %s\n", rule->string,
                  akshara_rule_get_description(akshara_rule_from_string(rule->string)));
}

const char *program_in_words(const ai_json *report)
{
    ai_text out = {.pool = report->pool};
    const ai_json *texts = ai_get(report, "texts");
    ai_append(&out, "%s text reached Akshara from %s%s\n", texts->count ? "Indic" : "No Indic",
              ai_get_string(report, "program"), texts->count ? ":" : ".");
    AI_FOR_EACH (text, texts)
        if (ai_get_number(text, "in_font") || !is_drawn(texts, ai_get_string(text, "script")))
            write_text(&out, text);
    if (texts->count)
        ai_append(&out, "If text still looks broken, 'akshara check-font FONT' says whether the "
                        "font is at fault.\n");
    else
        ai_append(&out, "The likely cause: %s.\n", ai_get_string(report, "explanation"));
    if (ai_get_number(report, "status"))
        ai_append(&out, "The program ended with status %ld.\n", ai_get_number(report, "status"));
    if (ai_get_number(report, "still_running"))
        ai_append(&out,
                  "A process that it started is still running; its later text is not counted.\n");
    return ai_string(&out);
}
