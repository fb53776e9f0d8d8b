/* Fuzzes the tracing and measuring of outlines. An input is two glyphs' points, of four bytes each.
 */
#include "fuzz.h"

#include "symptoms/ink.h"

#include <glib.h>

/* Small units reach the limits of the rows, and large ones those of the floats. */
static void trace(sy_tracing *tracing, const uint8_t *data, size_t size)
{
    static const int scales[] = {16000, 2048, 1000, -1000, 16, 1, 0, G_MAXINT};
    sy_start_tracing(tracing, scales[size ? data[0] % 8 : 0], scales[size ? data[0] / 8 % 8 : 0],
                     2500);
    hb_draw_state_t pen = {0};
    for (size_t i = 1; i + 4 <= size; i += 4) {
        const float x = (int16_t)(data[i] << 8 | data[i + 1]);
        const float y = (int16_t)(data[i + 2] << 8 | data[i + 3]);
        if (data[i + 1] % 2)
            sy_cubic_to(NULL, tracing, &pen, y, pen.current_x, x, pen.current_y, x, y, NULL);
        else
            sy_line_to(NULL, tracing, &pen, x, y, NULL);
        pen.current_x = x;
        pen.current_y = y;
    }
    sy_line_to(NULL, tracing, &pen, 0, 0, NULL);
    sy_finish_tracing(tracing);

    const sy_ink *ink = &tracing->ink;
    g_assert_cmpint(ink->area, >=, 0);
    g_assert_cmpint(sy_shared_area(ink, ink, 0, 0), ==, ink->area);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static sy_tracing first;
    static sy_tracing second;
    trace(&first, data, size / 2);
    trace(&second, data + size / 2, size / 2);
    const int x = size ? (int8_t)data[size - 1] * 8 : 0;
    const int shared = sy_shared_area(&first.ink, &second.ink, x, 0);
    g_assert_cmpint(shared, <=, MIN(first.ink.area, second.ink.area));
    g_assert_true(!shared || sy_touches(&first.ink, &second.ink, x, 0, 0));
    g_assert_cmpint(sy_height_at(&first.ink, x, 20), <=, first.ink.box.top - first.ink.box.bottom);
    return 0;
}
