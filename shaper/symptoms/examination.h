/* One syllable under examination, and the looks that are taken at it. */
#ifndef SY_EXAMINATION_H
#define SY_EXAMINATION_H

#include "symptoms.h"
#include "thresholds.h"

typedef struct {
    sy_judge *judge;
    const sy_letter *letters;
    unsigned count;
    const sy_drawing *drawing;
    sy_symptoms found;
} sy_examination;

void sy_find_visible_halants(sy_examination *e);
/* Takes a second look at those, with the outlines, and drops any that shows no halant after all. */
void sy_confirm_visible_halants(sy_examination *e);
/* After the halants. */
void sy_find_lost_halants(sy_examination *e);
void sy_find_unjoined_vowels(sy_examination *e);
void sy_find_unattached_marks(sy_examination *e);
void sy_find_overlaps(sy_examination *e);

/* A bar that fills a gap in the headline is meant to lie on its neighbours. */
bool sy_is_headline_filler(const sy_examination *e, const sy_glyph *glyph);

static inline void sy_report(sy_examination *e, sy_symptom symptom)
{
    if (e->found.count < SY_MOST_SYMPTOMS)
        e->found.items[e->found.count++] = symptom;
}

/* False if the judge may not do so much more. */
static inline bool sy_spend(const sy_examination *e, unsigned work)
{
    sy_judge *judge = e->judge;
    if (!judge->most_work)
        return true;
    judge->work += judge->work <= judge->most_work ? work : 0;
    judge->unsure |= judge->work > judge->most_work;
    return judge->work <= judge->most_work;
}

enum {
    SY_WORK_OF_DRAWING = 500
};

static inline sy_drawing sy_draw(const sy_examination *e, const sy_letter *letters, unsigned count)
{
    sy_drawing drawing;
    e->judge->draw(e->judge->data, letters, sy_spend(e, SY_WORK_OF_DRAWING) ? count : 0, &drawing);
    return drawing;
}

/* Only the glyphs of the result may be read. */
static inline sy_drawing sy_substitute(const sy_examination *e, const sy_letter *letters,
                                       unsigned count)
{
    sy_drawing drawing;
    e->judge->substitute(e->judge->data, letters, sy_spend(e, SY_WORK_OF_DRAWING) ? count : 0,
                         &drawing);
    return drawing;
}

static inline const sy_ink *sy_ink_of(const sy_examination *e, hb_codepoint_t glyph)
{
    const sy_ink *ink = e->judge->ink_of(e->judge->data, glyph);
    e->judge->unsure |= ink->unknown;
    return ink;
}

static inline const sy_ink *sy_ink_at(const sy_examination *e, const sy_glyph *glyph)
{
    return sy_ink_of(e, glyph->glyph);
}

/* For one who will go through its spans so many times. */
static inline const sy_ink *sy_spans_at(const sy_examination *e, const sy_glyph *glyph,
                                        unsigned passes)
{
    const sy_ink *ink = sy_ink_at(e, glyph);
    return sy_spend(e, passes * ink->count) ? ink : &sy_unknown_ink;
}

static inline sy_box sy_box_at(const sy_examination *e, const sy_glyph *glyph)
{
    const sy_box box = sy_ink_at(e, glyph)->box;
    return (sy_box){box.left + glyph->x, box.right + glyph->x, box.bottom + glyph->y,
                    box.top + glyph->y};
}

static inline unsigned sy_count_glyph(const sy_drawing *drawing, hb_codepoint_t glyph)
{
    unsigned count = 0;
    for (unsigned i = 0; i < drawing->count; i++)
        count += drawing->glyphs[i].glyph == glyph;
    return count;
}

/* Whether the letter has the font's glyph for that character. */
static inline bool sy_is(const sy_examination *e, const sy_letter *letter, uint32_t character)
{
    sy_letter wanted;
    return e->judge->find_letter(e->judge->data, character, letter->role, &wanted) &&
           wanted.glyph == letter->glyph;
}

#endif
