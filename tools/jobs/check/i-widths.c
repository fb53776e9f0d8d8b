/* Widths of the I sign that were drawn, but that no rule chooses. */
#include "check.h"
#include "judge/flaws/geometry.h"

#include <stdlib.h>
#include <string.h>

enum {
    FEWEST_WIDTHS = 3,
    MOST_WIDTHS = 128,
    SLACK = 40 /* In thousandths of an em. */
};

typedef struct {
    hb_codepoint_t glyphs[MOST_WIDTHS];
    unsigned count;
} Widths;

/* The most strokes that a level line crosses. A dot or a reph beside the hook adds one. */
static unsigned most_strokes(const sy_ink *ink)
{
    const sy_span *spans = sy_spans_of(ink);
    unsigned most = 0;
    for (unsigned i = 0, strokes = 0; i < ink->count; i++) {
        strokes = i && spans[i].row == spans[i - 1].row ? strokes + 1 : 1;
        most = strokes > most ? strokes : most;
    }
    return most;
}

/* It has the sign's stem, and its hook is as high and of another length. */
static bool is_width_of(ai_examiner *examiner, hb_codepoint_t glyph, hb_codepoint_t sign)
{
    const sy_ink *own = ai_ink_of(&examiner->inks, glyph);
    const sy_ink *usual = ai_ink_of(&examiner->inks, sign);
    const sy_box stems[] = {ai_body_of(examiner, &(sy_glyph){.glyph = glyph}),
                            ai_body_of(examiner, &(sy_glyph){.glyph = sign})};
    return own->area && most_strokes(own) <= most_strokes(usual) && stems[0].right &&
           abs(stems[0].left - stems[1].left) < SLACK &&
           abs(stems[0].right - stems[1].right) < SLACK &&
           abs(own->box.top - usual->box.top) < 3 * SLACK &&
           own->box.left > usual->box.left - SLACK &&
           own->box.right > stems[0].right + AI_SHORT_HOOK;
}

static Widths find_widths(const ai_check *check, ai_examiner *examiner, hb_codepoint_t sign)
{
    Widths widths = {.count = 0};
    hb_set_t *made = ai_glyphs_made(check->font);
    const hb_position_t advance = hb_font_get_glyph_h_advance(check->font, sign);
    const unsigned count = hb_face_get_glyph_count(hb_font_get_face(check->font));
    for (hb_codepoint_t glyph = 1; glyph < count && widths.count < MOST_WIDTHS; glyph++)
        if (!hb_set_has(made, glyph) &&
            abs(hb_font_get_glyph_h_advance(check->font, glyph) - advance) <= advance / 8 &&
            is_width_of(examiner, glyph, sign))
            widths.glyphs[widths.count++] = glyph;
    hb_set_destroy(made);
    return widths;
}

/* The width whose hook ends nearest the last letter's stem; zero unless it fits clearly better. */
static hb_codepoint_t best_width(ai_examiner *examiner, const Widths *widths,
                                 const sy_drawing *drawing)
{
    const sy_glyph *letter = drawing->glyphs + drawing->count - 1;
    while (letter > drawing->glyphs && letter->advance < AI_FLOATING_ADVANCE)
        letter--;
    const int stem = ai_stem_near(examiner, letter, ai_box_at(examiner, letter).right);
    if (letter == drawing->glyphs || stem == AI_NO_STEM)
        return 0;
    hb_codepoint_t best = 0;
    int least = abs(ai_box_at(examiner, drawing->glyphs).right - stem - SLACK) - 2 * SLACK;
    for (unsigned i = 0; i < widths->count; i++) {
        const int miss =
            abs(ai_ink_of(&examiner->inks, widths->glyphs[i])->box.right - stem - SLACK);
        best = miss < least ? widths->glyphs[i] : best;
        least = ai_least(least, miss);
    }
    return best;
}

/* A font that chooses some of its widths has only drawn more than it needs. */
void ai_check_i_widths(ai_check *check, ai_examiner *examiner)
{
    const hb_codepoint_t sign = ai_glyph_of(check->font, check->script->i_sign);
    const Widths widths = sign && check->script->i_is_hooked ? find_widths(check, examiner, sign)
                                                             : (Widths){.count = 0};
    ai_cases cases = {0};
    for (const ai_probe *probe = check->syllables.items;
         widths.count >= FEWEST_WIDTHS && probe < check->syllables.items + check->syllables.count;
         probe++) {
        if (!ai_ends_with(probe->text, ai_encode(check->pool, &check->script->i_sign, 1)))
            continue;
        const sy_drawing drawing = ai_draw_text(examiner, probe->text, strlen(probe->text));
        if (drawing.count > 1 && drawing.glyphs[0].glyph != sign &&
            is_width_of(examiner, drawing.glyphs[0].glyph, sign))
            return;
        const hb_codepoint_t best = drawing.count && drawing.glyphs[0].glyph == sign
                                        ? best_width(examiner, &widths, &drawing)
                                        : 0;
        if (!best)
            continue;
        ai_diagnosis why = {.repair = "widths",
                            .at_fault = {sign},
                            .evidence = ai_json_new(check->pool, AI_OBJECT)};
        ai_add_number(why.evidence, "glyph_id", best);
        why.cause = ai_format(
            check->pool,
            "the font has %u further widths of the I sign, from %s to %s, but no rule chooses any",
            widths.count, ai_glyph_name(check->pool, check->font, widths.glyphs[0]),
            ai_glyph_name(check->pool, check->font, widths.glyphs[widths.count - 1]));
        why.remedy = "In pres, choose the width whose hook meets the stem of the letters after it.";
        ai_note_case(check, &cases, probe, why);
    }
    ai_add_finding(check, (ai_finding){AI_UNREACHED_GLYPH, false,
                                       "widths of the I sign that fit better are never used", NULL,
                                       cases, .without_extent = false});
}
