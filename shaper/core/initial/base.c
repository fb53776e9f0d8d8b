/* 2.1: which consonant is the base, and whether the syllable starts with a reph. */
#include "core/forms.h"
#include "initial.h"

#include <stddef.h>

static const char step[] = "2.1 base consonant";

static bool font_makes_reph(const ak_syllable *s, unsigned length)
{
    const uint32_t glyphs[] = {s->glyphs[0].id, s->glyphs[1].id, s->glyphs[2].id};
    return ak_would_substitute(s->run, AK_RPHF, glyphs, length);
}

/* The font decides what a Ra is here: rphf may take other letters. */
static bool spells_reph(const ak_syllable *s)
{
    if (!ak_mask(s, AK_RPHF) || s->length < 3)
        return false;
    if (s->script->reph_mode == AK_REPH_EXPLICIT)
        return s->glyphs[2].kind == AK_ZWJ && (font_makes_reph(s, 2) || font_makes_reph(s, 3));
    return !ak_is_joiner(&s->glyphs[2]) && font_makes_reph(s, 2);
}

/* How many glyphs at the start ask for a reph, with the joiners after them. */
static unsigned reph_length(const ak_syllable *s)
{
    bool encoded = s->script->reph_mode == AK_REPH_ENCODED;
    bool spelt = !encoded || (s->old_order && ak_has_rule(s->run, AK_RULE_OLD_IMPLICIT_REPH));
    unsigned length = 0;
    if (encoded && s->glyphs[0].kind == AK_REPHA)
        length = 1;
    else if (spelt && spells_reph(s))
        length = 2;
    while (length && ak_is_at(s, length, AK_JOINERS))
        length++;
    return length;
}

static bool font_makes_rakar(const ak_syllable *s, uint32_t ra, uint32_t halant)
{
    const uint32_t on_first[] = {s->glyphs[0].id, halant, ra};
    return ak_would_substitute(s->run, AK_RKRF, on_first, 3);
}

static ak_position form_at(const ak_syllable *s, unsigned index, uint32_t halant)
{
    const ak_glyph *glyph = &s->glyphs[index];
    if (ak_forms_are_withheld(s))
        return AK_POS_SYLLABLE_BASE;
    if (ak_has_rule(s->run, AK_RULE_NUKTA_BLOCKS_FORM) && ak_is_at(s, index + 1, AK_SET(AK_NUKTA)))
        return AK_POS_SYLLABLE_BASE;
    if (ak_has_rule(s->run, AK_RULE_FIXED_CLASSES) && s->old_order)
        return ak_fixed_consonant_form(s, index, halant);
    if (ak_has_rule(s->run, AK_RULE_RAKAR_IS_BELOW) && glyph->kind == AK_RA &&
        font_makes_rakar(s, glyph->id, halant))
        return AK_POS_BELOWBASE_CONSONANT;
    const bool as_old_model = s->old_order != ak_in(s->corrections, AK_RULE_MIXED_MODEL);
    const ak_position form = ak_consonant_form(s->run, glyph->id, halant, as_old_model);
    if (form != AK_POS_SYLLABLE_BASE || !ak_in(s->corrections, AK_RULE_CONTEXTUAL_FORM))
        return form;
    const ak_position contextual = ak_contextual_form(s->run, glyph->id, halant);
    if (contextual != AK_POS_SYLLABLE_BASE)
        ak_explain_rule(s, AK_RULE_CONTEXTUAL_FORM, AK_NOTE_REMARK, index, step,
                        "a contextual lookup gives it a below-base or post-base form");
    return contextual;
}

/* The first consonant can only be the base, so the font is not asked about it. Nor is it about an
 * inserted circle, which is not tagged as a base. */
static void read_consonant_forms(ak_syllable *s)
{
    uint32_t halant = 0;
    for (unsigned i = 1; i < s->length; i++) {
        if (s->glyphs[i].position != AK_POS_SYLLABLE_BASE)
            continue;
        if (!halant)
            halant = s->run->host->glyph_for(s->run, s->script->halant);
        if (!halant)
            return;
        s->glyphs[i].position = form_at(s, i, halant);
    }
}

static bool ends_halant_zwj(const ak_syllable *s, unsigned index)
{
    return index > 0 && s->glyphs[index].kind == AK_ZWJ && s->glyphs[index - 1].kind == AK_HALANT;
}

