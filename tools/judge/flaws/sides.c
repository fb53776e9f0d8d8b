/* A sign on the wrong side of its letter, where it reads as another: a visarga over the letter
 * passes for an anusvara. */
#include "flaws.h"
#include "fonts/names.h"
#include "geometry.h"
#include "symptoms/conventions.h"

/* NULL if the sign is where it belongs. */
static const char *wrong_side_of(ai_examiner *examiner, uint32_t sign, sy_box own, sy_box letter)
{
    const ai_script *script = ai_traits_of(examiner->judge.script);
    const int height = ai_letter_height(examiner);
    const bool above = own.bottom > height * 3 / 4;
    const bool below = own.top < height / 5;
    const int middle = (own.left + own.right) / 2;
    if (ai_is_among(script->signs_above, sign))
        return below ? "below" : NULL;
    if (ai_is_among(script->signs_below, sign))
        return above ? "above" : NULL;
    if (!ai_is_among(script->signs_right, sign))
        return NULL;
    if ((above || below) && middle < letter.right + AI_NEAR)
        return above ? "above" : "below";
    return own.right < (letter.left + letter.right) / 2 ? "left of" : NULL;
}

/* Then the fault is in this letter's anchor: 0930 0902 in Inknut Antiqua. */
static bool is_right_on_other_letters(ai_examiner *examiner, const sy_letter *sign,
                                      hb_codepoint_t mark)
{
    static const uint8_t samples[] = {0x00, 0x0F, 0x15, 0x19}; /* From Ka. */
    unsigned right = 0;
    for (unsigned i = 0; i < sizeof samples; i++) {
        const uint32_t letter = sy_conventions_of(examiner->judge.script)->ka + samples[i];
        const sy_drawing pair =
            ai_draw(examiner, (const sy_letter[]){ai_letter_for(examiner, letter), *sign}, 2);
        right += pair.count == 2 && pair.glyphs[1].glyph == mark &&
                 !wrong_side_of(examiner, sign->id, ai_box_at(examiner, &pair.glyphs[1]),
                                ai_box_at(examiner, &pair.glyphs[0]));
    }
    return right > sizeof samples / 2;
}

/* Only a last sign with a glyph to itself is judged. */
static ai_diagnosis judge_last_sign(ai_examiner *examiner, const ai_examined *syllable)
{
    const ai_script *script = ai_traits_of(examiner->judge.script);
    const sy_drawing *drawing = &syllable->drawing;
    if (syllable->count < 2 || drawing->count < 2)
        return (ai_diagnosis){0};
    const sy_letter *sign = &syllable->letters[syllable->count - 1];
    const sy_glyph *glyph = &drawing->glyphs[drawing->count - 1];
    const sy_glyph *letter = glyph - 1;
    while (letter > drawing->glyphs && letter->advance <= 0)
        letter--;
    const char *side = ai_ink_at(examiner, glyph)->area && ai_ink_at(examiner, letter)->area
                           ? wrong_side_of(examiner, sign->id, ai_box_at(examiner, glyph),
                                           ai_box_at(examiner, letter))
                           : NULL;
    if (!side)
        return (ai_diagnosis){0};
    sy_drawing rest = *drawing;
    rest.count--;
    const sy_drawing bare = ai_draw(examiner, syllable->letters, syllable->count - 1);
    if (glyph->glyph != sign->glyph && !sy_same_glyphs(&bare, &rest))
        return (ai_diagnosis){0};
    const bool right = ai_is_among(script->signs_right, sign->id);
    const char *proper = right                                        ? "right of"
                         : ai_is_among(script->signs_above, sign->id) ? "above"
                                                                      : "below";
    const char *name = ai_name_at(examiner, glyph);
    const bool base_is_wrong =
        glyph->attached && !right && is_right_on_other_letters(examiner, sign, glyph->glyph);
    const char *remedy =
        base_is_wrong ? ai_format(examiner->pool, "Move the anchor of %s %s the letter.",
                                  ai_name_at(examiner, letter), proper)
        : right && glyph->attached
            ? ai_format(examiner->pool,
                        "Make %s a base glyph in GDEF, with an advance and no anchor.", name)
        : glyph->attached
            ? ai_format(examiner->pool, "Anchor %s %s its letter.", name, proper)
            : ai_format(examiner->pool, "Draw %s so that it falls %s its letter.", name, proper);
    return (ai_diagnosis){"wrong-side",
                          ai_format(examiner->pool,
                                    "the %s, %s, is %s %s its letter, and belongs %s it",
                                    ai_short_name(examiner->pool, sign->id), name,
                                    glyph->attached ? "anchored" : "drawn", side, proper),
                          remedy,
                          .glaring = true,
                          .at_fault = {glyph->glyph},
                          .to_change = (base_is_wrong ? letter : glyph)->glyph};
}

/* The glyph of a Ra sign that follows the consonant at `letters`, as tall as a letter; or zero. */
static hb_codepoint_t ra_sign_after(ai_examiner *examiner, const sy_letter *letters)
{
    if (letters[0].role != SY_CONSONANT || letters[1].role != SY_HALANT ||
        !ai_has_class(letters[2].id, "ra"))
        return 0;
    const sy_drawing pair = ai_draw(examiner, letters, 3);
    const sy_glyph *sign = &pair.glyphs[1];
    if (pair.count != 2 || pair.glyphs[0].glyph != letters[0].glyph ||
        sign->glyph == letters[2].glyph)
        return 0;
    const sy_box box = ai_box_at(examiner, sign);
    const bool follows = (box.left + box.right) / 2 > ai_box_at(examiner, pair.glyphs).right;
    return follows && box.top > ai_letter_height(examiner) * 3 / 4 ? sign->glyph : 0;
}

/* Right of its letter, it reads with the next one: 0D2A 0D4D 0D30 in Samyak Malayalam. */
static ai_diagnosis judge_ra_sign(ai_examiner *examiner, const ai_examined *syllable)
{
    const bool goes_left = ai_traits_of(examiner->judge.script)->ra_sign_goes_left;
    for (unsigned i = 0; goes_left && i + 2 < syllable->count; i++) {
        const hb_codepoint_t sign = ra_sign_after(examiner, &syllable->letters[i]);
        const int index = sign ? sy_index_of(&syllable->drawing, sign) : -1;
        if (index < 1 || syllable->drawing.glyphs[index - 1].glyph != syllable->letters[i].glyph)
            continue;
        const char *name = ai_name_at(examiner, &syllable->drawing.glyphs[index]);
        return (ai_diagnosis){
            "wrong-side",
            ai_format(examiner->pool,
                      "the Ra sign, %s, is right of its letter, and belongs left of it", name),
            ai_format(examiner->pool, "Make %s in pref, the only feature whose form shapers move.",
                      name),
            .glaring = true,
            .repair = "model",
            .at_fault = {sign},
            .to_change = sign};
    }
    return (ai_diagnosis){0};
}

ai_diagnosis ai_find_wrong_side(ai_examiner *examiner, const ai_examined *syllable)
{
    const ai_diagnosis last = judge_last_sign(examiner, syllable);
    return last.kind ? last : judge_ra_sign(examiner, syllable);
}
