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

    /* What every font of the script has. Lists of texts have a space after each. */
    bool needs_reph;
    const char *ligatures; /* That have a shape of their own. */
    /* Where some conjuncts are normally written with a halant: those that are not. A consonant by
     * itself means any conjunct that ends in it, and one with a halant any that starts so. */
    const char *needed_conjuncts;
    bool languages_drop_ligatures; /* Marathi and Nepali fonts show the halant of U+0926 on purpose.
                                    */
    bool ligatures_stay_bare;      /* A needed conjunct need not take a subjoined letter too. */
    uint32_t takes_no_rakar;
    uint32_t subjoined_la; /* In those ligatures it hangs under a whole letter, as Ra does. */
    bool zwj_spells;       /* After a halant, a ZWJ spells a chillu or a conjunct. */

    /* The consonants on whose one upright stem every font sets its signs. On others, such as U+091B
     * and U+099A, designers differ, and a bowl may pass for a stem. */
    const char *stemmed;
    uint32_t i_sign;
    bool i_is_hooked; /* Its hook must reach that stem. */
    /* The signs that every style writes on that side of a letter. */
    const char *signs_above, *signs_below, *signs_right;
    bool ra_sign_goes_left;       /* Where the font has one that is apart from its letter. */
    const char *signs_aside;      /* Marks that may have an advance. */
    bool below_signs_may_advance; /* As may all that are under the baseline. */

    /* Texts that custom draws alike: in each group, which a bar ends, any may replace the first. */
    const char *alike_by_custom;
    /* What the word lists lack and fonts get wrong, in the form of `syllables`. */
    const char *rare_syllables, *rare_pairs;

    const char *words; /* Running text, for a proof sheet. */

    /* A sound font and its Debian package, where Noto's is none. */
    const char *sound_family, *sound_package;
} ai_script;

enum {
    AI_SCRIPT_COUNT = 10,
    AI_MOST_CONSONANTS = 64
};

extern const ai_script ai_scripts[AI_SCRIPT_COUNT];

/* NULL for a script that is not Indic. */
const ai_script *ai_find_script(hb_script_t code);
/* The same, but all zero for such a script. */
const ai_script *ai_traits_of(hb_script_t code);
/* False for a NULL list. */
bool ai_is_among(const char *characters, uint32_t character);

/* The script's first character after `after` that has this class, or zero. */
uint32_t ai_next_of_class(const ai_script *script, const char *class_name, uint32_t after);
bool ai_has_class(uint32_t character, const char *class_name);

/* The letters of the alphabet that the font has. Returns how many. */
unsigned ai_consonants_of(const ai_script *script, hb_font_t *font,
                          uint32_t consonants[AI_MOST_CONSONANTS]);
/* Two consonants as a conjunct, with a sign unless that is zero. */
const char *ai_spell_conjunct(ai_pool *pool, const ai_script *script, uint32_t first,
                              uint32_t second, uint32_t sign);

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
