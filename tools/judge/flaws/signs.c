/* Signs that do not fit their letter. */
#include "flaws.h"
#include "geometry.h"
#include "support/characters.h"
#include "symptoms/conventions.h"

#include <limits.h>

static bool has_body(ai_examiner *examiner, const sy_glyph *glyph)
{
    const sy_box body = ai_body_of(examiner, glyph);
    return body.left < body.right;
}

/* In Bengali and Gurmukhi the hook has one length, and need meet nothing. */
static bool has_hooked_i(const ai_examiner *examiner, const ai_examined *syllable)
{
    const ai_script *script = ai_traits_of(examiner->judge.script);
    for (unsigned i = 1; i < syllable->count; i++)
        if (script->i_is_hooked && syllable->letters[i].id == script->i_sign)
            return syllable->count > 2 || ai_has_stem(syllable->letters[0].id);
    return false;
}

ai_diagnosis ai_find_short_i_sign(ai_examiner *examiner, const ai_examined *syllable)
{
    const sy_drawing *drawing = &syllable->drawing;
    if (drawing->count < 2 || syllable->symptoms.count || !has_hooked_i(examiner, syllable))
        return (ai_diagnosis){0};
    const sy_glyph *sign = drawing->glyphs;
    const sy_glyph *letter = sign + drawing->count - 1;
    while (letter > sign && (letter->attached || !has_body(examiner, letter)))
        letter--;
    const sy_box hook = ai_box_at(examiner, sign);
    const int stem = ai_stem_near(examiner, letter, ai_box_at(examiner, letter).right);
    /* Some fonts draw the hook as a glyph of its own. */
    int end = hook.right;
    for (const sy_glyph *other = sign + 1; other < sign + drawing->count; other++) {
        const sy_box box = ai_box_at(examiner, other);
        if (box.top > ai_letter_height(examiner) + AI_HOOK_HEIGHT && box.left < end)
            end = ai_most(end, box.right);
    }
    const bool alone = syllable->count == 2;
    const bool too_long = alone && hook.right - stem > AI_LONG_HOOK;
    if (letter == sign || stem == AI_NO_STEM ||
        hook.top < ai_letter_height(examiner) + AI_HOOK_HEIGHT ||
        (stem - end < (alone ? AI_SHORT_HOOK : AI_SHORT_HOOK_ON_CONJUNCT) && !too_long))
        return (ai_diagnosis){0};
    return (ai_diagnosis){
        "short-i-sign",
        ai_format(examiner->pool, "the hook of %s ends %.2f em %s the stem of %s",
                  ai_name_at(examiner, sign), (too_long ? hook.right - stem : stem - end) / 1000.,
                  too_long ? "beyond" : "before", ai_name_at(examiner, letter)),
        "Have pres choose a variant of the I sign that is as wide as these letters.",
        .glaring = alone, .at_fault = {sign->glyph}};
}

/* Some marks are written beside their letter, as U+0B02 is, and a halant in the south. */
static bool may_stand_aside(const ai_examiner *examiner, const ai_examined *syllable, bool above)
{
    const ai_script *script = ai_traits_of(examiner->judge.script);
    bool any_mark = false;
    for (unsigned i = 1; i < syllable->count; i++) {
        const sy_letter *letter = &syllable->letters[i];
        if (ai_is_among(script->signs_aside, letter->id))
            return true;
        any_mark |= ai_category(letter->id) == HB_UNICODE_GENERAL_CATEGORY_NON_SPACING_MARK;
    }
    return !any_mark || (script->below_signs_may_advance && !above);
}

ai_diagnosis ai_find_floating_mark(ai_examiner *examiner, const ai_examined *syllable)
{
    const sy_drawing *drawing = &syllable->drawing;
    int pen = 0;
    int edge = INT_MIN; /* Of the letters so far. */
    for (const sy_glyph *glyph = drawing->glyphs; glyph < drawing->glyphs + drawing->count;
         glyph++) {
        pen += glyph->advance;
        if (glyph->advance < AI_FLOATING_ADVANCE || !ai_ink_at(examiner, glyph)->area)
            continue;
        const sy_box box = ai_box_at(examiner, glyph);
        const int height = ai_letter_height(examiner);
        const bool above = box.bottom > height * 4 / 5;
        if (!above && box.top > height / 5)
            edge = ai_most(edge, box.right);
        else if (edge != INT_MIN && pen - edge > AI_FLOATING_GAP &&
                 !may_stand_aside(examiner, syllable, above))
            return (ai_diagnosis){
                "floating-mark",
                ai_format(
                    examiner->pool,
                    "the mark %s has an advance of %.2f em, which leaves a gap after its letter",
                    ai_name_at(examiner, glyph), glyph->advance / 1000.),
                ai_format(examiner->pool,
                          "Make %s a mark in GDEF, with no advance, and anchor it if it then "
                          "misses its letter.",
                          ai_name_at(examiner, glyph)),
                .glaring = pen - edge > 2 * AI_FLOATING_GAP,
                .repair = "mark",
                .at_fault = {glyph->glyph},
                .to_change = glyph->glyph};
    }
    return (ai_diagnosis){0};
}

/* In Telugu and Kannada, subjoined forms are side by side. They are thin and wide, so two may be
 * tangled and yet cover little of each other, as in 0C15 0C4D 0C37 0C4D 0C2E 0C40. */
ai_diagnosis ai_find_tangle(ai_examiner *examiner, const ai_examined *syllable)
{
    enum {
        UNDER_BASELINE = -30,
    };
    const sy_drawing *drawing = &syllable->drawing;
    if (!sy_conventions_of(examiner->judge.script)->hangs_right || syllable->symptoms.count)
        return (ai_diagnosis){0};
    for (const sy_glyph *second = drawing->glyphs + 1; second < drawing->glyphs + drawing->count;
         second++) {
        /* A ligature such as Kssa has a subjoined form in it, which no anchor has kept clear. */
        const bool from_base = !second->attached && syllable->count > 4 &&
                               drawing->glyphs[0].glyph != syllable->letters[0].glyph;
        for (const sy_glyph *first = drawing->glyphs + !from_base; first < second; first++) {
            const int smaller =
                ai_least(ai_ink_at(examiner, first)->area, ai_ink_at(examiner, second)->area);
            if (100 * (int64_t)ai_shared_outside(examiner, first, second, UNDER_BASELINE, INT_MAX) >
                AI_TANGLED_SHARE * (int64_t)smaller)
                return (ai_diagnosis){
                    "overlap",
                    ai_format(examiner->pool, "%s is printed across %s, under the letter",
                              ai_name_at(examiner, second), ai_name_at(examiner, first)),
                    "Make room with a dist lookup, or add a ligature of the two.",
                    .at_fault = {first->glyph, second->glyph}};
        }
    }
    return (ai_diagnosis){0};
}
