#include "outlines.h"

#include "symptoms/ink.h"

static void move_to(hb_draw_funcs_t *pen, void *path, hb_draw_state_t *state, float x, float y,
                    void *unused)
{
    (void)pen, (void)state, (void)unused;
    ai_append(path, "M%.5g %.5g", x, y);
}

static void line_to(hb_draw_funcs_t *pen, void *path, hb_draw_state_t *state, float x, float y,
                    void *unused)
{
    (void)pen, (void)state, (void)unused;
    ai_append(path, "L%.5g %.5g", x, y);
}

static void quadratic_to(hb_draw_funcs_t *pen, void *path, hb_draw_state_t *state, float x1,
                         float y1, float x, float y, void *unused)
{
    (void)pen, (void)state, (void)unused;
    ai_append(path, "Q%.5g %.5g %.5g %.5g", x1, y1, x, y);
}

static void cubic_to(hb_draw_funcs_t *pen, void *path, hb_draw_state_t *state, float x1, float y1,
                     float x2, float y2, float x, float y, void *unused)
{
    (void)pen, (void)state, (void)unused;
    ai_append(path, "C%.5g %.5g %.5g %.5g %.5g %.5g", x1, y1, x2, y2, x, y);
}

/* HarfBuzz ends each contour where it began. */
const char *ai_outline_of(ai_pool *pool, hb_font_t *font, hb_codepoint_t glyph)
{
    ai_text path = {.pool = pool};
    hb_draw_funcs_t *pen = hb_draw_funcs_create();
    hb_draw_funcs_set_move_to_func(pen, move_to, NULL, NULL);
    hb_draw_funcs_set_line_to_func(pen, line_to, NULL, NULL);
    hb_draw_funcs_set_quadratic_to_func(pen, quadratic_to, NULL, NULL);
    hb_draw_funcs_set_cubic_to_func(pen, cubic_to, NULL, NULL);
    sy_draw_glyph(font, glyph, pen, &path);
    hb_draw_funcs_destroy(pen);
    return ai_string(&path);
}
