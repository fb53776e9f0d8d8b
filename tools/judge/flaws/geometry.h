/* Measures of drawn glyphs, in thousandths of an em. */
#ifndef AI_GEOMETRY_H
#define AI_GEOMETRY_H

#include "judge/examiner.h"
#include "judge/scripts.h"
#include "judge/thresholds.h"

enum {
    AI_ROW = 10, /* The height of one row of a filled outline. */
    AI_NO_STEM = -100000
};

static inline int ai_least(int a, int b)
{
    return a < b ? a : b;
}

static inline int ai_most(int a, int b)
{
    return a > b ? a : b;
}

const sy_ink *ai_ink_at(ai_examiner *examiner, const sy_glyph *glyph);
/* Where it is in its drawing. */
sy_box ai_box_at(ai_examiner *examiner, const sy_glyph *glyph);
/* The box of its outline inside that one; all zero if there is none. */
sy_box ai_box_within(ai_examiner *examiner, const sy_glyph *glyph, sy_box limits);
/* The box of its outline between the baseline and the headline, clear of both. */
sy_box ai_body_of(ai_examiner *examiner, const sy_glyph *glyph);

int ai_top_of(ai_examiner *examiner, const sy_drawing *drawing);
/* The top of the script's Ka, which is that of the headline where there is one. */
int ai_letter_height(ai_examiner *examiner);
bool ai_has_stem(uint32_t consonant);
/* The middle of the glyph's upright stem that is nearest to x, or AI_NO_STEM. */
int ai_stem_near(ai_examiner *examiner, const sy_glyph *glyph, int x);
/* The area that both cover, leaving out the rows from `bottom` up to `top`. */
int ai_shared_outside(ai_examiner *examiner, const sy_glyph *first, const sy_glyph *second,
                      int bottom, int top);

const char *ai_name_at(const ai_examiner *examiner, const sy_glyph *glyph);

#endif
