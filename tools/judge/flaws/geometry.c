#include "geometry.h"

#include "fonts/names.h"
#include "support/characters.h"

#include <limits.h>
#include <stdlib.h>

const sy_ink *ai_ink_at(ai_examiner *examiner, const sy_glyph *glyph)
{
    return ai_ink_of(&examiner->inks, glyph->glyph);
}

sy_box ai_box_at(ai_examiner *examiner, const sy_glyph *glyph)
{
    const sy_box box = ai_ink_at(examiner, glyph)->box;
    return (sy_box){box.left + glyph->x, box.right + glyph->x, box.bottom + glyph->y,
                    box.top + glyph->y};
}

sy_box ai_box_within(ai_examiner *examiner, const sy_glyph *glyph, sy_box limits)
{
    const sy_ink *ink = ai_ink_at(examiner, glyph);
    sy_box box = {INT_MAX, INT_MIN, INT_MAX, INT_MIN};
    for (const sy_span *span = sy_spans_of(ink); span < sy_spans_of(ink) + ink->count; span++) {
        const int y = span->row * AI_ROW + glyph->y;
        const int left = ai_most(span->left + glyph->x, limits.left);
        const int right = ai_least(span->right + glyph->x, limits.right);
        if (y >= limits.bottom && y < limits.top && left < right)
            box = (sy_box){ai_least(box.left, left), ai_most(box.right, right),
                           ai_least(box.bottom, y), y + AI_ROW};
    }
    return box.left < box.right ? box : (sy_box){0};
}

sy_box ai_body_of(ai_examiner *examiner, const sy_glyph *glyph)
{
    const int height = ai_letter_height(examiner);
    return ai_box_within(examiner, glyph, (sy_box){INT_MIN, INT_MAX, height / 4, height * 2 / 3});
}

int ai_top_of(ai_examiner *examiner, const sy_drawing *drawing)
{
    int top = 0;
    for (unsigned i = 0; i < drawing->count; i++)
        top = ai_most(top, ai_box_at(examiner, &drawing->glyphs[i]).top);
    return top;
}

int ai_letter_height(ai_examiner *examiner)
{
    return sy_letter_height(&examiner->judge);
}

bool ai_has_stem(uint32_t consonant)
{
    return ai_is_among(ai_traits_of(ai_script_of(consonant))->stemmed, consonant);
}

/* Whether a stroke runs there unbroken, from near the baseline to the headline. */
static bool is_stem(const sy_ink *ink, int x, int height)
{
    int row = height / 12 / AI_ROW;
    for (const sy_span *span = sy_spans_of(ink);
         span < sy_spans_of(ink) + ink->count && span->row <= row; span++)
        row += span->row == row && span->left <= x && x <= span->right;
    return row * AI_ROW >= height * 5 / 6;
}

int ai_stem_near(ai_examiner *examiner, const sy_glyph *glyph, int x)
{
    /* Only its right edge is sure: in a black weight, the letter's bowl may run into its left. */
    enum {
        HALF_A_STEM = 40
    };
    const sy_ink *ink = ai_ink_at(examiner, glyph);
    const int height = ai_letter_height(examiner);
    int nearest = AI_NO_STEM;
    /* A stem crosses every row of the body, so one row names all the candidates. */
    for (const sy_span *span = sy_spans_of(ink); span < sy_spans_of(ink) + ink->count; span++) {
        if (span->row != height / 12 / AI_ROW)
            continue;
        int edge = span->right;
        while (edge >= span->left && !is_stem(ink, edge, height))
            edge -= AI_ROW / 2;
        const int stem = glyph->x + edge - HALF_A_STEM;
        if (edge >= span->left && abs(stem - x) < abs(nearest - x))
            nearest = stem;
    }
    return nearest;
}

int ai_shared_outside(ai_examiner *examiner, const sy_glyph *first, const sy_glyph *second,
                      int bottom, int top)
{
    const sy_ink *inks[] = {ai_ink_at(examiner, first), ai_ink_at(examiner, second)};
    const int x = second->x - first->x;
    const int rows = (second->y - first->y) / AI_ROW;
    const sy_span *a = sy_spans_of(inks[0]);
    const sy_span *b = sy_spans_of(inks[1]);
    int area = 0;
    while (a < sy_spans_of(inks[0]) + inks[0]->count && b < sy_spans_of(inks[1]) + inks[1]->count) {
        const int y = a->row * AI_ROW + first->y;
        const bool same_row = a->row == b->row + rows;
        if (same_row && (y < bottom || y >= top))
            area += AI_ROW *
                    ai_most(0, ai_least(a->right, b->right + x) - ai_most(a->left, b->left + x));
        if (same_row ? a->right < b->right + x : a->row < b->row + rows)
            a++;
        else
            b++;
    }
    return area;
}

const char *ai_name_at(const ai_examiner *examiner, const sy_glyph *glyph)
{
    return ai_glyph_name(examiner->pool, examiner->font, glyph->glyph);
}
