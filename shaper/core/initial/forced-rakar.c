/* The specification's forced rakar: ZWJ Halant ZWJ Ra after a matra. It is a final consonant
 * (2.7), which takes no part in the search for the base. */
#include "core/forms.h"
#include "initial.h"

enum {
    LENGTH = 4
};

bool ak_is_forced_rakar(const ak_glyph *glyphs, unsigned index, unsigned count)
{
    const ak_glyph *first = &glyphs[index];
    if (first->kind != AK_ZWJ || index == 0 || count - index < LENGTH ||
        first[1].kind != AK_HALANT || first[2].kind != AK_ZWJ || first[3].kind != AK_RA)
        return false;
    bool after_nukta = index > 1 && first[-1].kind == AK_NUKTA;
    return ak_came_from(first - 1 - after_nukta, AK_MATRAS);
}

/* Most fonts know the rakar only without the ZWJ, which has done its work by now. */
static void present_to_font(ak_syllable *s, unsigned halant)
{
    ak_glyph *first = &s->glyphs[halant];
    const uint32_t spelt[] = {first[0].id, first[1].id, first[2].id};
    if (ak_would_substitute_from(s->run, AK_AKHN, spelt, 3))
        return;
    unsigned to = halant;
    if (ak_would_substitute_pair(s->run, AK_BLWF, first[0].id, first[2].id))
        to = halant + 1;
    else if (ak_would_substitute_pair(s->run, AK_BLWF, first[2].id, first[0].id))
        to = halant + 2;
    ak_merge_clusters(s, halant, to);
    ak_move_glyph(s, halant, to);
}

/* Sinhala's ZWJ Halant makes two letters touch, and a font that looks for that first never finds
 * the rakar or yansaya in 0DB4 200D 0DCA 200D 0DBB. */
static bool would_touch_instead(const ak_run *run, const uint32_t spelt[LENGTH])
{
    return (ak_would_substitute_from(run, AK_AKHN, spelt, 2) ||
            ak_would_substitute_from(run, AK_AKHN, spelt, 3)) &&
           !ak_would_substitute_from(run, AK_AKHN, spelt, LENGTH);
}

/* Abhaya Libre has the rakar only in ligatures, so in 0DB6 0DD2 200D 0DCA 200D 0DBB it must come
 * right after its letter. */
static bool lacks_lone_rakar(const ak_syllable *s, unsigned index, const uint32_t spelt[LENGTH])
{
    return ak_has_rule(s->run, AK_RULE_FORCED_RAKAR) &&
           ak_is_forced_rakar(s->glyphs, index, s->length) &&
           !ak_would_substitute_from(s->run, AK_AKHN, spelt + 1, 3) &&
           !ak_would_substitute_from(s->run, AK_AKHN, spelt, LENGTH);
}

/* The first ZWJ goes where it does nothing. */
void ak_set_aside_touching_zwj(ak_syllable *s)
{
    for (unsigned i = 1; i + LENGTH <= s->length; i++) {
        const ak_glyph *zwj = &s->glyphs[i];
        if (zwj->kind != AK_ZWJ || zwj[1].kind != AK_HALANT || zwj[2].kind != AK_ZWJ)
            continue;
        const uint32_t spelt[] = {zwj[0].id, zwj[1].id, zwj[2].id, zwj[3].id};
        if (!would_touch_instead(s->run, spelt) && !lacks_lone_rakar(s, i, spelt))
            continue;
        ak_merge_clusters(s, i, s->length - 1);
        ak_move_glyph(s, i, s->length - 1);
        s->glyphs[s->length - 1].kind = AK_OTHER;
        s->glyphs[s->length - 1].position = AK_POS_SMVD;
        ak_explain_rule(
            s, AK_RULE_SINHALA, AK_NOTE_MOVE, s->length - 1, "2.7 final consonants",
            "of a ZWJ on each side of the al-lakuna, the font must see only the second");
    }
}

void ak_tag_forced_rakars(ak_syllable *s)
{
    for (unsigned i = 1; i < s->length; i++) {
        if (!ak_is_forced_rakar(s->glyphs, i, s->length))
            continue;
        present_to_font(s, i + 1);
        for (unsigned j = i; j < i + LENGTH; j++) {
            s->glyphs[j].kind = AK_FINAL_CONSONANT;
            s->glyphs[j].position = AK_POS_FINAL_CONSONANT;
        }
        ak_explain_rule(s,
                        ak_has_rule(s->run, AK_RULE_FORCED_RAKAR) ? AK_RULE_FORCED_RAKAR
                                                                  : AK_RULE_SINHALA_RAKAR,
                        AK_NOTE_REMARK, s->length, "2.7 final consonants",
                        "ZWJ Halant ZWJ Ra after a matra is a rakar");
    }
}
