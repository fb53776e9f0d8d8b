/* An explanation in words. */
#include "words.h"

static bool step_shows_glyphs(const ai_json *step)
{
    return !ai_is(step, "type", "base") && !ai_is(step, "type", "remark");
}

static void write_glyphs(const ai_json *step, ai_text *out)
{
    ai_append(out, "       ");
    AI_FOR_EACH (glyph, ai_get(step, "glyphs")) {
        ai_append(out, " %s", ai_get_string(glyph, "glyph"));
        if (ai_get(glyph, "position"))
            ai_append(out, " (%s)", ai_get_string(glyph, "position"));
        if (ai_get(glyph, "dx"))
            ai_append(out, "@%ld,%ld+%ld", ai_get_number(glyph, "dx"), ai_get_number(glyph, "dy"),
                      ai_get_number(glyph, "ax"));
    }
    ai_append(out, "\n");
}

static void write_syllable(const ai_json *syllable, unsigned number, ai_text *out)
{
    ai_append(out, "\n  Syllable %u: %s (%s)\n", number,
              ai_printable(syllable->pool, ai_get_string(syllable, "text")),
              ai_get_string(syllable, "type"));
    AI_FOR_EACH (character, ai_get(syllable, "characters"))
        ai_append(out, "    U+%s  %-34s %-13s %s\n", ai_get_string(character, "code_point"),
                  ai_get_string(character, "name"), ai_get_string(character, "class"),
                  ai_get_number(character, "missing") ? "(the font lacks it)"
                                                      : ai_get_string(character, "glyph"));
    AI_FOR_EACH (step, ai_get(syllable, "steps")) {
        ai_append(out, "    - %s", ai_get_string(step, "summary"));
        if (ai_get(step, "rule"))
            ai_append(out, " [rule %s]", ai_get_string(step, "rule"));
        ai_append(out, "\n");
        if (step_shows_glyphs(step))
            write_glyphs(step, out);
    }
    AI_FOR_EACH (symptom, ai_get(syllable, "symptoms")) {
        ai_append(out, "    ! %s: %s\n", ai_get_string(symptom, "kind"),
                  ai_get_string(symptom, "cause"));
        if (ai_get(symptom, "remedy"))
            ai_append(out, "      remedy: %s\n", ai_get_string(symptom, "remedy"));
    }
}

const char *explanation_in_words(const ai_json *run)
{
    ai_text text = {.pool = run->pool};
    ai_text *out = &text;
    ai_append(out, "%s\n  %s\n  font %s\n", ai_printable(run->pool, ai_get_string(run, "text")),
              ai_get_string(run, "summary"), ai_printable(run->pool, ai_get_string(run, "font")));
    if (ai_get(run, "note"))
        ai_append(out, "  note: %s\n", ai_get_string(run, "note"));
    unsigned number = 0;
    AI_FOR_EACH (syllable, ai_get(run, "syllables"))
        write_syllable(syllable, ++number, out);
    ai_append(out, "\n  Result: %s\n", ai_printable(run->pool, ai_get_string(run, "result_text")));
    return ai_string(out);
}
