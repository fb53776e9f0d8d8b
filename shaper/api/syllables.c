/* akshara_find_syllables_*(): the shaper's own syllables, for text that is not being shaped. */
#include "core/core.h"
#include "graphemes.h"
#include "include/akshara.h"
#include "memory.h"
#include "units.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    ak_glyph *characters;
    bool *starts; /* Whether a syllable starts at each. */
    unsigned count;
} Text;

/* The order in which HarfBuzz sorts marks, which has Telugu's length marks before its halant. */
static unsigned mark_order(uint32_t character)
{
    unsigned order = hb_unicode_combining_class(hb_unicode_funcs_get_default(), character);
    bool length_mark =
        order == HB_UNICODE_COMBINING_CLASS_CCC84 || order == HB_UNICODE_COMBINING_CLASS_CCC91;
    return length_mark ? 1 : order;
}

/* As the normaliser does, and like it only for a few marks. Clusters stay where they are. */
static void sort_marks(Text *text)
{
    enum {
        MOST_MARKS = 32
    };
    ak_glyph *c = text->characters;
    for (unsigned i = 1; i < text->count; i++) {
        uint32_t mark = c[i].id;
        unsigned order = mark_order(mark);
        unsigned to = i;
        for (; order && to > 0 && i - to < MOST_MARKS && mark_order(c[to - 1].id) > order; to--)
            c[to].id = c[to - 1].id;
        c[to].id = mark;
    }
}

/* No syllable goes on into another script, nor to the end of a forbidden spelling. */
static void classify(Text *text, ak_rules rules)
{
    const ak_script *current = NULL;
    for (unsigned i = 0; i < text->count; i++) {
        ak_glyph *c = &text->characters[i];
        const ak_script *script = ak_script_for_character(c->id);
        ak_classify(script, rules, c, 1);
        /* Its class may rest on its neighbours. */
        if (ak_character_of(c->id).under == AK_UNDER_VEDIC_CARRIERS && i > 0) {
            ak_glyph around[3] = {c[-1], c[0], c[i + 1 < text->count]};
            ak_classify(script, rules, around, 3);
            *c = around[1];
        }
        if (!script)
            continue;
        if (ak_came_from(c, AK_CONSONANTS)) {
            text->starts[i] |= current && script != current;
            current = script;
        }
        unsigned spelling = ak_spelling_at(script, rules, c, text->count - i);
        if (spelling)
            text->starts[i + spelling - 1] = true;
    }
}

static unsigned next_start(const Text *text, unsigned index)
{
    do
        index++;
    while (index < text->count && !text->starts[index]);
    return index;
}

static void find_syllables(Text *text)
{
    ak_rules rules = ak_profile_rules(AK_PROFILE_DEFAULT);
    sort_marks(text);
    classify(text, rules);
    for (unsigned start = 0, end = 0; start < text->count; start = end) {
        end = next_start(text, start);
        ak_tag_syllables(text->characters + start, end - start, rules);
    }
    for (unsigned i = 0; i < text->count; i++)
        text->starts[i] |=
            i == 0 || text->characters[i].syllable != text->characters[i - 1].syllable;
}

/* `typed` has the characters in their own order. */
static bool split_as_drawn(Text *text, const hb_glyph_info_t *typed, hb_font_t *font)
{
    for (unsigned start = 0, end = 0; start < text->count; start = end) {
        end = next_start(text, start);
        if (!ak_find_visible_halants(font, text->characters + start, end - start,
                                     text->starts + start))
            return false;
    }
    ak_grapheme_state state = {0};
    for (unsigned i = 0; i < text->count; i++)
        text->starts[i] &= !ak_continues_grapheme(&state, typed[i].codepoint);
    return true;
}

static int report(const Text *text, unsigned length, akshara_syllable_t *syllables,
                  unsigned capacity)
{
    unsigned found = 0;
    for (unsigned start = 0, end = 0; start < text->count; start = end, found++) {
        end = next_start(text, start);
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
    Text text = {0};
    const hb_glyph_info_t *infos = hb_buffer_get_glyph_infos(buffer, &text.count);
    text.characters = ak_allocate(text.count + 1, sizeof *text.characters);
    text.starts = ak_allocate(text.count + 1, sizeof *text.starts);
    int found = -1;
    if (hb_buffer_allocation_successful(buffer) && text.characters && text.starts) {
        for (unsigned i = 0; i < text.count; i++)
            text.characters[i] = (ak_glyph){.id = infos[i].codepoint, .cluster = infos[i].cluster};
        find_syllables(&text);
        if (!font || split_as_drawn(&text, infos, font))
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
