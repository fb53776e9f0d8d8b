/* The filled outlines of a font's glyphs, traced as they are asked for. */
#ifndef AI_INKS_H
#define AI_INKS_H

#include "symptoms/ink.h"

/* Starts as all zero but for the font. */
typedef struct {
    hb_font_t *font;
    bool out_of_memory;
    hb_draw_funcs_t *pen;
    struct ai_known_ink *known[256];
} ai_inks;

/* Never NULL. */
const sy_ink *ai_ink_of(ai_inks *inks, hb_codepoint_t glyph);
void ai_inks_clear(ai_inks *inks);

#endif
