/* Glyphs' outlines, for comparing and for drawing. */
#ifndef AI_OUTLINES_H
#define AI_OUTLINES_H

#include "support/json.h"

#include <hb.h>

/* As SVG's path data, in the font's scale and with y upwards. */
const char *ai_outline_of(ai_pool *pool, hb_font_t *font, hb_codepoint_t glyph);

/* Sums over the points of outlines. Two pictures that have the same points have the same sums,
 * however they are cut into glyphs. The sums wrap around. */
typedef struct {
    uint64_t count, x, y, xx, xy, yy;
} ai_moments;

ai_moments ai_moments_of(hb_font_t *font, hb_codepoint_t glyph);
/* Adds a glyph's, moved so far in the font's scale. */
void ai_add_moments(ai_moments *total, ai_moments glyph, int x, int y);
/* The same for a picture wherever it is on the line. */
uint64_t ai_fingerprint(ai_moments picture);

#endif
