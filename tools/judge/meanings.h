/* What a font's maker meant each glyph to spell, worked back from its rules and its names. */
#ifndef AI_MEANINGS_H
#define AI_MEANINGS_H

#include "fonts/rules.h"
#include "scripts.h"

/* One way of getting to a glyph. */
typedef struct ai_meaning {
    hb_codepoint_t glyph;
    const char *spelling; /* Its characters, in the order of the glyphs that it is made of. */
    const ai_rule *rule;  /* NULL if it is in cmap, or only its name tells. */
    const struct ai_meaning *parts[AI_LONGEST_RULE]; /* Of the rule's glyphs. */
    bool may_be_half; /* It joins a half form to a subjoined one, as vatu does to make another. */
    struct ai_meaning *next; /* Another, of the same glyph. */
} ai_meaning;

typedef struct {
    ai_meaning **of; /* By glyph; NULL where none is known. */
    unsigned glyph_count;
    hb_tag_t *features; /* By lookup: a feature that the script applies by default, or none. */
    unsigned lookup_count;
    uint32_t halant;
    hb_set_t *made; /* All the glyphs that any character or lookup of the font leads to. */
} ai_meanings;

/* Optional features and contextual rules are not followed, since they need more than a text. */
ai_meanings ai_read_meanings(ai_pool *pool, hb_font_t *font, const ai_script *script);
void ai_meanings_clear(ai_meanings *meanings);

/* The syllable that should show it; NULL unless it is a letter with further letters or signs. */
const char *ai_text_for(const ai_meaning *meaning);

/* When shapers apply a feature: the presentation features share a turn. Zero if never by default.
 */
unsigned ai_turn_of_feature(hb_tag_t feature);

#endif
