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

/* The glyph found so far may only stand where the base was. */
static void step_back_to_letter(ak_syllable *s)
{
    if (s->base == s->length) {
        if (ak_is_at(s, s->base - 1, AK_SET(AK_ZWJ)))
            s->base--;
    } else if (s->base > 0 && s->glyphs[s->base].position > AK_POS_SYLLABLE_BASE) {
        s->base--; /* The base became part of the glyph before. */
    }
    while (s->base > 0 && ak_is_at(s, s->base, AK_SET(AK_NUKTA) | AK_SET(AK_HALANT)))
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
    return !pref_declined;
}
