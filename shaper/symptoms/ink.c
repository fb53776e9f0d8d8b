#include "ink.h"

#include <math.h>
#include <stdlib.h>

enum {
    ROW_HEIGHT = 10,
    FARTHEST = 8000,       /* Ink beyond this is taken to be here. */
    MOST_CROSSINGS = 4096, /* A glyph with more counts as blank. */
    ROWS = 2 * (FARTHEST / ROW_HEIGHT + 2),
    MOST_EDGES = 20000,
    CURVE_PARTS = 5,
    BUCKETS = sizeof((sy_inks *)0)->known / sizeof(void *)
};

/* Where the outline crosses the middle of a row, upwards or downwards. */
typedef struct {
    int16_t row, x, turn;
} Crossing;

typedef struct {
    float x_scale, y_scale;
    unsigned edges;
    unsigned count;
    Crossing crossings[MOST_CROSSINGS];
    Crossing sorted[MOST_CROSSINGS];
} Outline;

static float within_reach(float length)
{
    return length > FARTHEST ? FARTHEST : length > -FARTHEST ? length : -FARTHEST;
}

static void add_edge(Outline *outline, float x0, float y0, float x1, float y1)
{
    if (outline->edges++ >= MOST_EDGES)
        outline->count = MOST_CROSSINGS;
    x0 = within_reach(x0 * outline->x_scale);
    x1 = within_reach(x1 * outline->x_scale);
    y0 = within_reach(y0 * outline->y_scale) / ROW_HEIGHT - 0.5F;
    y1 = within_reach(y1 * outline->y_scale) / ROW_HEIGHT - 0.5F;
    const int end = (int)ceilf(y0 < y1 ? y1 : y0);
    for (int row = (int)ceilf(y0 < y1 ? y0 : y1); row < end && outline->count < MOST_CROSSINGS;
         row++)
        outline->crossings[outline->count++] =
            (Crossing){(int16_t)row, (int16_t)(x0 + (x1 - x0) * ((float)row - y0) / (y1 - y0)),
                       y0 < y1 ? 1 : -1};
}

static void line_to(hb_draw_funcs_t *pen, void *outline, hb_draw_state_t *from, float x, float y,
                    void *unused)
{
    (void)pen, (void)unused;
    add_edge(outline, from->current_x, from->current_y, x, y);
}

static float on_curve(float t, float a, float b, float c, float d)
{
    const float u = 1 - t;
    return u * u * u * a + 3 * u * t * (u * b + t * c) + t * t * t * d;
}

/* HarfBuzz turns quadratic curves into these, and ends each contour where it began. */
static void cubic_to(hb_draw_funcs_t *pen, void *outline, hb_draw_state_t *from, float x1, float y1,
                     float x2, float y2, float x3, float y3, void *unused)
{
    (void)pen, (void)unused;
    float x = from->current_x;
    float y = from->current_y;
    for (int part = 1; part <= CURVE_PARTS; part++) {
        const float t = (float)part / CURVE_PARTS;
        const float next_x = on_curve(t, from->current_x, x1, x2, x3);
        const float next_y = on_curve(t, from->current_y, y1, y2, y3);
        add_edge(outline, x, y, next_x, next_y);
        x = next_x;
        y = next_y;
    }
}

static bool is_left_of(Crossing a, Crossing b)
{
    return a.x != b.x ? a.x < b.x : a.turn < b.turn;
}

/* Counted into rows, each of which has few. That is several times as fast as qsort(). */
static void sort_crossings(Outline *outline, unsigned count)
{
    uint16_t starts[ROWS + 1] = {0};
    uint16_t filled[ROWS] = {0};
    for (unsigned i = 0; i < count; i++)
        starts[outline->crossings[i].row + ROWS / 2 + 1]++;
    for (unsigned row = 0; row < ROWS; row++)
        starts[row + 1] += starts[row];
    for (unsigned i = 0; i < count; i++) {
        const Crossing crossing = outline->crossings[i];
        Crossing *row = outline->sorted + starts[crossing.row + ROWS / 2];
        unsigned place = filled[crossing.row + ROWS / 2]++;
        for (; place > 0 && is_left_of(crossing, row[place - 1]); place--)
            row[place] = row[place - 1];
        row[place] = crossing;
    }
}

