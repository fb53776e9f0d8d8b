/* The corrections that are chosen for each syllable. shaper/corrections says when; this and the
 * steps that test `corrections` say what they do. */
#include "initial.h"

void ak_choose_corrections(ak_syllable *s)
{
    /* Each of them needs a halant, or two consonants. */
    uint32_t classes = 0;
    for (unsigned i = 1; i < s->length; i++)
        classes |= AK_SET(s->glyphs[i].kind);
    if (s->length < 3 || !(classes & (AK_CONSONANTS | AK_JOINERS | AK_SET(AK_HALANT))))
        return;
    s->corrections = s->run->host->choose_corrections(s);
    if (ak_has_rule(s->run, AK_RULE_NUKTA_ALWAYS_STAYS))
        s->corrections |= s->run->rules & AK_RULE_BIT(AK_RULE_NUKTA_STAYS);
    for (ak_glyph *glyph = s->glyphs; glyph < s->glyphs + s->length; glyph++) {
        glyph->takes_vowel = ak_in(s->corrections, AK_RULE_VOWEL_STAYS);
        glyph->keeps_nukta = ak_in(s->corrections, AK_RULE_NUKTA_STAYS);
    }
}

void ak_change_order_if_better(ak_syllable *s)
{
    if (!ak_in(s->corrections, AK_RULE_MIXED_MODEL))
        return;
    s->old_order = !s->old_order;
    ak_explain_rule(s, AK_RULE_MIXED_MODEL, AK_NOTE_REMARK, s->length, "model",
                    s->old_order
                        ? "the font draws it better in the old model's order, Consonant Halant"
                        : "the font draws it better in Indic2's order, Halant Consonant");
}

bool ak_forms_are_withheld(const ak_syllable *s)
{
    return s->run->plan->tag_replaced && s->length > 2 &&
           !ak_in(s->corrections, AK_RULE_WORKING_TAG);
}
