/* The corrections that help some fonts and harm others. A font's tables say only where one might
 * change a syllable; the host then shapes it both ways, and the result decides. */
#include "core/forms.h"
#include "initial.h"

static bool has_form_in_order(const ak_syllable *s, bool old_order, uint32_t consonant,
                              uint32_t halant)
{
    static const ak_feature features[] = {AK_BLWF, AK_PSTF, AK_PREF};
    const uint32_t around[] = {halant, consonant, halant};
    for (unsigned i = 0; i < sizeof features / sizeof *features; i++)
        if (s->run->host->would_substitute(s->run, features[i], around + old_order, 2, true))
            return true;
    return false;
}

/* A consonant after a halant needs its form in the model's order. One before a halant may be taken,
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
    return has_form_in_order(s, !s->old_order, glyph->id, halant) &&
           (precedes || !has_form_in_order(s, s->old_order, glyph->id, halant));
}

static bool is_link(const ak_syllable *s, unsigned index)
{
    index += ak_is_at(s, index, AK_JOINERS);
    return ak_is_at(s, index, AK_SET(AK_HALANT)) && index + 1 < s->length;
}

static bool has_matra(const ak_syllable *s)
{
    for (unsigned i = s->length; i-- > 0 && !ak_is_consonant(&s->glyphs[i]);)
        if (ak_came_from(&s->glyphs[i], AK_MATRAS) || s->glyphs[i].position < AK_POS_SMVD)
            return true;
    return false;
}

static unsigned count_consonants(const ak_syllable *s)
{
    unsigned count = 0;
    for (unsigned i = 0; i < s->length; i++)
        count += ak_came_from(&s->glyphs[i], AK_TRUE_CONSONANTS);
    return count;
}

static ak_rules in_doubt_for_ra(const ak_syllable *s, unsigned index)
{
    const uint32_t ra = s->glyphs[index].id;
    const uint32_t halant = s->glyphs[index - 1].id;
    ak_rules doubtful = 0;
    if (ak_has_rule(s->run, AK_RULE_PREBASE_RA) &&
        (ak_would_substitute_pair(s->run, AK_PSTF, ra, halant) ||
         ak_would_substitute_pair(s->run, AK_PSTF, halant, ra)))
        doubtful |= AK_RULE_BIT(AK_RULE_PREBASE_RA);
    if (is_link(s, index + 1))
        doubtful |= AK_RULE_BIT(AK_RULE_PREBASE_RAKAR);
    return doubtful;
}

static ak_rules in_doubt(const ak_syllable *s)
{
    ak_rules doubtful = 0;
    const unsigned consonants = count_consonants(s);
    bool mixed = false;
    bool nukta = false;
    for (unsigned i = 0; i < s->length; i++) {
        const ak_glyph *glyph = &s->glyphs[i];
        nukta |= glyph->kind == AK_NUKTA;
        if (glyph->kind == AK_RA && i > 1 && glyph[-1].kind == AK_HALANT)
            doubtful |= in_doubt_for_ra(s, i);
        mixed = mixed || (ak_is(glyph, AK_TRUE_CONSONANTS) &&
                          ak_has_rule(s->run, AK_RULE_MIXED_MODEL) && may_need_other_order(s, i));
    }
    if (!s->old_order && !mixed)
        doubtful &= ~AK_RULE_BIT(AK_RULE_PREBASE_RAKAR);
    if (mixed)
        doubtful |= AK_RULE_BIT(AK_RULE_MIXED_MODEL);
    if (consonants > 1 && s->run->plan->tag_replaced)
        doubtful |= AK_RULE_BIT(AK_RULE_WORKING_TAG);
    /* A form that the font has for two consonants fails only where something else comes in. */
    if (consonants > 1 && (doubtful || nukta) && has_matra(s))
        doubtful |=
            AK_RULE_BIT(AK_RULE_VOWEL_STAYS) | (nukta ? AK_RULE_BIT(AK_RULE_NUKTA_STAYS) : 0);
    return doubtful & s->run->rules;
}

void ak_choose_corrections(ak_syllable *s)
{
    const ak_run *run = s->run;
    s->corrections = run->rules & AK_RULE_BIT(AK_RULE_WORKING_TAG);
    if (s->length < 3)
        return;
    const ak_rules usual = AK_RULE_BIT(AK_RULE_NUKTA_STAYS) | AK_RULE_BIT(AK_RULE_VOWEL_STAYS);
    /* Nobody reads a broken syllable, and Windows keeps the nukta with its consonant, however that
     * looks. */
    const bool broken = ak_syllable_type_of(s->glyphs) == AK_BROKEN_SYLLABLE;
    const ak_rules doubtful =
        (broken ? 0 : in_doubt(s)) & ~(ak_has_rule(run, AK_RULE_STRICT_SYLLABLES) ? usual : 0);
    /* In a longer conjunct, a later lookup may yet make the form. */
    const ak_rules untried =
        broken || count_consonants(s) > 2 ? AK_RULE_BIT(AK_RULE_NUKTA_STAYS) : usual;
    s->corrections = (s->corrections | (run->rules & untried)) & ~doubtful;
    if (doubtful)
        s->corrections |= run->host->try_corrections(run, s->start, s->start + s->length, doubtful);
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
