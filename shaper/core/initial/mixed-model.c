/* Fonts whose tag promises one model while their lookups are written for the other. */
#include "core/forms.h"
#include "initial.h"

enum {
    NEW_ORDER = 1, /* Halant Consonant */
    OLD_ORDER = 2  /* Consonant Halant */
};

static unsigned orders_of_form(const ak_syllable *s, uint32_t consonant, uint32_t halant)
{
    static const ak_feature features[] = {AK_BLWF, AK_PSTF, AK_PREF, AK_VATU};
    unsigned orders = 0;
    for (unsigned i = 0; i < sizeof features / sizeof *features; i++) {
        if (ak_would_substitute_pair(s->run, features[i], halant, consonant))
            orders |= NEW_ORDER;
        if (ak_would_substitute_pair(s->run, features[i], consonant, halant))
            orders |= OLD_ORDER;
    }
    return orders;
}

/* A font needs no form of its own for a consonant that it joins whole, as rkrf does with Ra. */
static bool ligates_in_own_order(const ak_syllable *s, uint32_t first, uint32_t second,
                                 uint32_t halant)
{
    const uint32_t new_order[] = {first, halant, second};
    const uint32_t old_order[] = {first, second, halant};
    return ak_would_substitute_from(s->run, AK_AKHN, s->old_order ? old_order : new_order, 3);
}

/* The orders in which the font takes the consonants from `start` to `end`. */
static unsigned orders_among(const ak_syllable *s, unsigned start, unsigned end, uint32_t halant)
{
    const unsigned own = s->old_order ? OLD_ORDER : NEW_ORDER;
    unsigned orders = 0;
    uint32_t previous = s->glyphs[start ? start - 1 : 0].id;
    for (unsigned i = start; i < end && !(orders & own); i++) {
        if (!ak_is(&s->glyphs[i], AK_TRUE_CONSONANTS))
            continue;
        unsigned found = orders_of_form(s, s->glyphs[i].id, halant);
        if (found && !(found & own) && ligates_in_own_order(s, previous, s->glyphs[i].id, halant))
            found = own;
        orders |= found;
        previous = s->glyphs[i].id;
    }
    return orders;
}

void ak_follow_order_of_lookups(ak_syllable *s, unsigned reph_length)
{
    uint32_t halant = 0;
    for (unsigned i = 0; i < s->length && !halant; i++)
        if (ak_is_halant(&s->glyphs[i]))
            halant = s->glyphs[i].id;
    if (!halant)
        return;

    unsigned orders = orders_among(s, s->base + 1, s->length, halant);
    /* Before the base, Indic2 would hand such a font pairs that it takes for post-base ones. */
    if (!orders && !s->old_order && s->script->blwf_before_base)
        orders = orders_among(s, reph_length, s->base, halant);
    if (orders != (s->old_order ? NEW_ORDER : OLD_ORDER))
        return;
    s->old_order = !s->old_order;
    ak_explain_rule(
        s, AK_RULE_MIXED_MODEL, AK_NOTE_REMARK, s->length, "model",
        s->old_order
            ? "the font's lookups match only Consonant Halant, so the old model's order is used"
            : "the font's lookups match only Halant Consonant, so Indic2's order is used");
}
