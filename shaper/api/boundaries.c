#include "boundaries.h"

#include "core/core.h"
#include "graphemes.h"

#include <stddef.h>

/* The order in which HarfBuzz sorts marks, which has Telugu's length marks before its halant. */
static unsigned mark_order(uint32_t character)
{
    unsigned order = hb_unicode_combining_class(hb_unicode_funcs_get_default(), character);
    bool length_mark =
        order == HB_UNICODE_COMBINING_CLASS_CCC84 || order == HB_UNICODE_COMBINING_CLASS_CCC91;
    return length_mark ? 1 : order;
}

/* As the normaliser does, and like it only for a few marks. Clusters stay where they are. */
static void sort_marks(ak_text *text)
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
static void classify(ak_text *text, ak_rules rules)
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

unsigned ak_next_start(const ak_text *text, unsigned index)
{
    do
        index++;
    while (index < text->count && !text->starts[index]);
    return index;
}

void ak_find_syllable_starts(ak_text *text)
{
    ak_rules rules = ak_profile_rules(AK_PROFILE_DEFAULT);
    sort_marks(text);
    classify(text, rules);
    for (unsigned start = 0, end = 0; start < text->count; start = end) {
        end = ak_next_start(text, start);
        ak_tag_syllables(text->characters + start, end - start, rules);
    }
    for (unsigned i = 0; i < text->count; i++)
        text->starts[i] |=
            i == 0 || text->characters[i].syllable != text->characters[i - 1].syllable;
}

bool ak_find_unit_starts(ak_text *text, const ak_drawer *drawer)
{
    /* Graphemes are those of the text as it was typed, before its marks are sorted. */
    ak_grapheme_state state = {0};
    for (unsigned i = 0; i < text->count; i++)
        text->characters[i].mask = ak_continues_grapheme(&state, text->characters[i].id);
    ak_find_syllable_starts(text);
    for (unsigned start = 0, end = 0; start < text->count; start = end) {
        end = ak_next_start(text, start);
        if (!ak_find_visible_halants(drawer, text->characters + start, end - start,
                                     text->starts + start))
            return false;
    }
    for (unsigned i = 0; i < text->count; i++)
        text->starts[i] &= !text->characters[i].mask;
    return true;
}
