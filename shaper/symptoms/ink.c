#include "ink.h"

enum {
    ROW_HEIGHT = 10,
    FARTHEST = 8000, /* Coordinates are clamped to this. */
    ROWS = 2 * (FARTHEST / ROW_HEIGHT + 2),
    MOST_IN_A_ROW = 96, /* Crossings. This bounds the time that sorting them takes. */
    CURVE_PARTS = 5
};

const sy_ink sy_unknown_ink = {.unknown = true};

void sy_start_tracing(sy_tracing *tracing, int x_scale, int y_scale, unsigned most_edges)
{
    tracing->ink = (sy_ink){0};
    tracing->x_scale = x_scale ? 1000.F / (float)x_scale : 0;
    tracing->y_scale = y_scale ? 1000.F / (float)y_scale : 0;
    tracing->edges_left = most_edges;
    tracing->count = 0;
}

static int round_up(float value)
{
    return (int)value + ((float)(int)value < value);
}

static float within_reach(float length)
{
    return length > FARTHEST ? FARTHEST : length > -FARTHEST ? length : -FARTHEST;
}

static void add_edge(sy_tracing *tracing, float x0, float y0, float x1, float y1)
{
    tracing->ink.unknown |= !tracing->edges_left;
    if (tracing->ink.unknown)
        return;
    tracing->edges_left--;
    x0 = within_reach(x0 * tracing->x_scale);
    x1 = within_reach(x1 * tracing->x_scale);
    y0 = within_reach(y0 * tracing->y_scale) / ROW_HEIGHT - 0.5F;
    y1 = within_reach(y1 * tracing->y_scale) / ROW_HEIGHT - 0.5F;
    const int first = round_up(y0 < y1 ? y0 : y1);
    const int end = round_up(y0 < y1 ? y1 : y0);
    tracing->ink.unknown = tracing->count + (unsigned)(end - first) >= SY_MOST_CROSSINGS;
    for (int row = first; row < end && !tracing->ink.unknown; row++)
        tracing->crossings[tracing->count++] =
            (sy_crossing){(int16_t)row, (int16_t)(x0 + (x1 - x0) * ((float)row - y0) / (y1 - y0)),
                          y0 < y1 ? 1 : -1};
}

void sy_line_to(hb_draw_funcs_t *pen, void *tracing, hb_draw_state_t *from, float x, float y,
                void *unused)
{
    (void)pen;
    (void)unused;
    add_edge(tracing, from->current_x, from->current_y, x, y);
}

static float on_curve(float t, float a, float b, float c, float d)
{
    const float u = 1 - t;
    return u * u * u * a + 3 * u * t * (u * b + t * c) + t * t * t * d;
}

/* HarfBuzz turns quadratic curves into these, and ends each contour where it began. */
void sy_cubic_to(hb_draw_funcs_t *pen, void *tracing, hb_draw_state_t *from, float x1, float y1,
                 float x2, float y2, float x3, float y3, void *unused)
{
    (void)pen;
    (void)unused;
    float x = from->current_x;
    float y = from->current_y;
    for (int part = 1; part <= CURVE_PARTS; part++) {
        const float t = (float)part / CURVE_PARTS;
        const float next_x = on_curve(t, from->current_x, x1, x2, x3);
        const float next_y = on_curve(t, from->current_y, y1, y2, y3);
        add_edge(tracing, x, y, next_x, next_y);
        x = next_x;
        y = next_y;
    }
}

static bool is_left_of(sy_crossing a, sy_crossing b)
{
    return a.x != b.x ? a.x < b.x : a.turn < b.turn;
}

/* They are counted into rows, each of which has few. That is several times as fast as qsort().
 * False if a row has too many. */
static bool sort_crossings(sy_tracing *tracing)
{
    uint16_t starts[ROWS + 1] = {0};
    uint16_t filled[ROWS] = {0};
    for (unsigned i = 0; i < tracing->count; i++)
        if (++starts[tracing->crossings[i].row + ROWS / 2 + 1] > MOST_IN_A_ROW)
            return false;
    for (unsigned row = 0; row < ROWS; row++)
        starts[row + 1] += starts[row];
    for (unsigned i = 0; i < tracing->count; i++) {
        const sy_crossing crossing = tracing->crossings[i];
        sy_crossing *row = tracing->sorted + starts[crossing.row + ROWS / 2];
        unsigned place = filled[crossing.row + ROWS / 2]++;
        for (; place > 0 && is_left_of(crossing, row[place - 1]); place--)
            row[place] = row[place - 1];
        row[place] = crossing;
    }
    return true;
}

static void add_span(sy_tracing *tracing, sy_span span)
{
    sy_ink *ink = &tracing->ink;
    if (!ink->count)
        ink->box = (sy_box){span.left, span.right, span.row * ROW_HEIGHT, 0};
    ink->box.left = span.left < ink->box.left ? span.left : ink->box.left;
    ink->box.right = span.right > ink->box.right ? span.right : ink->box.right;
    ink->box.top = (span.row + 1) * ROW_HEIGHT;
    ink->area += (span.right - span.left) * ROW_HEIGHT;
    tracing->spans[ink->count++] = span;
}

void sy_finish_tracing(sy_tracing *tracing)
{
    tracing->ink.unknown = tracing->ink.unknown || !sort_crossings(tracing);
    if (tracing->ink.unknown)
        return;
    const sy_crossing *start = tracing->sorted;
    int winding = 0;
    for (const sy_crossing *at = start; at < tracing->sorted + tracing->count; at++) {
        if (!winding || at->row != start->row) {
            start = at;
            winding = 0;
        }
        winding += at->turn;
        if (!winding)
            add_span(tracing, (sy_span){at->row, start->x, at->x});
    }
}

static int shared_area(const sy_ink *first, const sy_ink *second, int x, int rows, int widening)
{
    int area = 0;
    const sy_span *a = sy_spans_of(first);
    const sy_span *b = sy_spans_of(second);
    while (a < sy_spans_of(first) + first->count && b < sy_spans_of(second) + second->count) {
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
    const sy_span *counted = NULL;
    for (const sy_span *span = sy_spans_of(ink); span < sy_spans_of(ink) + ink->count; span++) {
        if (span->left <= x + reach && span->right >= x - reach &&
            (!counted || counted->row != span->row)) {
            height += ROW_HEIGHT;
            counted = span;
        }
    }
    return height;
}
