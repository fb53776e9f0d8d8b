/* mixed-model: the font's lookups are written for the other model's order, so the syllable gets
 * that order. 0CB7 0CCD 0C9F 0CCD 0CB0 in Gubbi. */
#include "trial.h"

static bool has_form_in_order(const ak_syllable *s, bool old_order, uint32_t consonant,
                              uint32_t halant, bool in_context)
{
    static const ak_feature features[] = {AK_BLWF, AK_PSTF, AK_PREF};
    const uint32_t around[] = {halant, consonant, halant};
    for (unsigned i = 0; i < sizeof features / sizeof *features; i++)
        if (s->run->host->would_substitute(s->run, features[i], around + old_order, 2, in_context))
            return true;
    return false;
}

/* A consonant after a halant needs its form in the model's order, and a rule that asks for context
 * may not give it: 0917 094D 0930 in FreeSerif. One before a halant may be taken,
 * with that halant, by a lookup for the old order. */
static bool may_need_other_order(const ak_syllable *s, unsigned index)
{
    const ak_glyph *glyph = &s->glyphs[index];
    const bool follows = index > 0 && ak_came_from(glyph - 1, AK_SET(AK_HALANT) | AK_JOINERS);
    const bool precedes = !s->old_order && ak_is_at(s, index + 1, AK_SET(AK_HALANT)) &&
                          index + 2 < s->length &&
                          (index > 0 || (s->script->blwf_before_base && glyph->kind != AK_RA));
    if (!follows && !precedes)
        return false;
    const uint32_t halant = s->run->host->glyph_for(s->run, s->script->halant);
    return has_form_in_order(s, !s->old_order, glyph->id, halant, true) &&
           (precedes || !has_form_in_order(s, s->old_order, glyph->id, halant, false));
}

static bool model_might_change(const ak_syllable *s, ak_rules so_far)
{
    (void)so_far;
    for (unsigned i = 0; i < s->length && ak_has_rule(s->run, AK_RULE_MIXED_MODEL); i++)
        if (ak_is(&s->glyphs[i], AK_TRUE_CONSONANTS) && may_need_other_order(s, i))
            return true;
    return false;
}

const co_correction co_mixed_model = {AK_RULE_MIXED_MODEL, model_might_change, co_mends_a_symptom,
                                      NULL};
