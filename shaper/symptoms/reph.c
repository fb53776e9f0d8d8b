/* What has become of a Ra that should be a reph. It may be lost to another form, and then no halant
 * shows it: Marathi's eyelash Ra spells another word. */
#include "conventions.h"
#include "examination.h"

static int top_of(const sy_examination *e, const sy_drawing *drawing)
{
    int top = 0;
    for (const sy_glyph *glyph = drawing->glyphs; glyph < drawing->glyphs + drawing->count; glyph++)
        top = sy_box_at(e, glyph).top > top ? sy_box_at(e, glyph).top : top;
    return top;
}

/* A reph may have an advance, but has nothing at the height of the letters' bodies. */
static bool stands_in_line(const sy_examination *e, const sy_glyph *glyph)
{
    return glyph->advance >= SY_FAR &&
           sy_box_at(e, glyph).bottom < sy_letter_height(e->judge) * 2 / 3;
}

sy_reph_fault sy_find_reph_fault(sy_judge *judge, const sy_letter *letters, unsigned count)
{
    const sy_conventions *script = sy_conventions_of(judge->script);
    const sy_examination e = {.judge = judge};
    const sy_drawing drawing = sy_draw(&e, letters, count);
    const sy_symptoms symptoms = sy_find_symptoms(judge, letters, count, &drawing);
    if (sy_count_kind(&symptoms, SY_VISIBLE_HALANT))
        return SY_RA_KEEPS_HALANT;
    const sy_drawing ra = sy_draw(&e, letters, 1);
    const sy_drawing letter = sy_draw(&e, &letters[count - 1], 1);
    if (drawing.count < 2 || !ra.count || !letter.count || script->joins_by_zwj ||
        sy_count_kind(&symptoms, SY_MISSING_GLYPH))
        return SY_SOUND_REPH;
    const sy_glyph *first = drawing.glyphs;
    if (first->glyph == ra.glyphs[0].glyph && first->glyph != letter.glyphs[0].glyph)
        return SY_RA_STAYS_WHOLE;
    if (sy_index_of(&drawing, letter.glyphs[0].glyph) > 0 && stands_in_line(&e, first))
        return SY_RA_IN_FRONT;
    /* An eyelash Ra that rphf makes moves as a reph does, and is printed through the letter:
     * 0930 094D 0915 in Sahitya, as Marathi. */
    return !script->reph_follows && top_of(&e, &drawing) <= top_of(&e, &letter) ? SY_RA_NOT_ON_TOP
                                                                                : SY_SOUND_REPH;
}

bool sy_has_false_reph(sy_judge *judge, const sy_letter *letters, unsigned count)
{
    const sy_conventions *script = sy_conventions_of(judge->script);
    const sy_examination e = {.judge = judge};
    if (count < 3 || !script->has_stems || !sy_is(&e, letters, script->ra) ||
        letters[1].role != SY_HALANT || letters[2].role != SY_CONSONANT)
        return false;
    const sy_reph_fault fault = sy_find_reph_fault(judge, letters, 3);
    return fault == SY_RA_IN_FRONT || fault == SY_RA_NOT_ON_TOP;
}
