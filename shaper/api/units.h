/* Where a font's drawing of a syllable falls apart. */
#ifndef AKSHARA_UNITS_H
#define AKSHARA_UNITS_H

#include "core/glyph.h"

#include <hb.h>

/* Shapes a few characters aside. The buffer has their script; false if memory ran out. */
typedef struct ak_drawer {
    hb_font_t *font;
    bool (*shape)(const struct ak_drawer *drawer, hb_buffer_t *buffer);
    const void *data;
} ak_drawer;

/* Sets `starts[i]` for each consonant of the syllable that follows a visible halant. The
 * characters are classified. False if memory ran out. */
bool ak_find_visible_halants(const ak_drawer *drawer, const ak_glyph *characters, unsigned count,
                             bool *starts);

#endif
