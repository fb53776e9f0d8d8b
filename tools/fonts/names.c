#include "names.h"

#include "fonts/generated/character-names.h"

#include <stdio.h>
#include <string.h>

static char *(*other_names)(uint32_t character, char *buffer);

void ai_set_name_source(char *(*source)(uint32_t character, char *buffer))
{
    other_names = source;
}

/* The table is in order, and each entry is a semicolon, five digits and the name. */
static const char *find_name(uint32_t character)
{
    enum {
        DIGITS = 5
    };
    char key[DIGITS + 1];
    if (snprintf(key, sizeof key, "%05X", character) != DIGITS)
        return NULL;
    const char *low = character_names;
    const char *high = character_names + sizeof character_names - 2;
    while (low < high) {
        const char *entry = low + (high - low) / 2;
        while (*entry != ';')
            entry--;
        const int order = strncmp(entry + 1, key, DIGITS);
        if (!order)
            return entry + 1 + DIGITS;
        if (order < 0)
            low = strchr(entry + 1, ';');
        else
            high = entry;
    }
    return NULL;
}

/* NULL if it has none. */
static const char *name_of(ai_pool *pool, uint32_t character)
{
    char name[256];
    const char *own = find_name(character);
    if (own)
        return ai_copy(pool, own, strcspn(own, ";"));
    return other_names && other_names(character, name) ? ai_printable(pool, name) : NULL;
}

const char *ai_character_name(ai_pool *pool, uint32_t character)
{
    const char *name = name_of(pool, character);
    return name ? name : "(no name)";
}

const char *ai_full_name(ai_pool *pool, uint32_t character)
{
    return ai_format(pool, "U+%04X %s", character, ai_character_name(pool, character));
}

const char *ai_short_name(ai_pool *pool, uint32_t character)
{
    if (character == 0x200C || character == 0x200D)
        return character == 0x200C ? "ZWNJ" : "ZWJ";
    const char *name = name_of(pool, character);
    if (!name)
        return ai_format(pool, "U+%04X", character);
    const char *letter = strstr(name, " LETTER ");
    const char *rest = letter ? letter + strlen(" LETTER") : strchr(name, ' ');
    ai_text text = {.pool = pool};
    for (const char *p = rest ? rest + 1 : name; *p; p++) {
        bool capital =
            letter ? p[-1] == ' ' : !strchr(p, ' ') && p > name && p[-1] == ' ' && strlen(p) < 3;
        ai_append(&text, "%c", *p >= 'A' && *p <= 'Z' && !capital ? *p - 'A' + 'a' : *p);
    }
    const char *words = ai_string(&text);
    return strncmp(words, "sign ", strlen("sign ")) == 0 ? words + strlen("sign ") : words;
}

bool ai_has_borrowed_name(hb_font_t *font, hb_codepoint_t glyph)
{
    char name[128];
    hb_codepoint_t named = glyph;
    return glyph && hb_font_get_glyph_name(font, glyph, name, sizeof name) &&
           (strcmp(name, ".notdef") == 0 ||
            (hb_font_get_glyph_from_name(font, name, -1, &named) && named != glyph));
}

const char *ai_glyph_name(ai_pool *pool, hb_font_t *font, hb_codepoint_t glyph)
{
    char name[128];
    if (ai_has_borrowed_name(font, glyph))
        return ai_format(pool, "gid%u", glyph);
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
