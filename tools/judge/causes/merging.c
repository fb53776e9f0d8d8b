/* Why two texts are drawn alike, and which of them is drawn wrongly. */
#include "merging.h"
#include "fonts/language-systems.h"
#include "fonts/names.h"
#include "support/characters.h"

#include <stdlib.h>
#include <string.h>

/* HarfBuzz's own messages serve for every script, also where Akshara leaves the text to it. */
static hb_bool_t note_step(hb_buffer_t *buffer, hb_font_t *font, const char *message, void *data)
{
    (void)font;
    ai_side *side = data;
    static const char ending[] = "end lookup ";
    const bool is_lookup = strncmp(message, ending, strlen(ending)) == 0;
    if ((side->step_count && !is_lookup) ||
        (!side->step_count && !strstr(message, "start table GSUB")))
        return true;
    ai_step step = {.is_lookup = is_lookup,
                    .lookup =
                        is_lookup ? (unsigned)strtoul(message + strlen(ending), NULL, 10) : 0};
    unsigned count = 0;
    const hb_glyph_info_t *glyphs = hb_buffer_get_glyph_infos(buffer, &count);
    for (unsigned i = 0; i < count; i++) {
        const uint64_t mixed = (glyphs[i].codepoint + 1ULL) * 0x9E3779B97F4A7C15ULL;
        step.hash += mixed ^ (mixed >> 29);
        if (step.count < AI_MOST_STEP_GLYPHS)
            step.glyphs[step.count++] = glyphs[i].codepoint;
    }
    if (side->step_count < AI_MOST_STEPS &&
        (!side->step_count || side->steps[side->step_count - 1].hash != step.hash))
        side->steps[side->step_count++] = step;
    return true;
}

static void read_side(ai_examiner *examiner, const char *text, ai_side *side)
{
    *side = (ai_side){.text = text, .syllable = ai_examine(examiner, text, strlen(text))};
    for (unsigned i = 0; i < side->syllable.count; i++)
        side->part_count +=
            ai_decompose(side->syllable.letters[i].id, side->parts + side->part_count);
    hb_buffer_set_message_func(examiner->buffer, note_step, side, NULL);
    ai_draw_text(examiner, text, strlen(text));
    hb_buffer_set_message_func(examiner->buffer, NULL, NULL, NULL);
}

/* The first step after which this side has glyphs that the other has at some time, or NULL. */
static const ai_step *merging_step(const ai_side *side, const ai_side *other)
{
    for (const ai_step *step = side->steps; step < side->steps + side->step_count; step++)
        for (unsigned i = 0; i < other->step_count; i++)
            if (step->hash == other->steps[i].hash)
                return step;
    return NULL;
}

/* The first letter of this side that the other lacks, or NULL. */
static const sy_letter *own_letter(const ai_side *side, const ai_side *other)
{
    for (unsigned i = 0; i < side->syllable.count; i++)
        if (i >= other->syllable.count ||
            side->syllable.letters[i].id != other->syllable.letters[i].id)
            return &side->syllable.letters[i];
    return NULL;
}

/* The first glyph of this side that the other lacks, or zero. */
static hb_codepoint_t own_glyph(const ai_side *side, const ai_side *other)
{
    const sy_drawing *drawing = &side->syllable.drawing;
    for (unsigned i = 0; i < drawing->count; i++)
        if (!sy_has_glyph(&other->syllable.drawing, drawing->glyphs[i].glyph))
            return drawing->glyphs[i].glyph;
    return 0;
}

static void blame_outline(ai_examiner *examiner, const ai_side *side, const ai_side *other,
                          bool sure, ai_diagnosis *d)
{
    ai_pool *pool = examiner->pool;
    const hb_codepoint_t glyph = own_glyph(side, other);
    const hb_codepoint_t twin = own_glyph(other, side);
    const char *name = ai_glyph_name(pool, examiner->font, glyph ? glyph : twin);
    d->at_fault[0] = d->to_change = glyph ? glyph : twin;
    d->remedy = ai_format(pool, "Draw %s.", name);
    if (!ai_ink_of(&examiner->inks, d->to_change)->area) {
        d->cause = ai_format(pool, "the glyph %s is blank", name);
        d->root = "a glyph is blank";
    } else {
        d->cause =
            ai_format(pool, "the glyph %s has the outline of %s", name,
                      glyph && twin ? ai_glyph_name(pool, examiner->font, twin) : "the other text");
        d->root = "an outline is copied";
        if (!sure && glyph && twin) {
            const char *second = ai_glyph_name(pool, examiner->font, twin);
            d->cause = ai_format(pool, "the glyphs %s and %s have the same outline", name, second);
            d->remedy =
                ai_format(pool, "Look at %s and %s, and draw the one that is wrong.", name, second);
            d->at_fault[1] = twin;
            d->to_change = 0;
        }
    }
}

