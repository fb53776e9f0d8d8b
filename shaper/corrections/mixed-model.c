/* mixed-model: the font's lookups are written for the other model's order, so the syllable gets
 * that order. 0CB7 0CCD 0C9F 0CCD 0CB0 in Gubbi. */
#include "core/forms.h"
#include "trial.h"

static bool has_form_in_order(const ak_syllable *s, bool old_order, uint32_t consonant,
                              uint32_t halant, bool in_context)
{
    return s->run->host->forms_of(s->run, consonant, halant, in_context) &
           (old_order ? AK_HALANT_SECOND : AK_HALANT_FIRST);
}

/* Only Indic2 has rkrf, so its ligatures are in that order: 092A 094D 0930 in SakalBharati. */
static bool misses_rakar_ligature(const ak_syllable *s, unsigned index)
{
    if (!s->old_order || !co_is_joined_ra(s, index))
        return false;
    const ak_glyph *ra = &s->glyphs[index];
    const uint32_t conjunct[] = {ra[-2].id, ra[-1].id, ra->id};
    return s->run->host->would_substitute(s->run, AK_RKRF, conjunct, 3, false);
}

/* A consonant after a halant needs its form in the model's order, and a rule that asks for context
 * may not give it: 0917 094D 0930 in FreeSerif. One before a halant may be taken,
 * with that halant, by a lookup for the old order. */
static bool may_need_other_order(const ak_syllable *s, unsigned index, uint32_t halant)
{
    const ak_glyph *glyph = &s->glyphs[index];
    const bool follows = index > 0 && ak_came_from(glyph - 1, AK_SET(AK_HALANT) | AK_JOINERS);
    const bool precedes = !s->old_order && ak_is_at(s, index + 1, AK_SET(AK_HALANT)) &&
                          index + 2 < s->length &&
                          (index > 0 || (s->script->blwf_before_base && glyph->kind != AK_RA));
    if (!follows && !precedes)
        return false;
    const bool has_old_form = has_form_in_order(s, true, glyph->id, halant, true);
    if (!s->old_order)
        return has_old_form && (precedes || !has_form_in_order(s, false, glyph->id, halant, false));
    return has_old_form ? !has_form_in_order(s, true, glyph->id, halant, false)
                        : has_form_in_order(s, false, glyph->id, halant, true);
}

static bool model_might_change(const ak_syllable *s, ak_rules so_far)
{
    (void)so_far;
    const uint32_t halant = s->run->host->glyph_for(s->run, s->script->halant);
    for (unsigned i = 0; i < s->length && ak_has_rule(s->run, AK_RULE_MIXED_MODEL); i++)
        if (ak_is(&s->glyphs[i], AK_TRUE_CONSONANTS) &&
            (may_need_other_order(s, i, halant) || misses_rakar_ligature(s, i)))
            return true;
    return false;
}

static bool gains_rakar_ligature(const co_trial *trial)
{
    bool has_ligature = false;
    for (unsigned i = 0; i < trial->count; i++)
        has_ligature |= misses_rakar_ligature(trial->syllable, i);
    return has_ligature && trial->after->drawing.count < trial->before->drawing.count;
}

/* A halant on the wrong consonant spells another word, which is worse than a crowded form. */
static bool model_is_better(co_trial *trial)
{
    const sy_symptoms *before = co_symptoms_of(trial, trial->before);
    if (sy_count_detail(before, SY_MOVED))
        return sy_compare(before, co_symptoms_of(trial, trial->after)) == SY_BETTER;
    return (gains_rakar_ligature(trial) ? co_is_no_worse(trial) : co_mends_a_symptom(trial)) &&
           !sy_count_detail(co_symptoms_of(trial, trial->after), SY_MOVED);
}

const co_correction co_mixed_model = {AK_RULE_MIXED_MODEL, model_might_change, model_is_better,
                                      NULL};
