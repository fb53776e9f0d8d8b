/* akshara_find_syllables_*(): the shaper's own syllables, for text that is not being shaped. */
#include "boundaries.h"
#include "core/core.h"
#include "include/akshara.h"
#include "memory.h"

#include <stdlib.h>
#include <string.h>

static bool shape_by_default(const ak_drawer *drawer, hb_buffer_t *buffer)
{
    return hb_shape_full(drawer->font, buffer, NULL, 0, NULL);
}

static int report(const ak_text *text, unsigned length, akshara_syllable_t *syllables,
                  unsigned capacity)
{
    unsigned found = 0;
    for (unsigned start = 0, end = 0; start < text->count; start = end, found++) {
        end = ak_next_start(text, start);
        const ak_glyph *first = &text->characters[start];
        unsigned limit = end < text->count ? text->characters[end].cluster : length;
        if (syllables && found < capacity)
            syllables[found] =
                (akshara_syllable_t){first->cluster, limit - first->cluster,
                                     (akshara_syllable_type_t)ak_syllable_type_of(first)};
    }
    return (int)found;
}

/* HarfBuzz has decoded the text into the buffer, which this destroys. */
static int split(hb_font_t *font, hb_buffer_t *buffer, unsigned length,
                 akshara_syllable_t *syllables, unsigned capacity)
{
    ak_text text = {0};
    const hb_glyph_info_t *infos = hb_buffer_get_glyph_infos(buffer, &text.count);
    text.characters = ak_allocate(text.count + 1, sizeof *text.characters);
    text.starts = ak_allocate(text.count + 1, sizeof *text.starts);
    int found = -1;
    if (hb_buffer_allocation_successful(buffer) && text.characters && text.starts) {
        for (unsigned i = 0; i < text.count; i++)
            text.characters[i] = (ak_glyph){.id = infos[i].codepoint, .cluster = infos[i].cluster};
        if (!font)
            ak_find_syllable_starts(&text);
        if (!font || ak_find_unit_starts(&text, &(ak_drawer){font, shape_by_default, NULL}))
            found = report(&text, length, syllables, capacity);
    }
    ak_release(text.characters);
    ak_release(text.starts);
    hb_buffer_destroy(buffer);
    return found;
}

int akshara_find_syllables_utf8(hb_font_t *font, const char *text, int length,
                                akshara_syllable_t *syllables, unsigned int capacity)
{
    if (!text)
        return 0;
    if (length < 0)
        length = (int)strlen(text);
    hb_buffer_t *buffer = hb_buffer_create();
    hb_buffer_add_utf8(buffer, text, length, 0, length);
    return split(font, buffer, (unsigned)length, syllables, capacity);
}

int akshara_find_syllables_utf16(hb_font_t *font, const uint16_t *text, int length,
                                 akshara_syllable_t *syllables, unsigned int capacity)
{
    if (!text)
        return 0;
    if (length < 0)
        for (length = 0; text[length];)
            length++;
    hb_buffer_t *buffer = hb_buffer_create();
    hb_buffer_add_utf16(buffer, text, length, 0, length);
    return split(font, buffer, (unsigned)length, syllables, capacity);
}

int akshara_find_syllables_utf32(hb_font_t *font, const uint32_t *text, int length,
                                 akshara_syllable_t *syllables, unsigned int capacity)
{
    if (!text)
        return 0;
    if (length < 0)
        for (length = 0; text[length];)
            length++;
    hb_buffer_t *buffer = hb_buffer_create();
    hb_buffer_add_utf32(buffer, text, length, 0, length);
    return split(font, buffer, (unsigned)length, syllables, capacity);
}
