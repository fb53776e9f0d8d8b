#include "changes.h"
#include "fonts/outlines.h"
#include "judge/flaws/geometry.h"

#include <stdlib.h>
#include <string.h>

enum {
    SPECK = 150 /* An area that rounding to rows can make or hide. */
};

static const sy_span *first_from_row(const sy_ink *ink, int row)
{
    unsigned low = 0;
    for (unsigned high = ink->count; low < high;) {
        const unsigned middle = (low + high) / 2;
        if (sy_spans_of(ink)[middle].row < row)
            low = middle + 1;
        else
            high = middle;
    }
    return sy_spans_of(ink) + low;
}

static int rows_in(int length)
{
    return (length + (length < 0 ? -AI_ROW : AI_ROW) / 2) / AI_ROW;
}

/* How far to the right of x the piece's outline, widened by the tolerance, covers this row. If it
 * does not cover x, `next` is where it starts to. */
static int covered_until(const ai_piece *piece, int row, int x, int tolerance, int *next)
{
    const int reach = (tolerance + AI_ROW - 1) / AI_ROW;
    int until = x;
    for (const sy_glyph *glyph = piece->drawing.glyphs;
         glyph < piece->drawing.glyphs + piece->drawing.count; glyph++) {
        const sy_ink *ink = ai_ink_at(piece->examiner, glyph);
        const int own_row = row - rows_in(glyph->y);
        for (const sy_span *span = first_from_row(ink, own_row - reach);
             span < sy_spans_of(ink) + ink->count && span->row <= own_row + reach; span++) {
            const int left = span->left + glyph->x - tolerance;
            if (left <= x)
                until = ai_most(until, span->right + glyph->x + tolerance);
            else
                *next = ai_least(*next, left);
        }
    }
    return until;
}

static bool lies_within(const ai_piece *piece, const ai_piece *other, int tolerance)
{
    int outside = 0;
    for (const sy_glyph *glyph = piece->drawing.glyphs;
         glyph < piece->drawing.glyphs + piece->drawing.count; glyph++) {
        const sy_ink *ink = ai_ink_at(piece->examiner, glyph);
        for (const sy_span *span = sy_spans_of(ink); span < sy_spans_of(ink) + ink->count; span++) {
            for (int x = span->left + glyph->x; x < span->right + glyph->x;) {
                int next = span->right + glyph->x;
                const int until =
                    covered_until(other, span->row + rows_in(glyph->y), x, tolerance, &next);
                outside += until > x ? 0 : (next - x) * AI_ROW;
                x = until > x ? until : next;
            }
            if (outside > (tolerance ? SPECK : 0))
                return false;
        }
    }
    return true;
}

/* An outline that is too elaborate to measure must be the very same. */
static bool same_ink(const ai_piece pieces[2], unsigned index)
{
    const sy_glyph *glyphs[] = {&pieces[0].drawing.glyphs[index], &pieces[1].drawing.glyphs[index]};
    const sy_ink *a = ai_ink_at(pieces[0].examiner, glyphs[0]);
    const sy_ink *b = ai_ink_at(pieces[1].examiner, glyphs[1]);
    if (!a->unknown && !b->unknown)
        return a->count == b->count &&
               memcmp(sy_spans_of(a), sy_spans_of(b), a->count * sizeof(sy_span)) == 0;
    ai_pool pool = {0};
    const bool same = strcmp(ai_outline_of(&pool, pieces[0].examiner->font, glyphs[0]->glyph),
                             ai_outline_of(&pool, pieces[1].examiner->font, glyphs[1]->glyph)) == 0;
    ai_pool_clear(&pool);
    return same;
}

static bool is_measured(const ai_piece *piece)
{
    for (unsigned i = 0; i < piece->drawing.count; i++)
        if (ai_ink_at(piece->examiner, &piece->drawing.glyphs[i])->unknown)
            return false;
    return true;
}

bool ai_look_alike(const ai_piece pieces[2], int tolerance)
{
    bool same_inks = pieces[0].drawing.count == pieces[1].drawing.count;
    bool in_place = true;
    for (unsigned i = 0; same_inks && i < pieces[0].drawing.count; i++) {
        const sy_glyph *a = &pieces[0].drawing.glyphs[i];
        const sy_glyph *b = &pieces[1].drawing.glyphs[i];
        same_inks = same_ink(pieces, i);
        in_place &= abs(a->x - b->x) <= tolerance && abs(a->y - b->y) <= tolerance;
    }
    if (same_inks)
        return in_place;
    return is_measured(&pieces[0]) && is_measured(&pieces[1]) &&
           lies_within(&pieces[0], &pieces[1], tolerance) &&
           lies_within(&pieces[1], &pieces[0], tolerance);
}
