/* Script traits: everything in which one script's shaping differs from another's. */
#ifndef AK_SCRIPTS_H
#define AK_SCRIPTS_H

#include "glyph.h"

enum {
    AK_BLOCK_SIZE = 0x80,
    /* The scripts' blocks follow one another. */
    AK_FIRST_CHARACTER = 0x0900,
    AK_LAST_CHARACTER = 0x0DFF
};

typedef enum {
    AK_BASE_LAST,        /* The last consonant with no below-base or post-base form. */
    AK_BASE_LAST_SINHALA /* The last consonant before the first that a ZWJ joins on. */
} ak_base_rule;

typedef enum {
    AK_REPH_IMPLICIT, /* Ra Halant */
    AK_REPH_EXPLICIT, /* Ra Halant ZWJ */
    AK_REPH_ENCODED   /* A character of its own. */
} ak_reph_mode;

/* Lists of consonants, each ended by a zero. With no `below`, the font decides after all. */
typedef struct {
    uint16_t below[4];
    uint16_t post[4];
    uint16_t bearing_none[4]; /* The consonant after one of these keeps its full form. */
} ak_fixed_classes;

typedef struct {
    uint32_t tag; /* ISO 15924 */
    uint32_t block;
    uint32_t halant;

    /* Not Indic to stock: its characters have no class in other scripts' runs. */
    bool added_by_rule;

    ak_base_rule base_rule;
    ak_reph_mode reph_mode;
    ak_position reph_position;
    bool blwf_before_base; /* Below-base forms may also come before the base. */

    ak_position top_matras;
    ak_position bottom_matras;
    ak_position right_matras;
    ak_position halant_after_matra;  /* On Windows, it sorts at least so late. */
    uint32_t last_early_right_matra; /* Right matras up to this one precede subjoined forms. */
    uint32_t pstf_left_matra;        /* Split off a matra whose rest pstf makes of the whole. */
    uint32_t early_modifier;         /* A modifier that precedes subjoined forms. */

    bool no_half_forms;    /* So what goes left of the base goes right next to it. */
    bool joins_by_zwj;     /* Halant ZWJ asks for a conjunct, and not for a half form. */
    bool contextual_forms; /* A contextual lookup may give a consonant its form. */
    bool unformed_is_base; /* A below-base consonant that the font left whole is the base. */

    bool swaps_ra_halant_zwj; /* Legacy text writes Ra Halant ZWJ for Ra ZWJ Halant. */

    bool one_model;               /* Its only tag has no 2, yet means Indic2. */
    bool old_prebase_rakar;       /* Old model: Ra Halant before the base still gets blwf. */
    bool old_no_double_halant;    /* Old model: a halant does not move up to another. */
    ak_fixed_classes old_classes; /* Old model, on Windows. */
    uint32_t reformed_language;   /* The tag that Windows takes where a language has several. */
} ak_script;

/* Both are NULL where the core has no such script. */
const ak_script *ak_script_for_tag(uint32_t tag);
const ak_script *ak_script_for_character(uint32_t character);
/* Likewise NULL for the dandas and the accents of Devanagari's block, which all the scripts use. */
const ak_script *ak_script_that_owns(uint32_t character);

#endif
