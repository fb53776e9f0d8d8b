#include "outlines.h"

#include "symptoms/ink.h"

static void append_step(ai_text *path, char verb, const float *numbers, unsigned count)
{
    for (unsigned i = 0; i < count; i++) {
        ai_append_bytes(path, i ? " " : &verb, 1);
        ai_append_number(path, numbers[i], 5);
    }
}

static void move_to(hb_draw_funcs_t *pen, void *path, hb_draw_state_t *state, float x, float y,
                    void *unused)
{
    (void)pen, (void)state, (void)unused;
    append_step(path, 'M', (float[]){x, y}, 2);
}

static void line_to(hb_draw_funcs_t *pen, void *path, hb_draw_state_t *state, float x, float y,
                    void *unused)
{
    (void)pen, (void)state, (void)unused;
    append_step(path, 'L', (float[]){x, y}, 2);
}

static void quadratic_to(hb_draw_funcs_t *pen, void *path, hb_draw_state_t *state, float x1,
                         float y1, float x, float y, void *unused)
{
    (void)pen, (void)state, (void)unused;
    append_step(path, 'Q', (float[]){x1, y1, x, y}, 4);
}

static void cubic_to(hb_draw_funcs_t *pen, void *path, hb_draw_state_t *state, float x1, float y1,
                     float x2, float y2, float x, float y, void *unused)
{
    (void)pen, (void)state, (void)unused;
    append_step(path, 'C', (float[]){x1, y1, x2, y2, x, y}, 6);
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
