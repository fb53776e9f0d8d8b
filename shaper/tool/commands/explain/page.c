/* An explanation with the glyphs drawn at every step. */
#include "views.h"

/* Until they are positioned, glyphs are drawn one by one. */
static void draw_glyphs(Page *page, hb_font_t *font, const ai_json *glyphs, long subject)
{
    page_put(page, "<div class=\"row\">");
    AI_FOR_EACH (glyph, glyphs) {
        akshara_glyph_t alone = {.glyph = (hb_codepoint_t)ai_get_number(glyph, "glyph_id")};
        page_put(page, "<figure class=\"%s\">", subject-- == 0 ? "subject" : "");
        page_draw(page, font, &alone, 1, ai_get_string(glyph, "glyph"));
        page_put(page, "<figcaption>%s", ai_get_string(glyph, "glyph"));
        if (ai_get(glyph, "position"))
            page_put(page, "<br><b>%s</b>", ai_get_string(glyph, "position"));
        page_put(page, "</figcaption></figure>");
    }
    page_put(page, "</div>\n");
}

static void draw_step(Page *page, hb_font_t *font, const ai_json *step)
{
    page_put(page, "<li>%s", ai_get_string(step, "summary"));
    if (ai_get(step, "rule"))
        page_put(page, " <span class=\"rule\">rule %s</span>", ai_get_string(step, "rule"));
    if (ai_is(step, "type", "positioning")) {
        page_put(page, "<div class=\"row\"><figure>");
        page_draw_glyphs(page, font, ai_get(step, "glyphs"), "the syllable as positioned");
        page_put(page, "</figure></div>\n");
    } else if (ai_get(step, "subject") || step_shows_glyphs(step)) {
        draw_glyphs(page, font, ai_get(step, "glyphs"),
                    ai_get(step, "subject") ? ai_get_number(step, "subject") : -1);
    }
    page_put(page, "</li>\n");
}

static void draw_syllable(Page *page, hb_font_t *font, const ai_json *syllable, unsigned number)
{
    page_put(page, "<section><h3>Syllable %u: %s <small>%s</small></h3>\n<table>", number,
             ai_get_string(syllable, "text"), ai_get_string(syllable, "type"));
    AI_FOR_EACH (character, ai_get(syllable, "characters"))
        page_put(page, "<tr><td>U+%s<td>%s<span class=\"rule\">%s</span><td>%s\n",
                 ai_get_string(character, "code_point"), ai_get_string(character, "name"),
                 ai_get_number(character, "missing") ? " (the font lacks it)" : "",
                 ai_get_string(character, "class"));
    page_put(page, "</table>\n");
    if (!ai_is(syllable, "type", "other") || ai_first(ai_get(syllable, "steps"))) {
        draw_glyphs(page, font, ai_get(syllable, "characters"), -1);
        page_put(page, "<ol>\n");
        AI_FOR_EACH (step, ai_get(syllable, "steps"))
            draw_step(page, font, step);
        page_put(page, "</ol>");
    }
    page_put(page, "</section>\n");
}

void draw_run(const ai_json *run, hb_font_t *font, Page *page)
{
    const char *text = ai_get_string(run, "text");
    page_put(
        page, "<h2>%s</h2>\n<p class=\"faint\">%s<br>%s</p>\n<div class=\"row sides\"><figure>",
        text, ai_get_string(run, "summary"), ai_printable(run->pool, ai_get_string(run, "font")));
    page_draw_glyphs(page, font, ai_get(run, "result"), text);
    page_put(page, "</figure></div>\n");
    if (ai_get(run, "note"))
        page_put(page, "<p class=\"rule\">Note: %s.</p>\n", ai_get_string(run, "note"));
    unsigned number = 0;
    AI_FOR_EACH (syllable, ai_get(run, "syllables"))
        draw_syllable(page, font, syllable, ++number);
}
