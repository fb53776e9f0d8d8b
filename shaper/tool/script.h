/* What the command knows about the Indic scripts. */
#ifndef TOOL_SCRIPT_H
#define TOOL_SCRIPT_H

#include "tool.h"

typedef struct {
    hb_script_t code;
    const char *name;
    const char *language; /* One that fontconfig knows. */
    gunichar block;
    gunichar ka;
    gunichar last_consonant;
    gunichar ra;
    gunichar halant;
    gunichar last_matra; /* Of the common ones, which follow the consonants. */
    const char *link;    /* What joins two consonants. */
    gboolean needs_reph;
    const char *conjuncts; /* Frequent ones that no font should draw with a visible halant. */
} Script;

enum {
    SCRIPT_COUNT = 10
};

extern const Script scripts[SCRIPT_COUNT];

const Script *script_find(hb_script_t code);

typedef struct {
    hb_tag_t indic2;
    hb_tag_t old; /* None for Sinhala. */
} ScriptTags;

ScriptTags script_tags(const Script *script);
gboolean has_script_tag(hb_font_t *font, hb_tag_t tag);
/* The language, with the private subtag that makes HarfBuzz take this script tag. */
hb_language_t language_forcing(hb_language_t language, hb_tag_t tag);

#endif
