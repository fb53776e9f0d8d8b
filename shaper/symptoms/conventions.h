/* What the readers of each script expect of any font. */
#ifndef SY_CONVENTIONS_H
#define SY_CONVENTIONS_H

#include <hb.h>
#include <stdbool.h>

/* Lists of characters end with a zero. */
typedef struct {
    uint16_t signs[6];
    uint16_t except_on[12];
    bool optional; /* Some fonts draw the sign over the whole letter. */
} sy_joining;

typedef struct {
    hb_script_t script;
    uint16_t ka, ra;
    bool reph_follows;             /* It is written after its letter, and not over it. */
    bool has_stems;                /* Vowel signs above and below must meet them. */
    bool hangs_right;              /* Signs below may hang off the right of their letter. */
    bool joins_by_zwj;             /* Without a ZWJ, a halant is meant to be seen. */
    uint16_t only_conjunct;        /* Likewise, but between Ka and this. */
    bool left_signs_are_near;      /* A left vowel sign belongs right before the last letter. */
    uint16_t signs_with_halant[2]; /* Vowel signs that end in the halant's glyph. */
    sy_joining joining[2];         /* Vowel signs that change the letter under them. */
} sy_conventions;

/* All zero for another script. */
const sy_conventions *sy_conventions_of(hb_script_t script);

#endif
