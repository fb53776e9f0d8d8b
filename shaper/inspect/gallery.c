#include "gallery.h"

#include "inspect/fonts/glyphs.h"
#include "inspect/fonts/names.h"
#include "inspect/fonts/outlines.h"
#include "scripts.h"

#include <string.h>

enum {
    MOST_GLYPHS = 0x10000,
    DOTTED_CIRCLE = 0x25CC
};

typedef struct ai_shown_font {
    const ai_font *font;
    unsigned number;
    ai_json *outlines;
    struct ai_shown_font *next;
    uint8_t drawn[MOST_GLYPHS / 8];
} Shown;

static void add_outline(Shown *shown, hb_codepoint_t glyph)
{
    if (glyph >= MOST_GLYPHS || shown->drawn[glyph / 8] & 1 << glyph % 8 || !shown->outlines)
        return;
    shown->drawn[glyph / 8] |= (uint8_t)(1 << glyph % 8);
    ai_pool *pool = shown->outlines->pool;
    hb_font_t *font = shown->font->hb;
    hb_glyph_extents_t ink = {0};
    hb_font_get_glyph_extents(font, glyph, &ink);
    ai_json *outline = ai_add_object(shown->outlines, ai_format(pool, "%u", glyph));
    ai_add_string(outline, "path", ai_outline_of(pool, font, glyph));
    ai_add_number(outline, "advance", hb_font_get_glyph_h_advance(font, glyph));
    ai_add_number(outline, "left", ink.x_bearing);
    ai_add_number(outline, "right", (double)ink.x_bearing + ink.width);
    ai_add_number(outline, "top", ink.y_bearing);
    ai_add_number(outline, "bottom", (double)ink.y_bearing + ink.height);
}

static Shown *show(ai_gallery *gallery, const ai_font *font)
{
    for (Shown *shown = gallery->shown; shown; shown = shown->next)
        if (shown->font == font)
            return shown;
    Shown *shown = ai_allocate(gallery->pool, 1, sizeof *shown);
    if (!gallery->fonts)
        gallery->fonts = ai_json_new(gallery->pool, AI_ARRAY);
    if (!shown || !gallery->fonts)
        return NULL;
    shown->font = font;
    shown->number = gallery->fonts->count;
    shown->next = gallery->shown;
    gallery->shown = shown;
    int em = 0;
    hb_font_get_scale(font->hb, NULL, &em);
    const hb_codepoint_t circle = ai_glyph_of(font->hb, DOTTED_CIRCLE);
    ai_json *object = ai_add_object(gallery->fonts, NULL);
    ai_add_string(object, "name", ai_printable(gallery->pool, font->name));
    ai_add_number(object, "em", em);
    ai_add_number(object, "circle", circle);
    shown->outlines = ai_add_object(object, "outlines");
    if (circle)
        add_outline(shown, circle);
    return shown;
}

static void add_outlines_of(Shown *shown, const ai_json *glyphs)
{
    AI_FOR_EACH (glyph, glyphs)
        add_outline(shown, (hb_codepoint_t)ai_get_number(glyph, "glyph_id"));
}

void ai_illustrate_run(ai_gallery *gallery, ai_json *run, const ai_font *font)
{
    Shown *shown = show(gallery, font);
    if (!shown)
        return;
    ai_add_number(run, "gallery_font", shown->number);
    add_outlines_of(shown, ai_get(run, "result"));
    AI_FOR_EACH (syllable, ai_get(run, "syllables")) {
        add_outlines_of(shown, ai_get(syllable, "characters"));
        AI_FOR_EACH (step, ai_get(syllable, "steps"))
            add_outlines_of(shown, ai_get(step, "glyphs"));
    }
}

static void add_picture(ai_gallery *gallery, ai_json *pictures, const char *label,
                        const ai_font *font, hb_buffer_t *buffer)
{
    Shown *shown = show(gallery, font);
    if (!shown)
        return;
    ai_json *picture = ai_add_object(pictures, NULL);
    ai_add_string(picture, "label", label);
    ai_add_number(picture, "gallery_font", shown->number);
    ai_add_result(ai_add_array(picture, "glyphs"), font->hb, buffer);
    add_outlines_of(shown, ai_get(picture, "glyphs"));
}

void ai_illustrate_groups(ai_gallery *gallery, ai_json *report, const ai_groups *groups,
                          unsigned most)
{
    const ai_counted *parts = report ? ai_by_frequency(report->pool, &groups->parts) : NULL;
    if (!parts || report->pool->failure)
        return;
    ai_comparer comparer = ai_comparer_new(report->pool, groups->sides);
    ai_json *sentences = ai_add_object(report, "rule_sentences");
    ai_json *group = ai_first(ai_get(report, "groups"));
    for (unsigned i = 0; group && i < most; group = group->next, i++) {
        const ai_counted *part = parts;
        while (part->run.text != ai_get_string(group, "text"))
            part++;
        ai_differs(&comparer, &(ai_subject){part->run, {part->fonts[0], part->fonts[1]}});
        ai_json *pictures = ai_add_array(group, "pictures");
        for (unsigned side = 0; side < 2; side++)
            add_picture(gallery, pictures, groups->sides->labels[side], part->fonts[side],
                        comparer.buffers[side]);
        AI_FOR_EACH (rule, ai_get(group, "rules"))
            if (!ai_get(sentences, rule->string))
                ai_add_string(sentences, rule->string,
                              akshara_rule_get_description(akshara_rule_from_string(rule->string)));
    }
    ai_comparer_clear(&comparer);
}

/* As stock draws it, and beside that in the other way of which the finding speaks. */
static void illustrate_finding(ai_gallery *gallery, ai_json *finding, const ai_font *font,
                               const ai_script *script, hb_buffer_t *buffer)
{
    const char *example = ai_get_string(finding, "example");
    const bool windows = ai_is(finding, "kind", "windows-differs");
    const bool old = ai_is(finding, "kind", "tags-differ");
    ai_json *pictures = ai_add_array(finding, "pictures");
    for (int other = 0; example && script && other <= (windows || old); other++) {
        ai_settings settings = {0};
        if (other && old)
            settings.properties.language = ai_language_forcing(NULL, ai_tags_of(script).old);
        const char *shapers[] = {other && windows ? "akshara_windows" : "akshara_stock", NULL};
        ai_fill(&settings, buffer, example, strlen(example), script->code);
        ai_shape(finding->pool, &settings, font->hb, buffer, shapers);
        add_picture(gallery, pictures,
                    !other ? "stock"
                    : old  ? "under the old tag"
                           : "on Windows",
                    font, buffer);
    }
}

void ai_illustrate_check(ai_gallery *gallery, ai_json *report, const ai_font *font)
{
    hb_buffer_t *buffer = hb_buffer_create();
    AI_FOR_EACH (script, ai_get(report, "scripts"))
        AI_FOR_EACH (finding, ai_get(script, "findings"))
            illustrate_finding(
                gallery, finding, font,
                ai_find_script(hb_script_from_string(ai_get_string(script, "script"), -1)), buffer);
    hb_buffer_destroy(buffer);
}
