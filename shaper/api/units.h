/* Where a font's drawing of a syllable falls apart. */
#ifndef AKSHARA_UNITS_H
#define AKSHARA_UNITS_H

#include "core/glyph.h"

#include <hb.h>

/* Sets `starts[i]` for each consonant of the syllable that follows a visible halant. The
 * characters are classified. False if memory ran out. */
bool ak_find_visible_halants(hb_font_t *font, const ak_glyph *characters, unsigned count,
                             bool *starts);

#endif
