/* Where syllables start, and the units that a font draws: for akshara_find_syllables_*(), and for
 * the rule letter-spacing. */
#ifndef AKSHARA_BOUNDARIES_H
#define AKSHARA_BOUNDARIES_H

#include "units.h"

typedef struct {
    ak_glyph *characters; /* They come with only an id and a cluster, and leave classified. */
    bool *starts;         /* All false at first. */
    unsigned count;
} ak_text;

void ak_find_syllable_starts(ak_text *text);
/* A visible halant ends a unit, and no grapheme is split. False if memory ran out. */
bool ak_find_unit_starts(ak_text *text, const ak_drawer *drawer);
unsigned ak_next_start(const ak_text *text, unsigned index);

#endif