static void add_span(sy_ink *ink, struct sy_span span)
{
    if (!ink->count)
        ink->box = (sy_box){span.left, span.right, span.row * ROW_HEIGHT, 0};
    ink->box.left = span.left < ink->box.left ? span.left : ink->box.left;
    ink->box.right = span.right > ink->box.right ? span.right : ink->box.right;
    ink->box.top = (span.row + 1) * ROW_HEIGHT;
    ink->area += (span.right - span.left) * ROW_HEIGHT;
    ink->spans[ink->count++] = span;
}

static sy_ink *fill(Outline *outline)
{
    const unsigned count = outline->count < MOST_CROSSINGS ? outline->count : 0;
    sy_ink *ink = calloc(1, sizeof *ink + count / 2 * sizeof *ink->spans);
    sort_crossings(outline, count);
    const Crossing *start = outline->sorted;
    int winding = 0;
    for (const Crossing *at = start; ink && at < outline->sorted + count; at++) {
        if (!winding || at->row != start->row) {
            start = at;
            winding = 0;
        }
        winding += at->turn;
        if (!winding)
            add_span(ink, (struct sy_span){at->row, start->x, at->x});
    }
    return ink;
}

static sy_ink *trace(sy_inks *inks, hb_codepoint_t glyph)
{
    if (!inks->pen) {
        inks->pen = hb_draw_funcs_create();
        hb_draw_funcs_set_line_to_func(inks->pen, line_to, NULL, NULL);
        hb_draw_funcs_set_cubic_to_func(inks->pen, cubic_to, NULL, NULL);
    }
    /* What HarfBuzz returns for want of memory is immutable. */
    Outline *outline = hb_draw_funcs_is_immutable(inks->pen) ? NULL : malloc(sizeof *outline);
    if (!outline)
        return NULL;
    int x_scale = 0;
    int y_scale = 0;
    hb_font_get_scale(inks->font, &x_scale, &y_scale);
    outline->x_scale = x_scale ? 1000.F / (float)x_scale : 0;
    outline->y_scale = y_scale ? 1000.F / (float)y_scale : 0;
    outline->count = outline->edges = 0;
    sy_draw_glyph(inks->font, glyph, inks->pen, outline);
    sy_ink *ink = fill(outline);
    free(outline);
    return ink;
}

const sy_ink *sy_ink_of(sy_inks *inks, hb_codepoint_t glyph)
{
    static const sy_ink blank;
    sy_ink **place = &inks->known[glyph % BUCKETS];
    while (*place && (*place)->glyph != glyph)
        place = &(*place)->next;
    if (!*place && (*place = trace(inks, glyph)))
        (*place)->glyph = glyph;
    inks->out_of_memory |= !*place;
    return *place ? *place : &blank;
}

void sy_inks_clear(sy_inks *inks)
{
    for (unsigned i = 0; i < BUCKETS; i++) {
        for (sy_ink *next = NULL; inks->known[i]; inks->known[i] = next) {
            next = inks->known[i]->next;
            free(inks->known[i]);
        }
    }
    hb_draw_funcs_destroy(inks->pen);
    inks->pen = NULL;
}

static int shared_area(const sy_ink *first, const sy_ink *second, int x, int rows, int widening)
{
    int area = 0;
    const struct sy_span *a = first->spans;
    const struct sy_span *b = second->spans;
    while (a < first->spans + first->count && b < second->spans + second->count) {
        const int b_left = b->left + x - widening;
        const int b_right = b->right + x + widening;
        const int width =
            (a->right < b_right ? a->right : b_right) - (a->left > b_left ? a->left : b_left);
        const bool same_row = a->row == b->row + rows;
        if (same_row && width > 0)
            area += width * ROW_HEIGHT;
        if (same_row ? a->right < b_right : a->row < b->row + rows)
            a++;
        else
            b++;
    }
    return area;
}

int sy_shared_area(const sy_ink *first, const sy_ink *second, int x, int y)
{
    return shared_area(first, second, x, y / ROW_HEIGHT, 0);
}

bool sy_touches(const sy_ink *first, const sy_ink *second, int x, int y, int reach)
{
    for (int rise = -reach; rise <= reach; rise += ROW_HEIGHT)
        if (shared_area(first, second, x, (y + rise) / ROW_HEIGHT, reach))
            return true;
    return false;
}

int sy_height_at(const sy_ink *ink, int x, int reach)
{
    int height = 0;
    const struct sy_span *counted = NULL;
    for (const struct sy_span *span = ink->spans; span < ink->spans + ink->count; span++) {
        if (span->left <= x + reach && span->right >= x - reach &&
            (!counted || counted->row != span->row)) {
            height += ROW_HEIGHT;
            counted = span;
        }
    }
    return height;
}
