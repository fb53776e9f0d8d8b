/* The names of characters, glyphs and tags. All are printable. */
#ifndef AI_NAMES_H
#define AI_NAMES_H

#include "support/text.h"

#include <akshara.h>

/* "DEVANAGARI LETTER KA" */
const char *ai_character_name(ai_pool *pool, uint32_t character);
/* "U+0915 DEVANAGARI LETTER KA" */
const char *ai_full_name(ai_pool *pool, uint32_t character);
/* "Ka", "vowel sign Aa", "nukta", "ZWJ" */
const char *ai_short_name(ai_pool *pool, uint32_t character);
/* Whether its name is also that of another glyph, as every name is in SakalBharati. */
bool ai_has_borrowed_name(hb_font_t *font, hb_codepoint_t glyph);
/* "gid12" for such a glyph. */
const char *ai_glyph_name(ai_pool *pool, hb_font_t *font, hb_codepoint_t glyph);
const char *ai_tag_name(ai_pool *pool, hb_tag_t tag);

/* For a program that knows more characters than Indic text has; it calls this once, at its start.
 * The source returns its buffer, of 256 bytes, or NULL. */
void ai_set_name_source(char *(*source)(uint32_t character, char *buffer));

#endif
