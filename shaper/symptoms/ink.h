/* An "ink" is a glyph's filled outline, row by row. All lengths are in thousandths of an em. */
#ifndef SY_INK_H
#define SY_INK_H

#include <hb.h>
#include <stdbool.h>
#include <stddef.h>

enum {
    SY_MOST_CROSSINGS = 4096
};

typedef struct {
    int left, right, bottom, top;
} sy_box;

typedef struct {
    int16_t row, left, right;
} sy_span;

/* It is followed in memory by its spans, from the lowest row up and from left to right. */
typedef struct {
    sy_box box;
    int area; /* Zero for a blank glyph. */
    uint16_t count;
    bool unknown; /* The outline is too elaborate to measure. It then has no spans. */
} sy_ink;

extern const sy_ink sy_unknown_ink;

static inline const sy_span *sy_spans_of(const sy_ink *ink)
{
    return (const sy_span *)(ink + 1);
}

static inline size_t sy_size_of_ink(const sy_ink *ink)
{
    return sizeof *ink + ink->count * sizeof(sy_span);
}

/* Where an outline crosses the middle of a row, upwards or downwards. */
typedef struct {
    int16_t row, x, turn;
} sy_crossing;

/* An outline that is being filled row by row. Whoever owns the font draws the glyph into it, with a
 * pen that has the two functions below, between a start and a finish. */
typedef struct {
    sy_ink ink;
    sy_span spans[SY_MOST_CROSSINGS / 2];
    float x_scale, y_scale;
    unsigned edges_left;
    unsigned count;
    sy_crossing crossings[SY_MOST_CROSSINGS];
    sy_crossing sorted[SY_MOST_CROSSINGS];
} sy_tracing;

/* A curve counts as five edges. */
void sy_start_tracing(sy_tracing *tracing, int x_scale, int y_scale, unsigned most_edges);
void sy_line_to(hb_draw_funcs_t *pen, void *tracing, hb_draw_state_t *from, float x, float y,
                void *unused);
void sy_cubic_to(hb_draw_funcs_t *pen, void *tracing, hb_draw_state_t *from, float x1, float y1,
                 float x2, float y2, float x3, float y3, void *unused);
void sy_finish_tracing(sy_tracing *tracing);

/* hb_font_draw_glyph(), on any HarfBuzz. */
#if HB_VERSION_ATLEAST(7, 0, 0)
#define sy_draw_glyph hb_font_draw_glyph
#else
#define sy_draw_glyph hb_font_get_glyph_shape
#endif

/* The area that both cover, with the second moved by x and y. */
int sy_shared_area(const sy_ink *first, const sy_ink *second, int x, int y);
/* Whether they then come within `reach` of each other. */
bool sy_touches(const sy_ink *first, const sy_ink *second, int x, int y, int reach);

/* Over how much of its height the outline comes within `reach` of x. */
int sy_height_at(const sy_ink *ink, int x, int reach);

#endif
