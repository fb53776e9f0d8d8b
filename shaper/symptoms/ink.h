/* Where glyphs put ink, row by row. All lengths are in thousandths of an em. */
#ifndef SY_INK_H
#define SY_INK_H

#include <hb.h>
#include <stdbool.h>
#include <stddef.h>

typedef struct {
    int left, right, bottom, top;
} sy_box;

typedef struct sy_ink {
    struct sy_ink *next;
    hb_codepoint_t glyph;
    sy_box box;
    int area; /* Zero for a blank glyph. */
    unsigned count;
    struct sy_span {
        int16_t row, left, right;
    } spans[];
} sy_ink;

/* The inks of one font, made as they are asked for. Starts as all zero but for the font. */
typedef struct {
    hb_font_t *font;
    bool out_of_memory;
    hb_draw_funcs_t *pen;
    sy_ink *known[64];
} sy_inks;

/* Never NULL. */
const sy_ink *sy_ink_of(sy_inks *inks, hb_codepoint_t glyph);
void sy_inks_clear(sy_inks *inks);

/* The area that both cover, with the second moved by x and y. */
int sy_shared_area(const sy_ink *first, const sy_ink *second, int x, int y);
/* Whether they then come within `reach` of each other. */
bool sy_touches(const sy_ink *first, const sy_ink *second, int x, int y, int reach);

/* How much of the ink's height has some within `reach` of x. */
int sy_height_at(const sy_ink *ink, int x, int reach);

/* hb_font_draw_glyph(), on any HarfBuzz. */
static inline void sy_draw_glyph(hb_font_t *font, hb_codepoint_t glyph, hb_draw_funcs_t *pen,
                                 void *data)
{
#if HB_VERSION_ATLEAST(7, 0, 0)
    hb_font_draw_glyph(font, glyph, pen, data);
#else
    hb_font_get_glyph_shape(font, glyph, pen, data);
#endif
}

#endif
