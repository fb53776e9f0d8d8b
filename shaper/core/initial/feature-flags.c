/* 2.10: flagging glyphs for the basic features that may apply to them. */
#include "core/forms.h"
#include "initial.h"

static void flag(ak_syllable *s, unsigned start, unsigned end, uint32_t mask)
{
    for (unsigned i = start; i < end; i++)
        s->glyphs[i].mask |= mask;
}

static void flag_reph(ak_syllable *s)
{
    for (unsigned i = 0; i < s->length && s->glyphs[i].position == AK_POS_RA_TO_BECOME_REPH; i++)
        s->glyphs[i].mask |= ak_mask(s, AK_RPHF);
}

/* With the halant on either side of it. Returns whether there is one. */
static bool flag_inner_ra_for_pref(ak_syllable *s)
{
    for (unsigned i = 1; i <= s->base && i + 2 < s->length; i++) {
        if (s->glyphs[i].kind == AK_RA && s->glyphs[i - 1].kind == AK_HALANT &&
            s->glyphs[i + 1].kind == AK_HALANT && ak_is_consonant(&s->glyphs[i + 2])) {
            flag(s, i - 1, i + 1 + (i < s->base), ak_mask(s, AK_PREF));
            return true;
        }
    }
    return false;
}

/* Windows applies akhn only up to such a Ra: 0D15 0D4D 0D30 0D4D 0D24 0D4D 0D24. */
static void unflag_akhands_after_inner_ra(ak_syllable *s)
{
    bool passed = false;
    for (unsigned i = 2; i <= s->base && i < s->length; i++) {
        if (passed && ak_is_consonant(&s->glyphs[i]))
            s->glyphs[i].mask &= ~ak_mask(s, AK_AKHN);
        passed |= s->glyphs[i].kind == AK_RA && s->glyphs[i - 1].kind == AK_HALANT &&
                  ak_is_at(s, i + 2, AK_TRUE_CONSONANTS);
    }
}

static void flag_prebase_forms(ak_syllable *s)
{
    if (ak_forms_are_withheld(s))
        return;
    flag(s, 0, s->base, ak_mask(s, AK_HALF));
    if (s->old_order)
        ak_flag_prebase_rakar(s);
    else if (s->script->blwf_before_base)
        flag(s, 0, s->base, ak_mask(s, AK_BLWF));
}

/* A syllable has at most one pre-base-reordering consonant. */
static void flag_prebase_reordering_pair(ak_syllable *s)
{
    if (!ak_mask(s, AK_PREF) ||
        (ak_has_rule(s->run, AK_RULE_PREF_EVERYWHERE) && flag_inner_ra_for_pref(s)))
        return;
    for (unsigned i = s->base + 1; i + 1 < s->length; i++) {
        if (ak_would_substitute_pair(s->run, AK_PREF, s->glyphs[i].id, s->glyphs[i + 1].id)) {
            flag(s, i, i + 2, ak_mask(s, AK_PREF));
            return;
        }
    }
}

/* Where pref does not take Ra, pstf may make the same sign of it. */
static void tag_postbase_ra(ak_syllable *s)
{
    for (unsigned i = s->base + 1; i < s->length; i++) {
        ak_glyph *ra = &s->glyphs[i];
        if (ra->kind != AK_RA || ra->position != AK_POS_POSTBASE_CONSONANT ||
            (ra->mask & ak_mask(s, AK_PREF)))
            continue;
        /* A ligature takes after its first glyph. */
        ak_glyph *first = s->old_order ? ra : ra - 1;
        if (first == ra || first->kind == AK_HALANT)
            first->position = AK_POS_POSTBASE_RA;
        return;
    }
}

/* A ZWNJ keeps the consonant before it from taking a half form. */
static void unflag_half_before_zwnj(ak_syllable *s)
{
    bool blocked = false;
    for (unsigned i = s->length; i-- > 0;) {
        ak_glyph *glyph = &s->glyphs[i];
        if (blocked)
            glyph->mask &= ~ak_mask(s, AK_HALF);
        if (ak_is_consonant(glyph))
            blocked = false;
        else if (ak_is(glyph, AK_SET(AK_ZWNJ)))
            blocked = true;
    }
}

static void unflag_below_before_zwj(ak_syllable *s)
{
    for (unsigned i = 0; i + 2 < s->base; i++)
        if (s->glyphs[i + 1].kind == AK_HALANT && s->glyphs[i + 2].kind == AK_ZWJ)
            s->glyphs[i].mask &= ~ak_mask(s, AK_BLWF);
}

void ak_flag_features(ak_syllable *s)
{
    flag_reph(s);
    flag_prebase_forms(s);
    if (s->old_order && ak_has_rule(s->run, AK_RULE_OLD_INNER_BELOW))
        ak_flag_inner_below_forms(s);
    flag(s, s->base + 1, s->length, ak_postbase_mask(s));
    flag_prebase_reordering_pair(s);
    if (ak_in(s->corrections, AK_RULE_PREBASE_RA))
        tag_postbase_ra(s);
    if (ak_has_rule(s->run, AK_RULE_INNER_RA) && !s->old_order)
        unflag_akhands_after_inner_ra(s);
    unflag_half_before_zwnj(s);
    if (ak_has_rule(s->run, AK_RULE_ZWJ_BLOCKS_BELOW))
        unflag_below_before_zwj(s);
    if (s->old_order && ak_has_rule(s->run, AK_RULE_OLD_FIRST_IN_FULL))
        ak_unflag_first_consonant(s);
}
