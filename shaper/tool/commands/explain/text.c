/* An explanation in words. */
#include "text.h"

static gboolean step_shows_glyphs(const ai_json *step)
{
    return !ai_is(step, "type", "base") && !ai_is(step, "type", "remark");
}

static void print_glyphs(const ai_json *step, FILE *file)
{
    put(file, "       ");
    AI_FOR_EACH (glyph, ai_get(step, "glyphs")) {
        put(file, " %s", ai_get_string(glyph, "glyph"));
        if (ai_get(glyph, "position"))
            put(file, " (%s)", ai_get_string(glyph, "position"));
        if (ai_get(glyph, "dx"))
            put(file, "@%ld,%ld+%ld", ai_get_number(glyph, "dx"), ai_get_number(glyph, "dy"),
                ai_get_number(glyph, "ax"));
    }
    put(file, "\n");
}

static void print_syllable(const ai_json *syllable, unsigned number, FILE *file)
{
    put(file, "\n  Syllable %u: %s (%s)\n", number,
        ai_printable(syllable->pool, ai_get_string(syllable, "text")),
        ai_get_string(syllable, "type"));
    AI_FOR_EACH (character, ai_get(syllable, "characters"))
        put(file, "    U+%s  %-34s %-13s %s\n", ai_get_string(character, "code_point"),
            ai_get_string(character, "name"), ai_get_string(character, "class"),
            ai_get_number(character, "missing") ? "(the font lacks it)"
                                                : ai_get_string(character, "glyph"));
    AI_FOR_EACH (step, ai_get(syllable, "steps")) {
        put(file, "    - %s", ai_get_string(step, "summary"));
        if (ai_get(step, "rule"))
            put(file, " [rule %s]", ai_get_string(step, "rule"));
        put(file, "\n");
        if (step_shows_glyphs(step))
            print_glyphs(step, file);
    }
    AI_FOR_EACH (symptom, ai_get(syllable, "symptoms")) {
        put(file, "    ! %s: %s\n", ai_get_string(symptom, "kind"),
            ai_get_string(symptom, "cause"));
        if (ai_get(symptom, "remedy"))
            put(file, "      remedy: %s\n", ai_get_string(symptom, "remedy"));
    }
}

void print_run(const ai_json *run, const char *result, FILE *file)
{
    put(file, "%s\n  %s\n  font %s\n", ai_printable(run->pool, ai_get_string(run, "text")),
        ai_get_string(run, "summary"), ai_printable(run->pool, ai_get_string(run, "font")));
    if (ai_get(run, "note"))
        put(file, "  note: %s\n", ai_get_string(run, "note"));
    unsigned number = 0;
    AI_FOR_EACH (syllable, ai_get(run, "syllables"))
        print_syllable(syllable, ++number, file);
    put(file, "\n  Result: %s\n", ai_printable(run->pool, result));
}
