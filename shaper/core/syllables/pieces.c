/* Cuts text where no syllable can span the cut, without finding the syllables. */
#include "character-lookup.h"
#include "core/core.h"

/* What lets a starter go on with the piece before it. */
enum {
    LINK = 1,     /* Since the last starter. Marks may come between, since normalisation moves a
                   * nukta or a Vedic sign past a halant. */
    LAST_ZWJ = 2, /* It joins pictographs too, such as 00A9, which no other link does. */
};

static const uint8_t offers[AK_CLASS_COUNT] = {
    [AK_HALANT] = LINK, [AK_ZWJ] = LINK | LAST_ZWJ, [AK_ZWNJ] = LINK,
    [AK_REPHA] = LINK,  [AK_STACKER] = LINK,        [AK_VEDIC_STACKER] = LINK,
};

bool ak_starts_piece(uint32_t character)
{
    return look_up(character)->starter;
}

/* It does not branch on the text, since no processor can guess where a syllable ends. */
unsigned ak_cut_pieces(const ak_glyph *characters, uint8_t count, uint8_t *ends)
{
    unsigned pieces = 0;
    unsigned offered = offers[look_up(characters[0].id)->kind];
    for (unsigned i = 1; i < count; i++) {
        const ak_character *next = look_up(characters[i].id);
        const unsigned starter = next->starter;
        const unsigned offer = offers[next->kind];
        /* Only LAST_ZWJ joins a character of no class, so that bit is shifted into LINK's place. */
        const unsigned unlinked = ~offered >> (next->kind == AK_OTHER);
        ends[pieces] = (uint8_t)i;
        pieces += starter & unlinked;
        offered = (offered & (starter ^ LINK)) | offer;
    }
    ends[pieces] = count;
    return pieces + 1;
}
