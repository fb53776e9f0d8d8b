#include "gallery.h"

#include "fonts/glyphs.h"
#include "fonts/names.h"
#include "fonts/outlines.h"
#include "fonts/variants.h"
#include "judge/scripts.h"

#include <string.h>

enum {
    MOST_GLYPHS = 0x10000,
    DOTTED_CIRCLE = 0x25CC
};

typedef struct ai_shown_font {
    const ai_font *font;
    const char *variations; /* Empty for the font as it was given. */
    hb_font_t *hb;          /* The instance, for as long as glyphs are being added. */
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
    hb_font_t *font = shown->hb;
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

static Shown *show(ai_gallery *gallery, const ai_font *font, const char *variations,
                   hb_font_t *instance)
{
    for (Shown *shown = gallery->shown; shown; shown = shown->next) {
        if (shown->font == font && strcmp(shown->variations, variations ? variations : "") == 0) {
            shown->hb = instance;
            return shown;
        }
    }
    Shown *shown = ai_allocate(gallery->pool, 1, sizeof *shown);
    if (!gallery->fonts)
        gallery->fonts = ai_json_new(gallery->pool, AI_ARRAY);
    if (!shown || !gallery->fonts)
        return NULL;
    shown->font = font;
    shown->variations = ai_format(gallery->pool, "%s", variations ? variations : "");
    shown->hb = instance;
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
    Shown *shown = show(gallery, font, NULL, font->hb);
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

/* How a text is to be drawn. */
typedef struct {
    const char *label;
    const ai_font *font;
    const char *variations;
    ai_settings settings;
    const char *shaper;
} Drawing;

static void add_picture(ai_gallery *gallery, ai_json *pictures, const Drawing *drawing, ai_run run)
{
    hb_font_t *font = ai_font_at(drawing->font->hb, drawing->variations);
    Shown *shown = show(gallery, drawing->font, drawing->variations, font);
    ai_json *picture = shown ? ai_add_object(pictures, NULL) : NULL;
    hb_buffer_t *buffer = hb_buffer_create();
    if (picture) {
        const ai_settings settings = ai_under_chosen_tag(drawing->settings, font, run.script);
        ai_fill(&settings, buffer, run.text, run.length, run.script);
        ai_shape(picture->pool, &drawing->settings, font, buffer,
                 (const char *[]){drawing->shaper, NULL});
        ai_add_string(picture, "label", drawing->label);
        ai_add_number(picture, "gallery_font", shown->number);
        ai_add_result(ai_add_array(picture, "glyphs"), font, buffer);
        add_outlines_of(shown, ai_get(picture, "glyphs"));
    }
    hb_buffer_destroy(buffer);
    hb_font_destroy(font);
}

void ai_add_picture(ai_gallery *gallery, ai_json *pictures, const ai_font *font,
                    const ai_settings *settings, ai_run run)
{
    add_picture(gallery, pictures, &(Drawing){"", font, NULL, *settings, "akshara_stock"}, run);
}

static ai_run run_of(const char *text, const ai_json *with_script)
{
    return (ai_run){text, strlen(text),
                    hb_script_from_string(ai_get_string(with_script, "script"), -1)};
}

static ai_settings settings_for(const ai_json *place, const ai_settings *usual)
{
    ai_settings settings = *usual;
    if (ai_get_string(place, "language"))
        settings.properties.language =
            hb_language_from_string(ai_get_string(place, "language"), -1);
    return settings;
}

void ai_illustrate_groups(ai_gallery *gallery, ai_json *report, const ai_groups *groups,
                          unsigned most)
{
    const ai_counted *parts = report ? ai_by_frequency(report->pool, &groups->parts) : NULL;
    if (!parts || report->pool->failure)
        return;
    const ai_sides *sides = groups->sides;
    ai_json *sentences = ai_add_object(report, "rule_sentences");
    ai_json *group = ai_first(ai_get(report, "groups"));
    for (unsigned i = 0; group && i < most; group = group->next, i++) {
        const ai_counted *part = parts;
        while (part->run.text != ai_get_string(group, "text"))
            part++;
        const ai_subject subject = {part->run, {part->fonts[0], part->fonts[1]}};
        ai_json *pictures = ai_add_array(group, "pictures");
        for (unsigned side = 0; side < 2; side++)
            add_picture(gallery, pictures,
                        &(Drawing){sides->labels[side], part->fonts[side], NULL,
                                   ai_settings_of(sides, &subject, side), sides->shapers[side]},
                        part->run);
        AI_FOR_EACH (rule, ai_get(group, "rules"))
            if (!ai_get(sentences, rule->string))
                ai_add_string(sentences, rule->string,
                              akshara_rule_get_description(akshara_rule_from_string(rule->string)));
    }
}

void ai_illustrate_changes(ai_gallery *gallery, ai_json *report, const ai_appearance *appearance,
                           unsigned most)
{
    const ai_sides *sides = appearance->sides;
    ai_json *group = appearance->pool->failure ? NULL : ai_first(ai_get(report, "groups"));
    for (unsigned i = 0; group && i < most; group = group->next, i++) {
        ai_json *pictures = ai_add_array(group, "pictures");
        for (unsigned side = 0; side < 2; side++)
            add_picture(gallery, pictures,
                        &(Drawing){sides->labels[side], appearance->fonts[side],
                                   ai_at(ai_get(group, "variations"), side)->string,
                                   settings_for(group, sides->settings), sides->shapers[side]},
                        run_of(ai_get_string(group, "text"), group));
    }
}

static ai_settings under_tag(ai_settings settings, hb_tag_t tag)
{
    settings.properties.language = ai_language_forcing(settings.properties.language, tag);
    return settings;
}

/* Under the settings that show the fault. */
static Drawing drawing_of(const ai_json *finding, const ai_font *font, const ai_settings *usual)
{
    const ai_json *place = ai_first(ai_get(finding, "places"));
    const char *tag = ai_get_string(finding, "tag");
    const char *where = ai_get_string(finding, "where");
    Drawing drawing = {"HarfBuzz alone", font, ai_get_string(place, "variations"),
                       settings_for(place, usual), "akshara_stock"};
    if (tag) {
        drawing.label = ai_format(finding->pool, "old programs, under the tag %s", tag);
        drawing.settings = under_tag(drawing.settings, hb_tag_from_string(tag, -1));
    } else if (where) {
        drawing.label = ai_copy(finding->pool, where, strcspn(where, ";"));
    }
    return drawing;
}

/* The other way of drawing of which the finding speaks. It has no label if there is none. */
static Drawing contrast_for(const ai_json *finding, const ai_json *script, Drawing drawing,
                            const ai_settings *usual)
{
    drawing.label = NULL;
    if (ai_is(finding, "kind", "windows-differs")) {
        drawing.label = "Windows, as modelled";
        drawing.shaper = "akshara_windows";
    } else if (ai_get_string(finding, "tag")) {
        drawing.label = "today's programs";
        drawing.settings = settings_for(ai_first(ai_get(finding, "places")), usual);
    } else if (ai_is(finding, "kind", "tags-differ")) {
        drawing.label = "old programs, under the old tag";
        drawing.settings =
            under_tag(*usual, ai_tags_of(ai_find_script(run_of("", script).script)).old);
    } else if (ai_get_string(finding, "where")) {
        drawing = (Drawing){"in the default language and instance", drawing.font, NULL, *usual,
                            drawing.shaper};
    }
    return drawing;
}

bool ai_has_syllable_of(const ai_json *finding, const char *text)
{
    const ai_json *all = ai_get(finding, "syllables");
    akshara_syllable_t first = {0};
    for (const char *before = text; akshara_find_syllables_utf8(NULL, text, -1, &first, 1) > 0;
         before = text, text += first.length)
        if (ai_has_string(all, ai_copy(finding->pool, text, first.length)) ||
            ai_has_string(all,
                          ai_copy(finding->pool, before, (size_t)(text - before) + first.length)))
            return true;
    return false;
}

/* An everyday word that has the fault; or else its example. */
static const char *word_for(const ai_json *finding, const ai_json *script)
{
    for (const char *p = ai_find_script(run_of("", script).script)->words; *p;
         p += strcspn(p, " ") + 1) {
        const char *word = ai_copy(finding->pool, p, strcspn(p, " "));
        AI_FOR_EACH (example, ai_get(finding, "examples"))
            if (strstr(word, example->string) && ai_has_syllable_of(finding, word))
                return word;
    }
    return ai_get_string(finding, "example");
}

static bool has_glyph_id(const ai_json *list, const ai_json *glyph)
{
    AI_FOR_EACH (item, list)
        if ((item->type == AI_NUMBER ? (long)item->number : ai_get_number(item, "glyph_id")) ==
            ai_get_number(glyph, "glyph_id"))
            return true;
    return false;
}

/* Those that the finding names; or else .notdef; or those that a sound picture lacks; or all. */
static void mark_faults(const ai_json *picture, const ai_json *finding, const ai_json *sound)
{
    bool any = false;
    for (unsigned round = 0; round < 4 && !any; round++) {
        AI_FOR_EACH (glyph, ai_get(picture, "glyphs")) {
            const bool at_fault[] = {has_glyph_id(ai_get(finding, "glyph_ids"), glyph),
                                     !ai_get_number(glyph, "glyph_id"),
                                     sound && !has_glyph_id(ai_get(sound, "glyphs"), glyph), true};
            if (at_fault[round])
                ai_add_boolean(glyph, "at_fault", true);
            any |= at_fault[round];
        }
    }
}

static void illustrate_finding(ai_gallery *gallery, ai_json *finding, const ai_json *script,
                               const ai_font *font, const ai_settings *settings)
{
    const Drawing stock = drawing_of(finding, font, settings);
    const Drawing other = contrast_for(finding, script, stock, settings);
    const ai_run example = run_of(ai_get_string(finding, "example"), script);
    ai_add_string(finding, "word", word_for(finding, script));
    ai_json *pictures = ai_add_array(finding, "pictures");
    add_picture(gallery, pictures, &stock, example);
    const char *twin =
        ai_get(finding, "alike") ? ai_get(finding, "alike")->first->last->string : NULL;
    if (twin)
        add_picture(gallery, pictures,
                    &(Drawing){ai_format(finding->pool, "the text %s", twin), font,
                               stock.variations, stock.settings, stock.shaper},
                    run_of(twin, script));
    else if (other.label)
        add_picture(gallery, pictures, &other, example);
    const ai_json *sound = twin ? NULL : ai_at(pictures, 1);
    mark_faults(ai_first(pictures), finding, sound);
    pictures = ai_add_array(finding, "example_pictures");
    AI_FOR_EACH (text, ai_get(finding, "examples"))
        add_picture(gallery, pictures, &stock, run_of(text->string, script));
    AI_FOR_EACH (picture, pictures)
        mark_faults(picture, finding, picture == pictures->first ? sound : NULL);
}

void ai_illustrate_check(ai_gallery *gallery, ai_json *report, const ai_font *font,
                         const ai_settings *settings)
{
    AI_FOR_EACH (script, report && !report->pool->failure ? ai_get(report, "scripts") : NULL)
        AI_FOR_EACH (finding, ai_get(script, "findings"))
            illustrate_finding(gallery, finding, script, font, settings);
}
