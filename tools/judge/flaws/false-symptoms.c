/* The shaper takes a doubtful symptom for a true one, which only makes it try a correction. A
 * font's maker must not be told of it, so the tools look again. */
#include "geometry.h"
#include "support/characters.h"
#include "symptoms/conventions.h"

static bool is_halant(ai_examiner *examiner, const ai_examined *syllable, const sy_glyph *glyph)
{
    for (const sy_letter *letter = syllable->letters;
         letter + 1 < syllable->letters + syllable->count; letter++) {
        if (letter[1].role != SY_HALANT)
            continue;
        const sy_drawing dead = ai_draw(examiner, letter, 2);
        if (glyph->glyph == letter[1].glyph ||
            (dead.count && glyph->glyph == dead.glyphs[dead.count - 1].glyph))
            return ai_ink_at(examiner, glyph)->area;
    }
    return false;
}

/* In 0D15 0D4D 0D15 0D4D the one halant to be seen is the last, which is meant. */
static bool is_the_final_halant(ai_examiner *examiner, const ai_examined *syllable)
{
    unsigned end = syllable->count;
    while (end && (syllable->letters[end - 1].role == SY_ZWNJ ||
                   syllable->letters[end - 1].role == SY_ZWJ))
        end--;
    if (!end || syllable->letters[end - 1].role != SY_HALANT)
        return false;
    unsigned seen = 0;
    for (unsigned i = 0; i < syllable->drawing.count; i++)
        seen += is_halant(examiner, syllable, &syllable->drawing.glyphs[i]);
    const sy_drawing open = ai_draw(examiner, syllable->letters, end - 1);
    return seen < 2 && syllable->drawing.count <= open.count + 2 &&
           !sy_count_visible_halants(&examiner->judge, syllable->letters, end - 1, &open);
}

static int area_of(ai_examiner *examiner, const sy_drawing *drawing, const sy_drawing *but_for)
{
    int area = 0;
    for (const sy_glyph *glyph = drawing->glyphs; glyph < drawing->glyphs + drawing->count;
         glyph++) {
        bool shared = false;
        for (unsigned i = 0; i < but_for->count; i++)
            shared |= but_for->glyphs[i].glyph == glyph->glyph;
        area += shared ? 0 : ai_ink_at(examiner, glyph)->area;
    }
    return area;
}

/* The glyph was taken for a letter with its halant because it also ends a word. But some fonts put
 * the half form there, as for 0915 094D 0937 094D, and that has less ink than its letter. And where
 * the halant goes to the first letter, as in 0C15 0C4D 0C37 0C4D, the last glyph is a subjoined
 * one. */
static bool has_no_halant_in_it(ai_examiner *examiner, const ai_examined *syllable,
                                const sy_symptom *symptom)
{
    const sy_glyph *glyph = &syllable->drawing.glyphs[symptom->glyph];
    const unsigned halant = (unsigned)symptom->letter;
    if (glyph->glyph == syllable->letters[halant].glyph)
        return !ai_ink_at(examiner, glyph)->area && !ai_ink_at(examiner, glyph)->unknown;
    for (unsigned first = halant; first-- > 0;) {
        if (syllable->letters[first].role != SY_CONSONANT)
            continue;
        const sy_drawing dead = ai_draw(examiner, syllable->letters + first, halant + 1 - first);
        if (!dead.count || dead.glyphs[dead.count - 1].glyph != glyph->glyph)
            continue;
        const sy_drawing live = ai_draw(examiner, syllable->letters + first, halant - first);
        const bool subjoined =
            dead.count > 1 && live.count && dead.glyphs[0].glyph != live.glyphs[0].glyph &&
            ai_box_at(examiner, glyph).top < ai_letter_height(examiner) / 3 && first + 1 < halant &&
            !sy_conventions_of(examiner->judge.script)->has_stems;
        const bool lighter = sy_conventions_of(examiner->judge.script)->has_stems &&
                             area_of(examiner, &dead, &live) < area_of(examiner, &live, &dead);
        return subjoined || lighter;
    }
    return false;
}

/* A bar that fills a gap in the headline is meant to lie on its neighbours. */
static bool is_headline_filler(ai_examiner *examiner, const sy_glyph *glyph)
{
    enum {
        THICKEST = 200,
        NEAR = 40
    };
    const sy_box box = ai_box_at(examiner, glyph);
    const int height = ai_letter_height(examiner);
    return box.top <= height + NEAR && box.top >= height - NEAR && box.top - box.bottom <= THICKEST;
}

/* A dot reads well anywhere over its letter. A sign with a body belongs beside it, and if that has
 * no advance, the fault is a collision. */
static bool needs_no_anchor(ai_examiner *examiner, const ai_examined *syllable,
                            const sy_symptom *symptom)
{
    const sy_glyph *glyph = &syllable->drawing.glyphs[symptom->glyph];
    const sy_letter *letter = symptom->letter < 0 ? NULL : &syllable->letters[symptom->letter];
    const sy_box body = ai_body_of(examiner, glyph);
    const uint32_t sign = letter ? letter->id : syllable->letters[syllable->count - 1].id;
    return is_headline_filler(examiner, glyph) ||
           (letter && symptom->detail != SY_ADRIFT && letter->role != SY_MATRA &&
            letter->role != SY_NUKTA) ||
           (body.left < body.right &&
            ai_category(sign) == HB_UNICODE_GENERAL_CATEGORY_SPACING_MARK);
}

static bool is_false(ai_examiner *examiner, const ai_examined *syllable, const sy_symptom *symptom)
{
    const sy_glyph *glyphs = syllable->drawing.glyphs;
    if (symptom->kind == SY_VISIBLE_HALANT)
        return is_the_final_halant(examiner, syllable) ||
               has_no_halant_in_it(examiner, syllable, symptom);
    if (symptom->kind == SY_OVERLAP)
        return is_headline_filler(examiner, &glyphs[symptom->glyph]) ||
               is_headline_filler(examiner, &glyphs[symptom->other_glyph]);
    return symptom->kind == SY_UNATTACHED_MARK && needs_no_anchor(examiner, syllable, symptom);
}

void ai_drop_false_symptoms(ai_examiner *examiner, ai_examined *syllable)
{
    sy_symptoms kept = {0};
    for (unsigned i = 0; i < syllable->symptoms.count; i++) {
        const sy_symptom *symptom = &syllable->symptoms.items[i];
        /* A sign is on the wrong letter only by a halant, and those come first. */
        if (symptom->detail == SY_ON_WRONG_LETTER ? sy_count_kind(&kept, SY_VISIBLE_HALANT) > 0
                                                  : !is_false(examiner, syllable, symptom))
            kept.items[kept.count++] = *symptom;
    }
    syllable->symptoms = kept;
}
