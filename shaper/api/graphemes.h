/* Extended grapheme clusters, as in Unicode's annex 29, without its rule for Indic conjuncts. */
#ifndef AKSHARA_GRAPHEMES_H
#define AKSHARA_GRAPHEMES_H

#include <stdbool.h>
#include <stdint.h>

/* What has gone before. Starts as all zero. */
typedef struct {
    uint8_t previous;
    bool in_pictograph; /* A pictograph, and nothing but what extends it. */
    bool odd_indicators;
} ak_grapheme_state;

/* Takes each character of the text in turn. */
bool ak_continues_grapheme(ak_grapheme_state *state, uint32_t character);

#endif
