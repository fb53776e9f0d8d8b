/* What inspect knows about the Indic scripts. */
#ifndef AI_SCRIPTS_H
#define AI_SCRIPTS_H

#include "text.h"

#include <hb.h>

typedef struct {
    hb_script_t code;
    const char *name;
    const char *language; /* One that fontconfig knows. */
    uint32_t block;
    uint32_t ka;
    uint32_t last_consonant;
    uint32_t ra;
    uint32_t halant;
    uint32_t last_matra; /* Of the common ones, which follow the consonants. */
    const char *link;    /* What joins two consonants. */
    bool needs_reph;
    const char *conjuncts; /* Frequent ones that no font should draw with a visible halant. */
} ai_script;

enum {
    AI_SCRIPT_COUNT = 10
};

extern const ai_script ai_scripts[AI_SCRIPT_COUNT];

const ai_script *ai_find_script(hb_script_t code);

typedef struct {
    hb_tag_t indic2;
    hb_tag_t old; /* None for Sinhala. */
} ai_script_tags;

ai_script_tags ai_tags_of(const ai_script *script);
bool ai_has_script_tag(hb_font_t *font, hb_tag_t tag);
/* The language, with the private subtag that makes HarfBuzz take this script tag. */
hb_language_t ai_language_forcing(hb_language_t language, hb_tag_t tag);

#endif
