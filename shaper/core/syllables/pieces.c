/* Cuts text where no syllable can span the cut, without finding the syllables. */
#include "character-lookup.h"
#include "core/core.h"

/* After one of these a letter may go on with the syllable. Marks may come between the two, since
 * normalisation moves a nukta or a Vedic sign past a halant. */
#define LINKS                                                                                      \
    (AK_SET(AK_HALANT) | AK_JOINERS | AK_SET(AK_REPHA) | AK_SET(AK_STACKER) |                      \
     AK_SET(AK_VEDIC_STACKER))

bool ak_starts_piece(uint32_t character)
{
    return look_up(character).starter;
}

unsigned ak_piece_length(const ak_glyph *characters, unsigned count)
{
    ak_character previous = look_up(characters[0].id);
    bool linked = (AK_SET(previous.kind) & LINKS) != 0;
    unsigned length = 1;
    for (; length < count; length++) {
        ak_character next = look_up(characters[length].id);
        if (next.starter) {
            /* A ZWJ also joins pictographs, such as 00A9, to what precedes it. */
            bool joins = next.kind != AK_OTHER ? linked : previous.kind == AK_ZWJ;
            if (!joins)
                break;
            linked = false;
        }
        linked |= (AK_SET(next.kind) & LINKS) != 0;
        previous = next;
    }
    return length;
}
