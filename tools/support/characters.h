/* What Unicode says of a character, through HarfBuzz. */
#ifndef AI_CHARACTERS_H
#define AI_CHARACTERS_H

#include <hb.h>
#include <stdbool.h>

static inline hb_unicode_general_category_t ai_category(uint32_t character)
{
    return hb_unicode_general_category(hb_unicode_funcs_get_default(), character);
}

static inline bool ai_is_mark(uint32_t character)
{
    return ai_category(character) >= HB_UNICODE_GENERAL_CATEGORY_SPACING_MARK &&
           ai_category(character) <= HB_UNICODE_GENERAL_CATEGORY_NON_SPACING_MARK;
}

/* HB_SCRIPT_COMMON for all that belongs to no script of its own. */
static inline hb_script_t ai_script_of(uint32_t character)
{
    hb_script_t script = hb_unicode_script(hb_unicode_funcs_get_default(), character);
    return script == HB_SCRIPT_INHERITED || script == HB_SCRIPT_UNKNOWN ? HB_SCRIPT_COMMON : script;
}

enum {
    AI_MOST_PARTS = 4
};

/* The full canonical decomposition, or the character itself. Returns its length. */
static inline unsigned ai_decompose(uint32_t character, uint32_t parts[AI_MOST_PARTS])
{
    unsigned count = 1;
    parts[0] = character;
    for (hb_codepoint_t first = 0, second = 0;
         count < AI_MOST_PARTS &&
         hb_unicode_decompose(hb_unicode_funcs_get_default(), parts[0], &first, &second);) {
        parts[0] = first;
        if (!second)
            continue;
        for (unsigned i = count++; i > 1; i--)
            parts[i] = parts[i - 1];
        parts[1] = second;
    }
    return count;
}

#endif
