/* Conjuncts that look like another, although no outline is copied exactly. */
#include "flaws.h"
#include "fonts/coverage.h"
#include "fonts/names.h"
#include "geometry.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    int shared, differing;
} Areas;

/* Their left edges are laid on each other, or their right ones if that fits better. */
static Areas compare(ai_examiner *examiner, const sy_glyph *glyph, const sy_drawing *drawing)
{
    const sy_ink *ink = ai_ink_at(examiner, glyph);
    const sy_glyph *last = &drawing->glyphs[drawing->count - 1];
    const int left = ink->box.left - ai_box_at(examiner, drawing->glyphs).left;
    const int right = ink->box.right - ai_box_at(examiner, last).right;
    Areas areas = {0, 0};
    for (const sy_glyph *part = drawing->glyphs; part <= last; part++) {
        const sy_ink *other = ai_ink_at(examiner, part);
        const int shared = ai_most(sy_shared_area(ink, other, part->x + left, part->y),
                                   sy_shared_area(ink, other, part->x + right, part->y));
        areas.shared += shared;
        areas.differing += other->area - shared;
        if (part < last)
            areas.shared -= sy_shared_area(other, ai_ink_at(examiner, part + 1),
                                           part[1].x - part->x, part[1].y - part->y);
    }
    areas.differing += ai_most(0, ink->area - areas.shared);
    return areas;
}

/* Some letters differ only by a small stroke, so the conjuncts must differ far less than they do.
 */
static bool looks_like(ai_examiner *examiner, const sy_glyph *ligature, const sy_drawing *other,
                       const sy_letter *own, const sy_letter *replaced)
{
    const sy_glyph *last = &other->glyphs[other->count - 1];
    if (abs(last->x + last->advance - ligature->advance) > ligature->advance / 20)
        return false;
    const Areas conjuncts = compare(examiner, ligature, other);
    const sy_drawing letter = {1, {{.glyph = replaced->glyph}}};
    const Areas letters = compare(examiner, &(sy_glyph){.glyph = own->glyph}, &letter);
    return conjuncts.shared &&
           100LL * conjuncts.differing < (int64_t)AI_LOOKALIKE_SHARE * letters.differing;
}

static const char *text_of(ai_pool *pool, const sy_letter *letters, unsigned count)
{
    ai_text text = {.pool = pool};
    for (unsigned i = 0; i < count; i++)
        ai_append_character(&text, letters[i].id);
    return ai_string(&text);
}

/* Hind's ligature for 0915 094D 0938 094D 091F is a drawing of 0915 094D 0937 094D 091F. */
static ai_diagnosis find_redrawn(ai_examiner *examiner, const ai_examined *own,
                                 const uint32_t *consonants, unsigned count)
{
    const sy_glyph *ligature = own->drawing.glyphs;
    for (unsigned at = 0; at < own->count; at++) {
        sy_letter letters[SY_MOST_LETTERS];
        memcpy(letters, own->letters, sizeof letters);
        for (unsigned i = 0; i < count && own->letters[at].role == SY_CONSONANT; i++) {
            letters[at] = ai_letter_for(examiner, consonants[i]);
            const sy_drawing other = ai_draw(examiner, letters, own->count);
            if (other.count < 2 ||
                !looks_like(examiner, ligature, &other, &own->letters[at], &letters[at]))
                continue;
            const char *twin = text_of(examiner->pool, letters, own->count);
            const char *name = ai_name_at(examiner, ligature);
            return (ai_diagnosis){
                "lookalike",
                ai_format(examiner->pool, "the ligature %s is a drawing of %s", name, twin),
                ai_format(examiner->pool, "Draw %s again, or delete its rule.", name),
                .twin = twin,
                .at_fault = {ligature->glyph},
                .to_change = ligature->glyph};
        }
    }
    return (ai_diagnosis){0};
}

/* A font may build one letter from another. But in Google Sans, 0C2D 0C4D 0C30 is built from Ba,
 * and Bha's headstroke is forgotten. */
static ai_diagnosis find_wrong_parts(ai_examiner *examiner, const ai_examined *own,
                                     const uint32_t *consonants, unsigned count)
{
    const sy_drawing *drawing = &own->drawing;
    const sy_drawing alone = ai_draw(examiner, own->letters, 1);
    if (own->count != 3 ||
        ai_top_of(examiner, &alone) - ai_top_of(examiner, drawing) < AI_LOST_HEIGHT)
        return (ai_diagnosis){0};
    for (unsigned i = 0; i < count; i++) {
        const sy_letter letters[] = {ai_letter_for(examiner, consonants[i]), own->letters[1],
                                     own->letters[2]};
        if (letters[0].glyph != drawing->glyphs[0].glyph ||
            letters[0].glyph == own->letters[0].glyph || letters[0].glyph == letters[2].glyph)
            continue;
        const char *name = ai_short_name(examiner->pool, own->letters[0].id);
        return (ai_diagnosis){
            "lookalike",
            ai_format(examiner->pool,
                      "it is built from %s, the glyph of %s, and lacks the top of %s",
                      ai_name_at(examiner, drawing->glyphs),
                      ai_short_name(examiner->pool, consonants[i]), name),
            ai_format(examiner->pool, "Build it from a glyph that has all of %s.", name),
            .twin = text_of(examiner->pool, letters, 3), .at_fault = {letters[0].glyph}};
    }
    return (ai_diagnosis){0};
}

ai_diagnosis ai_find_lookalike(ai_examiner *examiner, const char *conjunct,
                               const uint32_t *consonants, unsigned count)
{
    ai_examined own = {0};
    for (const char *p = conjunct; *p && own.count < SY_MOST_LETTERS;)
        own.letters[own.count++] = ai_letter_for(examiner, ai_next(&p));
    own.drawing = ai_draw(examiner, own.letters, own.count);
    if (!own.drawing.count || sy_has_glyph(&own.drawing, 0))
        return (ai_diagnosis){0};
    return (own.drawing.count == 1 ? find_redrawn : find_wrong_parts)(examiner, &own, consonants,
                                                                      count);
}
