/* What stage 2 does for fonts and text made before the Indic2 model. */
#include "core/forms.h"
#include "initial.h"

/* 0CB0 0CCD 200D once asked for a full Ra with a subjoined consonant under it. */
void ak_swap_legacy_ra_halant_zwj(ak_syllable *s)
{
    if (ak_is_at(s, 0, AK_SET(AK_RA)) && ak_is_at(s, 1, AK_SET(AK_HALANT)) &&
        ak_is_at(s, 2, AK_SET(AK_ZWJ)) &&
        (!ak_has_rule(s->run, AK_RULE_RA_ZWJ_BEFORE_SIGN) || !ak_is_at(s, 3, AK_MODIFIERS))) {
        ak_merge_clusters(s, 1, 2);
        ak_move_glyph(s, 2, 1);
        ak_explain(s, AK_NOTE_MOVE, 1, "legacy spelling", "Ra Halant ZWJ is read as Ra ZWJ Halant");
    }
}

static unsigned first_halant_after_base(const ak_syllable *s)
{
    unsigned i = s->base + 1;
    while (i < s->length && s->glyphs[i].kind != AK_HALANT)
        i++;
    return i;
}

/* Old fonts match Consonant Halant after the base too. */
void ak_move_halant_after_consonants(ak_syllable *s)
{
    bool heeds_joiners = ak_has_rule(s->run, AK_RULE_OLD_HALANT_JOINERS);
    unsigned halant = first_halant_after_base(s);
    for (unsigned i = s->length - 1; i > halant; i--) {
        if (s->script->old_no_double_halant && s->glyphs[i].kind == AK_HALANT)
            return;
        if (heeds_joiners && s->glyphs[i].kind == AK_ZWNJ && s->glyphs[i - 1].kind == AK_HALANT)
            return;
        if (ak_is_consonant(&s->glyphs[i])) {
            i += heeds_joiners && ak_is_at(s, i + 1, AK_JOINERS);
            ak_move_glyph(s, halant, i);
            ak_explain(s, AK_NOTE_MOVE, i, "old model",
                       "the first halant after the base goes behind the last consonant");
            return;
        }
    }
}

static bool rule_makes_rakar(const ak_syllable *s, unsigned ra)
{
    if (!ak_in(s->corrections, AK_RULE_PREBASE_RAKAR) || ra < 2 ||
        s->glyphs[ra - 2].position != AK_POS_PREBASE_CONSONANT)
        return false;
    ak_explain_rule(s, AK_RULE_PREBASE_RAKAR, AK_NOTE_REMARK, ra, "2.10 feature flags",
                    "a Ra among the half forms may take its below-base form");
    return true;
}

/* A Ra Halant among the half forms is a rakar (0924 094D 0930 094D 092F), unless a ZWJ after it
 * asks for the eyelash Ra, which is a half form. */
void ak_flag_prebase_rakar(ak_syllable *s)
{
    for (unsigned i = 0; i + 1 < s->base; i++) {
        ak_glyph *pair = &s->glyphs[i];
        bool eyelash = i + 2 < s->base && pair[2].kind == AK_ZWJ;
        if (pair[0].kind != AK_RA || pair[1].kind != AK_HALANT || eyelash)
            continue;
        if (s->script->old_prebase_rakar || (i + 2 < s->length && rule_makes_rakar(s, i))) {
            pair[0].mask |= ak_mask(s, AK_BLWF);
            pair[1].mask |= ak_mask(s, AK_BLWF);
        }
    }
}

/* The first consonant has nothing to hang under. Its halant is enough to stop the lookup. */
void ak_unflag_first_consonant(ak_syllable *s)
{
    for (unsigned i = 0; i <= s->base && i + 1 < s->length; i++) {
        if (ak_is_consonant(&s->glyphs[i]) && s->glyphs[i].position != AK_POS_RA_TO_BECOME_REPH) {
            if (s->glyphs[i + 1].kind == AK_HALANT)
                s->glyphs[i + 1].mask &=
                    ~(ak_mask(s, AK_VATU) | (i < s->base ? ak_mask(s, AK_BLWF) : 0));
            return;
        }
    }
}

static bool is_among(const ak_syllable *s, unsigned index, const uint16_t *characters)
{
    for (; *characters; characters++)
        if (s->glyphs[index].id == s->run->host->glyph_for(s->run, *characters))
            return true;
    return false;
}

ak_position ak_fixed_consonant_form(const ak_syllable *s, unsigned index, uint32_t halant)
{
    const ak_fixed_classes *classes = &s->script->old_classes;
    if (!classes->below[0])
        return ak_consonant_form(s->run, s->glyphs[index].id, halant, true);
    if (index == 2 && is_among(s, 0, classes->bearing_none))
        return AK_POS_SYLLABLE_BASE;
    if (is_among(s, index, classes->below))
        return AK_POS_BELOWBASE_CONSONANT;
    return is_among(s, index, classes->post) ? AK_POS_POSTBASE_CONSONANT : AK_POS_SYLLABLE_BASE;
}

void ak_flag_inner_below_forms(ak_syllable *s)
{
    for (unsigned i = 2; i + 1 < s->base; i++) {
        if (s->glyphs[i - 1].kind == AK_HALANT && s->glyphs[i + 1].kind == AK_HALANT &&
            is_among(s, i, s->script->old_classes.below)) {
            s->glyphs[i].mask |= ak_mask(s, AK_BLWF);
            s->glyphs[i + 1].mask |= ak_mask(s, AK_BLWF);
        }
    }
}

/* 0915 094D 0924 094D 0902 */
void ak_move_final_halant_last(ak_syllable *s)
{
    unsigned halant = s->length;
    while (halant > 0 && ak_is_at(s, halant - 1, AK_MODIFIERS))
        halant--;
    if (halant > 2 && halant < s->length && halant == s->base + 2 &&
        ak_is_at(s, halant - 1, AK_SET(AK_HALANT)) && ak_is_at(s, s->base - 1, AK_SET(AK_HALANT)))
        s->glyphs[halant - 1].position = AK_POS_END;
}
