/* 2.5 and 2.8: the position that each glyph sorts to. */
#include "initial.h"

/* These have no position of their own. The medial 0A75 is one, though it may be a base. */
#define FOLLOWERS (AK_JOINERS | AK_SET(AK_NUKTA) | AK_SET(AK_HALANT) | AK_SET(AK_MEDIAL))

/* A candrabindu on the Ra of a reph has no consonant to sit on until the end of the syllable. */
static bool nasalises_reph(const ak_syllable *s, unsigned index, unsigned reph_length)
{
    return reph_length && index == reph_length && s->glyphs[index].kind == AK_CANDRABINDU &&
           s->base < s->length;
}

void ak_tag_prebase_consonants(ak_syllable *s, unsigned reph_length)
{
    for (unsigned i = 0; i < s->base; i++)
        if (s->glyphs[i].position > AK_POS_PREBASE_CONSONANT && !nasalises_reph(s, i, reph_length))
            s->glyphs[i].position = AK_POS_PREBASE_CONSONANT;
    if (s->base < s->length)
        s->glyphs[s->base].position = AK_POS_SYLLABLE_BASE;
}

/* Marks go with what precedes them, but a halant does not go left with a matra (0DD9 0DCA). */
static void tag_marks_as_preceding(ak_syllable *s)
{
    const ak_position earliest_halant =
        ak_has_rule(s->run, AK_RULE_LATE_HALANT) ? s->script->halant_after_matra : AK_POS_START;
    bool after_matra = false;
    ak_position leader = AK_POS_START;
    ak_position last_staying = AK_POS_PREBASE_MATRA;
    for (unsigned i = 0; i < s->length; i++) {
        ak_glyph *glyph = &s->glyphs[i];
        if (ak_came_from(glyph, FOLLOWERS)) {
            bool stays = glyph->kind == AK_HALANT && leader == AK_POS_PREBASE_MATRA;
            glyph->position = stays ? last_staying : leader;
            if (after_matra && glyph->kind == AK_HALANT && glyph->position < earliest_halant)
                glyph->position = earliest_halant;
        } else if (glyph->position != AK_POS_SMVD) {
            leader = glyph->position;
            after_matra = ak_came_from(glyph, AK_MATRAS);
            /* 0A02 0A40 stays in that order. */
            if (glyph->kind == AK_MATRA_AFTER_MODIFIER && i > 0 &&
                ak_came_from(glyph - 1, AK_MODIFIERS & ~AK_SET(AK_DIGIT_MODIFIER)))
                glyph[-1].position = leader;
        }
        if (glyph->position != AK_POS_PREBASE_MATRA)
            last_staying = glyph->position;
    }
}

static unsigned skip_marks_that_stay(const ak_syllable *s, unsigned index)
{
    uint32_t staying = ak_has_rule(s->run, AK_RULE_ZWNJ_STAYS) ? AK_SET(AK_ZWNJ) : 0;
    if (ak_in(s->corrections, AK_RULE_NUKTA_STAYS)) {
        staying |= AK_SET(AK_NUKTA);
        /* A ZWJ may come between a consonant and its nukta. */
        if (ak_came_from_at(s, index, AK_SET(AK_ZWJ)) &&
            ak_came_from_at(s, index + 1, AK_SET(AK_NUKTA)))
            index++;
    }
    while (ak_came_from_at(s, index, staying))
        index++;
    return index;
}

/* A consonant after the base takes along the marks between it and the last consonant or matra. */
static void tag_marks_as_postbase_consonant(ak_syllable *s)
{
    unsigned unclaimed = s->base + 1;
    for (unsigned i = unclaimed; i < s->length; i++) {
        const ak_glyph *glyph = &s->glyphs[i];
        if (ak_is_consonant(glyph)) {
            for (ak_glyph *mark = &s->glyphs[skip_marks_that_stay(s, unclaimed)]; mark < glyph;
                 mark++)
                if (mark->position < AK_POS_SMVD && mark->kind != AK_CANDRABINDU)
                    mark->position = glyph->position;
            unclaimed = i + 1;
        } else if (ak_came_from(glyph, AK_MATRAS)) {
            unclaimed = i + 1;
        }
    }
}

/* A contextual lookup looks for the base right before the form, so no sign may sort between them:
 * 0B15 0B4D 0B30 0B3F. */
static void keep_signs_after_forms(ak_syllable *s)
{
    for (unsigned i = s->base + 1; i < s->length; i++) {
        ak_glyph *glyph = &s->glyphs[i];
        if (glyph->position == AK_POS_AFTER_MAIN || glyph->position == AK_POS_BEFORE_SUBJOINED)
            glyph->position = AK_POS_AFTER_SUBJOINED;
    }
}

void ak_tag_marks(ak_syllable *s)
{
    if (ak_in(s->corrections, AK_RULE_CONTEXTUAL_FORM))
        keep_signs_after_forms(s);
    tag_marks_as_preceding(s);
    tag_marks_as_postbase_consonant(s);
    ak_explain(s, AK_NOTE_TAGS, s->length, "2.8 position tags",
               "each mark takes the position of the letter that it belongs to");
}
