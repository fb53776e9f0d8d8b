/* Glyphs' outlines, for comparing and for drawing. */
#ifndef AI_OUTLINES_H
#define AI_OUTLINES_H

#include "support/json.h"

#include <hb.h>

/* As SVG's path data, in the font's scale and with y upwards. */
const char *ai_outline_of(ai_pool *pool, hb_font_t *font, hb_codepoint_t glyph);

#endif
