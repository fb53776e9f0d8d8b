#include "graphemes.h"

#include <stddef.h>

typedef enum {
    CONTROL, /* Also the start of the text. */
    OTHER,
    CR,
    LF,
    EXTEND,
    ZWJ,
    SPACING_MARK,
    PREPEND,
    REGIONAL_INDICATOR,
    PICTOGRAPH,
    L,
    V,
    T,
    LV,
    LVT
} Kind;

static const uint32_t rows[] = {
#define G(first, kind) ((first) << 8 | (kind))
#include "generated/grapheme-table.h"
#undef G
};

static Kind kind_of(uint32_t character)
{
    size_t low = 0;
    for (size_t high = sizeof rows / sizeof *rows; high - low > 1;) {
        size_t middle = (low + high) / 2;
        *(rows[middle] >> 8 <= character ? &low : &high) = middle;
    }
    Kind kind = rows[low] & 0xFF;
    return kind == LVT && (character - 0xAC00) % 28 == 0 ? LV : kind;
}

static bool continues_hangul(Kind previous, Kind next)
{
    return (previous == L && next >= L && next != T) ||
           ((previous == V || previous == LV) && (next == V || next == T)) ||
           ((previous == T || previous == LVT) && next == T);
}

static bool continues(const ak_grapheme_state *state, Kind next)
{
    const Kind previous = state->previous;
    if (previous == CONTROL || previous == CR || previous == LF || next == CONTROL || next == CR ||
        next == LF)
        return previous == CR && next == LF;
    return next == EXTEND || next == ZWJ || next == SPACING_MARK || previous == PREPEND ||
           continues_hangul(previous, next) ||
           (previous == ZWJ && next == PICTOGRAPH && state->in_pictograph) ||
           (next == REGIONAL_INDICATOR && state->odd_indicators);
}

bool ak_continues_grapheme(ak_grapheme_state *state, uint32_t character)
{
    const Kind next = kind_of(character);
    const bool result = continues(state, next);
    const bool extends = (next == EXTEND || next == ZWJ) && state->previous != ZWJ;
    *state =
        (ak_grapheme_state){(uint8_t)next, next == PICTOGRAPH || (extends && state->in_pictograph),
                            next == REGIONAL_INDICATOR && !state->odd_indicators};
    return result;
}
