/* Characters that a font lacks. */
#ifndef AI_COVERAGE_H
#define AI_COVERAGE_H

#include "shaping.h"
#include "support/json.h"

/* False for controls, joiners and the like, and for spaces that HarfBuzz makes of the plain one. */
bool ai_needs_glyph(uint32_t character);
bool ai_font_lacks(hb_font_t *font, uint32_t character);
/* Zero if there is none. */
hb_codepoint_t ai_glyph_of(hb_font_t *font, uint32_t character);

/* A new set of all the glyphs that a character or a lookup leads to, and .notdef. */
hb_set_t *ai_glyphs_made(hb_font_t *font);

/* Collects them over a whole text. Starts as all zero. */
typedef struct {
    ai_pool pool;
    struct ai_font_coverage *fonts;
} ai_coverage;

void ai_coverage_note(ai_coverage *coverage, const ai_font *font, const char *text, size_t length);
/* An array of objects with `font`, `code_point` and `name`, a font at a time. */
ai_json *ai_coverage_report(ai_pool *pool, const ai_coverage *coverage);
void ai_coverage_clear(ai_coverage *coverage);

#endif
