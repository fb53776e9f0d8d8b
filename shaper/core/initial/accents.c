/* A Vedic accent typed before a modifier: 0928 0951 0903. */
#include "initial.h"

/* Before a visarga, the accent is already where it is drawn: on its letter. A modifier above goes
 * first, as Unicode has it, since fonts stack an accent on that and not the other way round. */
void ak_order_accents(ak_syllable *s)
{
    unsigned end = s->length;
    while (end > 0 && !ak_came_from(&s->glyphs[end - 1], AK_MODIFIERS) &&
           s->glyphs[end - 1].position >= AK_POS_SMVD)
        end--;
    unsigned modifier = end;
    while (modifier > 0 && ak_came_from(&s->glyphs[modifier - 1], AK_MODIFIERS))
        modifier--;
    unsigned accent = modifier;
    while (accent > 0 && s->glyphs[accent - 1].kind == AK_VEDIC_SIGN)
        accent--;
    if (accent == modifier || modifier == end)
        return;

    for (; modifier < end && s->glyphs[modifier].kind != AK_SPACING_MODIFIER;
         modifier++, accent++) {
        ak_merge_clusters(s, accent, modifier);
        ak_move_glyph(s, modifier, accent);
    }
    ak_explain_rule(s, AK_RULE_ACCENT_BEFORE_SIGN, AK_NOTE_MOVE, s->length, "Vedic accent",
                    "it is drawn on its letter; Unicode's order has the visarga, anusvara or "
                    "candrabindu first and the accent after it, and other shapers need that");
}
