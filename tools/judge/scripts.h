/* The tools' script traits: what they know of each Indic script, beyond what the library tells
 * them. */
#ifndef AI_SCRIPTS_H
#define AI_SCRIPTS_H

#include "fonts/shaping.h"

#include <hb.h>

typedef struct {
    hb_script_t code;
    const char *name;
    const char *other_name; /* NULL if it has none. */
    const char *language;   /* One that fontconfig knows. */
    /* Each text is followed by how many words in a million have it, and a space. */
    const char *characters;
    const char *syllables;
    const char *pairs; /* Of syllables. */
    bool needs_reph;
    const char *ligatures; /* That have a shape of their own in every font; a space after each. */
    /* Where some conjuncts are normally written with a halant: those that are not. A consonant by
     * itself stands for any conjunct that ends in it, and one with a halant for any that starts so.
     */
    const char *needed_conjuncts;
} ai_script;

enum {
    AI_SCRIPT_COUNT = 10
};

extern const ai_script ai_scripts[AI_SCRIPT_COUNT];

const ai_script *ai_find_script(hb_script_t code);

/* The script's first character after `after` that has this class, or zero. */
uint32_t ai_next_of_class(const ai_script *script, const char *class_name, uint32_t after);
bool ai_has_class(uint32_t character, const char *class_name);

typedef struct {
    hb_tag_t indic2;
    hb_tag_t old; /* None for Sinhala. */
} ai_script_tags;

ai_script_tags ai_tags_of(const ai_script *script);
bool ai_has_script_tag(hb_font_t *font, hb_tag_t tag);
/* The language, with the private subtag that makes HarfBuzz take this script tag. */
hb_language_t ai_language_forcing(hb_language_t language, hb_tag_t tag);
/* The settings for text of this script, with the script tag that they ask for if the font has it.
 */
ai_settings ai_under_chosen_tag(ai_settings settings, hb_font_t *font, hb_script_t script);

#endif
