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

static uint64_t in_halves(float length)
{
    const float farthest = 1e9F;
    return length > -farthest && length < farthest
               ? (uint64_t)(int64_t)(2 * length + (length < 0 ? -0.5F : 0.5F))
               : 0;
}

static void count_line(hb_draw_funcs_t *pen, void *moments, hb_draw_state_t *state, float x,
                       float y, void *unused)
{
    (void)pen, (void)state, (void)unused;
    const uint64_t u = in_halves(x);
    const uint64_t v = in_halves(y);
    ai_add_moments(moments, (ai_moments){1, u, v, u * u, u * v, v * v}, 0, 0);
}

static void count_curve(hb_draw_funcs_t *pen, void *moments, hb_draw_state_t *state, float x1,
                        float y1, float x2, float y2, float x, float y, void *unused)
{
    (void)x1, (void)y1, (void)x2, (void)y2;
    count_line(pen, moments, state, x, y, unused);
}

ai_moments ai_moments_of(hb_font_t *font, hb_codepoint_t glyph)
{
    ai_moments moments = {0};
    hb_draw_funcs_t *pen = hb_draw_funcs_create();
    hb_draw_funcs_set_line_to_func(pen, count_line, NULL, NULL);
    hb_draw_funcs_set_cubic_to_func(pen, count_curve, NULL, NULL);
    sy_draw_glyph(font, glyph, pen, &moments);
    hb_draw_funcs_destroy(pen);
    return moments;
}

void ai_add_moments(ai_moments *total, ai_moments glyph, int x, int y)
{
    const uint64_t u = 2 * (uint64_t)x;
    const uint64_t v = 2 * (uint64_t)y;
    total->count += glyph.count;
    total->x += glyph.x + glyph.count * u;
    total->y += glyph.y + glyph.count * v;
    total->xx += glyph.xx + 2 * u * glyph.x + glyph.count * u * u;
    total->xy += glyph.xy + u * glyph.y + v * glyph.x + glyph.count * u * v;
    total->yy += glyph.yy + 2 * v * glyph.y + glyph.count * v * v;
}

uint64_t ai_fingerprint(ai_moments picture)
{
    const uint64_t parts[] = {picture.count, picture.y, picture.yy,
                              picture.count * picture.xx - picture.x * picture.x,
                              picture.count * picture.xy - picture.x * picture.y};
    uint64_t hash = 0;
    for (size_t i = 0; i < AI_COUNT(parts); i++)
        hash = (hash ^ (hash >> 31) ^ parts[i]) * 0x9E3779B97F4A7C15ULL;
    return hash;
}