/* BASE_POS_LAST, among the glyphs from `first` on. Returns the reason. */
static const char *search_last(ak_syllable *s, unsigned first)
{
    bool passed_below_form = false;
    for (unsigned i = s->length; i-- > first;) {
        const ak_glyph *glyph = &s->glyphs[i];
        if (ak_is_consonant(glyph)) {
            s->base = i;
            if (glyph->position == AK_POS_BELOWBASE_CONSONANT)
                passed_below_form = true;
            else if (glyph->position != AK_POS_POSTBASE_CONSONANT)
                return i == first ? NULL
                                  : "the last consonant with no below-base or post-base form";
            else if (passed_below_form)
                return "it has a post-base form, but that cannot precede a below-base one";
        } else if (ends_halant_zwj(s, i)) {
            return s->base < s->length ? "Halant ZWJ before it asks for a half form"
                                       : "a final Halant ZWJ asks for half forms only";
        }
    }
    return NULL;
}

/* BASE_POS_LAST_SINHALA: a ZWJ before a consonant asks for a subjoined form, whatever the font has.
 */
static const char *search_last_sinhala(ak_syllable *s, unsigned first)
{
    bool subjoined = false;
    for (unsigned i = first; i < s->length; i++) {
        if (!ak_is_consonant(&s->glyphs[i]))
            continue;
        subjoined |= s->base < i && s->glyphs[i - 1].kind == AK_ZWJ;
        if (subjoined)
            s->glyphs[i].position = AK_POS_BELOWBASE_CONSONANT;
        else
            s->base = i;
    }
    return s->base < s->length ? "the last consonant that no ZWJ joins to the one before" : NULL;
}

/* The usual base then keeps its full form: 0D24 0D4D 0D2F 0D4D 0D2A. Indic2's Ra has pref. */
static bool take_inner_post_as_base(ak_syllable *s, unsigned first)
{
    if (s->base < first + 4 || s->base == s->length)
        return false;
    ak_glyph *inner = &s->glyphs[s->base - 2];
    if (inner->position != AK_POS_POSTBASE_CONSONANT || inner[-1].kind != AK_HALANT ||
        inner[1].kind != AK_HALANT || (inner->kind == AK_RA && !s->old_order))
        return false;
    inner[2].position = AK_POS_AFTER_MAIN;
    s->base -= 2;
    return true;
}

/* 0D1F 0D4D 0D30 0D4D 0D30: only one Ra can go before the base. */
static bool take_last_ra_as_base(ak_syllable *s)
{
    unsigned last = s->base + 2;
    if (!ak_is_at(s, last, AK_SET(AK_RA)) || !ak_is_at(s, last + 2, AK_SET(AK_RA)))
        return false;
    while (ak_is_at(s, last + 2, AK_SET(AK_RA)))
        last += 2;
    s->base = last;
    return true;
}

static const char *why_first_is_base(const ak_syllable *s)
{
    if (s->base == s->length)
        return "the syllable has nothing that can be a base";
    for (unsigned i = s->base + 1; i < s->length; i++)
        if (ak_is_consonant(&s->glyphs[i]))
            return "every consonant after it has a below-base or post-base form";
    return "it is the only letter that can be the base";
}

unsigned ak_find_base(ak_syllable *s)
{
    unsigned reph = reph_length(s);
    read_consonant_forms(s);
    const char *reason = s->script->base_rule == AK_BASE_LAST_SINHALA ? search_last_sinhala(s, reph)
                                                                      : search_last(s, reph);

    if (ak_has_rule(s->run, AK_RULE_INNER_POST_IS_BASE) && take_inner_post_as_base(s, reph))
        reason = "it has a post-base form, but a consonant without one follows it";
    if (ak_has_rule(s->run, AK_RULE_INNER_RA) && !s->old_order && take_last_ra_as_base(s))
        reason = "a Ra after another has no form of its own";

    bool on_half_form =
        ak_has_rule(s->run, AK_RULE_REPH_ON_HALF_FORM) && ak_is_at(s, reph, AK_CONSONANTS);
    if (reph && s->base == s->length && !on_half_form) {
        s->base = 0;
        reason = "nothing after it can be the base";
        /* An explicit Ra Halant ZWJ stays a reph even so. */
        if (reph <= 2)
            reph = 0;
    }
    if (s->run->explained) {
        ak_explain(s, AK_NOTE_BASE, s->base, step, reason ? reason : why_first_is_base(s));
        if (reph)
            ak_explain(s, AK_NOTE_REMARK, 0, "2.6 reph",
                       "it asks for a reph, so it is left out of the search for the base");
    }
    return reph;
}
