/* contextual-form: Indic2's search for the base asks only for rules without context, and so misses
 * a form that the font makes only after a consonant. 0B2A 0B4D 0B30 in the FreeSerif of 2021. */
#include "core/forms.h"
#include "trial.h"

static bool context_might_change(const ak_syllable *s, ak_rules so_far)
{
    if ((s->old_order && !ak_in(so_far, AK_RULE_MIXED_MODEL)) ||
        !ak_has_rule(s->run, AK_RULE_CONTEXTUAL_FORM))
        return false;
    for (unsigned i = 2; i < s->length; i++) {
        const ak_glyph *glyph = &s->glyphs[i];
        if (ak_is(glyph, AK_TRUE_CONSONANTS) && ak_is_halant(glyph - 1) &&
            ak_contextual_form(s->run, glyph->id, glyph[-1].id) != AK_POS_SYLLABLE_BASE &&
            ak_consonant_form(s->run, glyph->id, glyph[-1].id, false) == AK_POS_SYLLABLE_BASE)
            return true;
    }
    return false;
}

const co_correction co_contextual_form = {AK_RULE_CONTEXTUAL_FORM, context_might_change,
                                          co_mends_a_symptom, NULL};
