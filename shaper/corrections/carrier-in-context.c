/* A program has split a syllable, as Pango does where the weight changes. The signs of the second
 * part are shaped on a dotted circle, as in stock, and the circle is then left out if they can
 * stand beside the first part. */
#include "trial.h"

/* A sign on the left would read with the next letter, and a ligature cannot lose a part. */
static bool starts_with_bare_circle(const co_trial *trial, const sy_drawing *drawing)
{
    return drawing->count > 1 && drawing->glyphs[0].glyph == trial->letters[0].glyph;
}

bool co_stands_without_circle(co_shaper *shaper, const ak_syllable *s, const uint32_t *before,
                              unsigned count)
{
    co_trial signs = {.shaper = shaper};
    co_trial carrier = {.shaper = shaper};
    co_result first;
    co_result second;
    co_set_syllable(&signs, s);
    co_draw(&signs, s->run->rules & ~co_tried_rules(), &second);
    if (s->glyphs[0].kind != AK_DOTTED_CIRCLE || !starts_with_bare_circle(&signs, &second.drawing))
        return false;
    /* The first part may be in another font, for which this one has to stand in. */
    while (count > 0)
        if (!co_add_character(&carrier, before[--count]))
            return false;
    co_draw(&carrier, second.rules, &first);
    return !sy_covers_neighbours(&shaper->judge, &first.drawing, &second.drawing, 1) &&
           !shaper->judge.unsure;
}

void co_explain_carrier(const ak_syllable *s)
{
    ak_explain_rule(
        s, AK_RULE_CARRIER_IN_CONTEXT, AK_NOTE_REMARK, 0, "1 broken syllable",
        "its letter is in the text before this run, so the dotted circle is left out at the end");
}
