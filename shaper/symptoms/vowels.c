/* A vowel sign that has not joined its letter, or has joined another. */
#include "conventions.h"
#include "examination.h"

static bool is_one_of(const sy_examination *e, const sy_letter *letter, const uint16_t *characters)
{
    for (; *characters; characters++)
        if (sy_is(e, letter, *characters))
            return true;
    return false;
}

/* Every font must join some pairs; this one may join more. */
static bool sign_should_join(const sy_examination *e, const sy_letter pair[2])
{
    const sy_conventions *script = sy_conventions_of(e->judge->script);
    for (const sy_joining *row = script->joining; row < script->joining + 2; row++) {
        if (!is_one_of(e, &pair[1], row->signs))
            continue;
        const sy_drawing alone = sy_substitute(e, pair, 2);
        return (!row->optional && !is_one_of(e, &pair[0], row->except_on)) ||
               !sy_has_glyph(&alone, pair[0].glyph);
    }
    return false;
}

/* The sign is as it was typed, and so is the consonant nearest before it. */
static bool find_unjoined(sy_examination *e, unsigned matra)
{
    const int sign = sy_index_of(e->drawing, e->letters[matra].glyph);
    for (int place = sign - 1; place >= 0; place--) {
        const hb_codepoint_t glyph = e->drawing->glyphs[place].glyph;
        bool passes = false;
        for (unsigned i = 0; i < matra; i++) {
            const sy_letter pair[] = {e->letters[i], e->letters[matra]};
            passes |= pair[0].glyph == glyph && pair[0].role == SY_NUKTA;
            if (pair[0].glyph == glyph && pair[0].role == SY_CONSONANT &&
                sign_should_join(e, pair)) {
                sy_report(e, (sy_symptom){SY_UNJOINED_VOWEL, SY_PLAIN, (int)matra, sign, place});
                return true;
            }
        }
        if (!passes)
            break;
    }
    return false;
}

/* What the sign makes with this consonant comes before the visible halant. */
static int place_before_halant(const sy_examination *e, const sy_letter pair[2], int halant)
{
    const sy_drawing with = sy_substitute(e, pair, 2);
    const sy_drawing without = sy_substitute(e, pair, 1);
    if (!with.count || !without.count)
        return -1;
    const bool on_left =
        with.count > 1 && with.glyphs[with.count - 1].glyph == without.glyphs[0].glyph;
    const hb_codepoint_t made = with.glyphs[on_left ? 0 : with.count - 1].glyph;
    const int place = sy_index_of(e->drawing, made);
    if ((on_left && !sy_conventions_of(e->judge->script)->left_signs_are_near) ||
        sy_has_glyph(&without, made))
        return -1;
    return place < halant ? place : -1;
}

/* 0CB8 0CCD 0CAB 0CBC 0CBF, drawn so, reads "si fa" for "sfi". */
static bool find_on_wrong_letter(sy_examination *e, unsigned matra)
{
    for (unsigned n = e->found.count; n-- > 0;) {
        const sy_symptom halant = e->found.items[n];
        for (int i = 0; halant.kind == SY_VISIBLE_HALANT && i < halant.letter; i++) {
            const sy_letter pair[] = {e->letters[i], e->letters[matra]};
            const int place =
                pair[0].role == SY_CONSONANT ? place_before_halant(e, pair, halant.glyph) : -1;
            if (place >= 0) {
                sy_report(e, (sy_symptom){SY_UNJOINED_VOWEL, SY_ON_WRONG_LETTER, (int)matra, place,
                                          halant.glyph});
                return true;
            }
        }
    }
    return false;
}

void sy_find_unjoined_vowels(sy_examination *e)
{
    for (unsigned i = 0; i < e->count; i++)
        if (e->letters[i].role == SY_MATRA && (find_on_wrong_letter(e, i) || find_unjoined(e, i)))
            return;
}
