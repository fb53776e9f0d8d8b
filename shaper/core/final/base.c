/* 4.1: finding the base again, now that the font has made its forms or declined to. */
#include "final.h"

static void make_base(ak_syllable *s, unsigned index, const char *reason)
{
    s->base = index;
    if (index < s->length)
        s->glyphs[index].position = AK_POS_SYLLABLE_BASE;
    ak_explain(s, AK_NOTE_BASE, index, "4.1 base consonant", reason);
}

static unsigned skip(const ak_syllable *s, unsigned index, uint32_t classes)
{
    while (ak_is_at(s, index, classes))
        index++;
    return index;
}

/* A font may block pref in some contexts. The consonant then stands in full. */
static bool take_unformed_pref_as_base(ak_syllable *s)
{
    unsigned pref = ak_find_pref(s);
    if (pref == s->length || ak_is_ligature(&s->glyphs[pref]))
        return false;
    make_base(s, skip(s, pref, AK_SET(AK_HALANT)), "the font did not make its pre-base form");
    return true;
}

static void take_unformed_below_forms_as_base(ak_syllable *s)
{
    for (unsigned i = s->base; i < s->length;) {
        unsigned halant = skip(s, i + 1, AK_JOINERS);
        if (!ak_is_at(s, halant, AK_SET(AK_HALANT)))
            return;
        i = skip(s, halant + 1, AK_JOINERS);
        if (ak_is_at(s, i, AK_CONSONANTS) && s->glyphs[i].position == AK_POS_BELOWBASE_CONSONANT)
            make_base(s, i, "the font did not make its below-base form");
    }
}

/* The last consonant, if it keeps its full form after a visible halant that follows the base. */
static unsigned find_unformed_last(const ak_syllable *s)
{
    unsigned last = s->length;
    while (last-- > s->base + 2 && !ak_came_from(&s->glyphs[last], AK_TRUE_CONSONANTS)) {
    }
    if (last < s->base + 2 || last >= s->length || (s->glyphs[last].history & AK_DRAWN_AS_MARK))
        return s->length;
    const unsigned halant = last - 1 - ak_is_joiner(&s->glyphs[last - 1]);
    return halant > s->base && ak_is_halant(&s->glyphs[halant]) &&
                   ak_came_from(&s->glyphs[last], AK_TRUE_CONSONANTS)
               ? last
               : s->length;
}

/* The signs that sorted before the expected form go behind that consonant, and left
 * ones follow the new base by themselves: 0CB8 0CCD 0CAB 0CBC 0CBF. */
static void keep_vowel_with_unformed_last(ak_syllable *s, ak_rule rule)
{
    unsigned last = s->base < s->length ? find_unformed_last(s) : s->length;
    bool has_vowel = false;
    /* A left matra may go before a whole conjunct, except in Sinhala. */
    for (unsigned i = s->script->joins_by_zwj ? 0 : s->base; i < last && last < s->length; i++)
        has_vowel |= ak_is(&s->glyphs[i], AK_MATRAS);
    if (!has_vowel || !(s->glyphs[last].takes_vowel || s->script->joins_by_zwj))
        return;
    const unsigned end = skip(s, last + 1, s->glyphs[last].keeps_nukta ? AK_SET(AK_NUKTA) : 0);
    ak_merge_clusters(s, s->base, end - 1);
    last -= ak_move_to_end(s, s->base + 1, last, end, AK_MATRAS);
    s->base = last;
    s->glyphs[last].position = AK_POS_SYLLABLE_BASE;
    ak_explain_rule(s, rule, AK_NOTE_MOVE, s->length, "4.1 base consonant",
                    "the font did not subjoin the last consonant, so that is the base and takes "
                    "the vowel sign");
}

/* The glyph found so far may not be a letter, but only be where the base was. */
static void step_back_to_letter(ak_syllable *s)
{
    if (s->base == s->length) {
        if (ak_is_at(s, s->base - 1, AK_SET(AK_ZWJ)))
            s->base--;
    } else if (s->base > 0 && s->glyphs[s->base].position > AK_POS_SYLLABLE_BASE) {
        s->base--; /* The base became part of the glyph before. */
    }
    const uint32_t marks = AK_SET(AK_NUKTA) | AK_SET(AK_HALANT) |
                           (ak_has_rule(s->run, AK_RULE_JOINER_IS_NO_BASE) ? AK_JOINERS : 0);
    while (s->base > 0 && ak_is_at(s, s->base, marks))
        s->base--;
}

bool ak_find_base_again(ak_syllable *s)
{
    s->base = 0;
    while (s->base < s->length && s->glyphs[s->base].position < AK_POS_SYLLABLE_BASE)
        s->base++;
    bool pref_declined = take_unformed_pref_as_base(s);
    if (s->script->unformed_is_base)
        take_unformed_below_forms_as_base(s);
    step_back_to_letter(s);
    if (s->script->joins_by_zwj || ak_has_rule(s->run, AK_RULE_VOWEL_STAYS))
        keep_vowel_with_unformed_last(s, s->script->joins_by_zwj ? AK_RULE_SINHALA
                                                                 : AK_RULE_VOWEL_STAYS);
    return !pref_declined;
}
