/* Glyphs as JSON. */
#ifndef AI_GLYPHS_H
#define AI_GLYPHS_H

#include "support/json.h"

#include <akshara.h>

/* Adds to the array an object with `glyph`, `glyph_id` and `cluster`, and returns it. */
ai_json *ai_add_glyph(ai_json *array, hb_font_t *font, const akshara_glyph_t *glyph);
void ai_add_position(ai_json *object, const akshara_glyph_t *glyph);
/* Adds the buffer's glyphs, with their positions. */
void ai_add_result(ai_json *array, hb_font_t *font, hb_buffer_t *buffer);

#endif
