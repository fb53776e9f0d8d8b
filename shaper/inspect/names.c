#include "names.h"

static char *(*other_names)(uint32_t character, char *buffer);

void ai_set_name_source(char *(*source)(uint32_t character, char *buffer))
{
    other_names = source;
}

const char *ai_character_name(ai_pool *pool, uint32_t character)
{
    char name[256];
    return other_names && other_names(character, name) ? ai_printable(pool, name) : "(no name)";
}

const char *ai_glyph_name(ai_pool *pool, hb_font_t *font, hb_codepoint_t glyph)
{
    char name[128];
    hb_font_glyph_to_string(font, glyph, name, sizeof name);
    return ai_printable(pool, name);
}

const char *ai_tag_name(ai_pool *pool, hb_tag_t tag)
{
    char name[5] = "none";
    if (tag)
        hb_tag_to_string(tag, name);
    return ai_printable(pool, name);
}