static void note_rule(ai_pool *pool, const ai_step *step, ai_diagnosis *d)
{
    d->repair = "wrong-rule";
    d->evidence = ai_json_new(pool, AI_OBJECT);
    ai_add_number(d->evidence, "lookup", step->lookup);
    for (const ai_step *each = step - 1; each <= step; each++) {
        ai_json *glyphs = ai_add_array(d->evidence, each < step ? "before" : "after");
        for (unsigned i = 0; i < each->count; i++)
            ai_add_number(glyphs, NULL, each->glyphs[i]);
    }
}

static void blame_step(ai_examiner *examiner, const ai_step *step, const ai_side *side,
                       const ai_side *other, bool sure, ai_diagnosis *d)
{
    ai_pool *pool = examiner->pool;
    const sy_letter *letters[] = {own_letter(side, other), own_letter(other, side)};
    if (step->is_lookup) {
        const ai_system system = ai_system_for(examiner->font, examiner->judge.script,
                                               examiner->settings.properties.language);
        const hb_tag_t feature = ai_feature_with_lookup(&system, step->lookup);
        d->root = ai_format(pool, "%s lookup %u", feature ? ai_tag_name(pool, feature) : "GSUB",
                            step->lookup);
        d->cause =
            ai_format(pool, "%s gives %s the glyphs of %s", d->root, side->text, other->text);
        d->remedy =
            sure
                ? ai_format(pool, "In %s, correct or delete the rule for %s.", d->root, side->text)
                : ai_format(pool, "Look at the rules for %s and for %s, and correct the wrong one.",
                            side->text, other->text);
        if (sure)
            note_rule(pool, step, d);
        else
            d->root = ai_format(pool, "two rules of %s", d->root);
    } else if (letters[0] && letters[1] && letters[0]->glyph == letters[1]->glyph) {
        d->root = d->cause =
            ai_format(pool, "cmap maps U+%04X and U+%04X to the same glyph, %s", letters[0]->id,
                      letters[1]->id, ai_glyph_name(pool, examiner->font, letters[0]->glyph));
        d->remedy =
            sure ? ai_format(pool, "In cmap, map U+%04X to a glyph of its own.", letters[0]->id)
                 : ai_format(pool,
                             "In cmap, map U+%04X to a glyph of its own; or U+%04X, if that is the "
                             "wrong one.",
                             letters[0]->id, letters[1]->id);
        d->at_fault[0] = letters[0]->glyph;
    } else {
        d->root = d->cause = "both texts have the same glyphs, and their order does not show";
        d->remedy = "Draw or position the glyphs so that their order shows.";
    }
}

ai_diagnosis ai_diagnose_alike(ai_examiner *examiner, const char *const texts[2], int *wrong)
{
    ai_side sides[2];
    for (unsigned i = 0; i < 2; i++)
        read_side(examiner, texts[i], &sides[i]);
    const ai_step *steps[] = {merging_step(&sides[0], &sides[1]),
                              merging_step(&sides[1], &sides[0])};
    *wrong = ai_find_culprit(examiner, sides);
    /* A text that is still as it was typed cannot be the wrong one. */
    if (steps[0] && steps[1] && !steps[0]->is_lookup != !steps[1]->is_lookup)
        *wrong = !steps[0]->is_lookup;
    const int first = *wrong == 1;
    ai_diagnosis d = {.kind = "drawn-alike", .glaring = true};
    if (steps[first])
        blame_step(examiner, steps[first], &sides[first], &sides[!first], *wrong >= 0, &d);
    else
        blame_outline(examiner, &sides[first], &sides[!first], *wrong >= 0, &d);
    d.twin = texts[!first];
    d.cause = *wrong < 0
                  ? ai_format(examiner->pool,
                              "%s and %s are drawn alike, and either may be the wrong one: %s",
                              texts[0], texts[1], d.cause)
                  : ai_format(examiner->pool, "%s is the wrong one, and reads as %s: %s",
                              texts[first], d.twin, d.cause);
    return d;
}
