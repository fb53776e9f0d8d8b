/* What stage 2 does for fonts and text made before the Indic2 model. */
#include "initial.h"

/* 0CB0 0CCD 200D once asked for a full Ra with a subjoined consonant under it. */
void ak_swap_legacy_ra_halant_zwj(ak_syllable *s)
{
    if (ak_is_at(s, 0, AK_SET(AK_RA)) && ak_is_at(s, 1, AK_SET(AK_HALANT)) &&
        ak_is_at(s, 2, AK_SET(AK_ZWJ))) {
        ak_merge_clusters(s, 1, 2);
        ak_move_glyph(s, 2, 1);
        ak_explain(s, AK_NOTE_MOVE, 1, "legacy spelling",
                   "Ra Halant ZWJ is read as Ra ZWJ Halant");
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
    unsigned halant = first_halant_after_base(s);
    for (unsigned i = s->length - 1; i > halant; i--) {
        if (s->script->old_no_double_halant && s->glyphs[i].kind == AK_HALANT)
            return;
        if (ak_is_consonant(&s->glyphs[i])) {
            ak_move_glyph(s, halant, i);
            ak_explain(s, AK_NOTE_MOVE, i, "old model",
                       "the first halant after the base goes behind the last consonant");
            return;
        }
    }
}

/* A Ra Halant among the half forms is a rakar (0924 094D 0930 094D 092F), unless a ZWJ after it
 * asks for the eyelash Ra, which is a half form. */
void ak_flag_prebase_rakar(ak_syllable *s)
{
    bool by_rule = !s->script->old_prebase_rakar;
    if (by_rule && !(s->script->blwf_before_base && ak_has_rule(s->run, AK_RULE_PREBASE_RAKAR)))
        return;
    bool has_carrier = !by_rule;
    for (unsigned i = 0; i + 1 < s->base; i++) {
        ak_glyph *pair = &s->glyphs[i];
        bool eyelash = i + 2 < s->base && pair[2].kind == AK_ZWJ;
        if (pair[0].kind == AK_RA && pair[1].kind == AK_HALANT && !eyelash && has_carrier) {
            pair[0].mask |= ak_mask(s, AK_BLWF);
            pair[1].mask |= ak_mask(s, AK_BLWF);
            if (by_rule)
                ak_explain_rule(s, AK_RULE_PREBASE_RAKAR, AK_NOTE_REMARK, i, "2.10 feature flags",
                                "a Ra among the half forms may take its below-base form");
        }
        has_carrier |= ak_is_consonant(pair) && pair->position != AK_POS_RA_TO_BECOME_REPH;
    }
}
