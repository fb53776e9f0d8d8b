/* An explanation with the glyphs drawn at every step. */
#include "explanation.h"
#include "missing.h"

/* Until they are positioned, glyphs are drawn one by one. */
static void draw_glyphs(Page *page, hb_font_t *font, const akshara_event_t *step)
{
    page_put(page, "<div class=\"row\">");
    for (unsigned i = 0; i < step->glyph_count; i++) {
        akshara_glyph_t alone = {.glyph = step->glyphs[i].glyph};
        g_autofree char *name = glyph_name(font, alone.glyph);
        page_put(page, "<figure class=\"%s\">", (int)i == step->subject ? "subject" : "");
        page_draw(page, font, &alone, 1, name);
        page_put(page, "<figcaption>%s", name);
        if (step->type == AKSHARA_EVENT_POSITION_TAGS)
            page_put(page, "<br><b>%s</b>", step->glyphs[i].position);
        page_put(page, "</figcaption></figure>");
    }
    page_put(page, "</div>\n");
}

static void draw_step(Page *page, hb_font_t *font, const akshara_event_t *step)
{
    g_autofree char *words = describe_step(font, step);
    page_put(page, "<li>%s", words);
    if (step->rule)
        page_put(page, " <span class=\"rule\">rule %s</span>", akshara_rule_to_string(step->rule));
    if (step->type == AKSHARA_EVENT_POSITIONING) {
        page_put(page, "<div class=\"row\"><figure>");
        page_draw(page, font, step->glyphs, step->glyph_count, "the syllable as positioned");
        page_put(page, "</figure></div>\n");
    } else if (step->subject >= 0 || step_shows_glyphs(step)) {
        draw_glyphs(page, font, step);
    }
    page_put(page, "</li>\n");
}

static void draw_syllable(Page *page, hb_font_t *font, const Syllable *syllable)
{
    g_autofree char *text = syllable_text(syllable);
    page_put(page, "<section><h3>Syllable %u: %s <small>%s</small></h3>\n<table>",
             syllable->found.syllable + 1, text,
             akshara_syllable_type_to_string(syllable->found.syllable_type));
    for (unsigned i = 0; i < syllable->found.glyph_count; i++) {
        const akshara_glyph_t *glyph = &syllable->found.glyphs[i];
        g_autofree char *name = character_name(glyph->character);
        page_put(page, "<tr><td>U+%04X<td>%s<span class=\"rule\">%s</span><td>%s\n",
                 glyph->character, name,
                 font_lacks(font, glyph->character) ? " (the font lacks it)" : "",
                 glyph->class_name);
    }
    page_put(page, "</table>\n");
    if (!syllable_is_plain(syllable)) {
        draw_glyphs(page, font, &syllable->found);
        page_put(page, "<ol>\n");
        for (unsigned i = 0; i < syllable->steps->len; i++)
            draw_step(page, font, &g_array_index(syllable->steps, akshara_event_t, i));
        page_put(page, "</ol>");
    }
    page_put(page, "</section>\n");
}

void explanation_draw(const Explanation *explanation, Page *page)
{
    g_autofree char *run = describe_run(explanation);
    g_autofree char *path = printable(explanation->font->path);
    page_put(page,
             "<h2>%s</h2>\n<p class=\"faint\">%s<br>%s</p>\n<div class=\"row sides\"><figure>",
             explanation->text, run, path);
    page_draw_buffer(page, explanation->font->hb, explanation->result, explanation->text);
    page_put(page, "</figure></div>\n");
    if (explanation->note)
        page_put(page, "<p class=\"rule\">Note: %s.</p>\n", explanation->note);
    for (unsigned i = 0; i < explanation->syllables->len; i++)
        draw_syllable(page, explanation->font->hb,
                      &g_array_index(explanation->syllables, Syllable, i));
}
