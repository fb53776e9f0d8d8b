/* The measured limits of the tools' judgements; symptoms/thresholds.h has the library's. Lengths
 * are in thousandths of an em, areas in their squares, and shares in hundredths.
 *
 * A font and word after a limit are a case that holds it: that verdict changes if the limit is a
 * third lower or higher, as shown. Look at the word before you change the limit. A limit without
 * one has more room than that in the shipped fonts that were tried; the test seeded-faults holds
 * those for anchors. */
#ifndef AI_THRESHOLDS_H
#define AI_THRESHOLDS_H

enum {
    /* An anchored mark is misplaced if, compared with other letters, it is this much deeper in, */
    AI_SUNK = 170,
    /* this much further away, */
    AI_LIFTED = 200,
    /* this far off the stem, */
    AI_OFF_STEM = 240, /* Yatra, कं: lower */
    /* or this far to one side. */
    AI_ASIDE = 200, /* Noto Sans Oriya, ଯୁ: lower */
    /* A mark's own anchor is out if it meets its letters this far from where the others do. */
    AI_OUT_OF_LINE = 190, /* Sumana, हैं: higher */
    /* A mark that comes this near a glyph still belongs to it. */
    AI_NEAR = 90,
    /* A mark is misplaced on all letters if they cover this share of it, */
    AI_BURIED_SHARE = 20,
    /* or if it is this far from them. */
    AI_REMOTE = 280,
    /* No headline is thicker, and letters join along it by design. */
    AI_HEADLINE = 150,
    /* Two syllables collide if they have this area in common, */
    AI_COLLISION_AREA = 3500, /* Yatra, संके: lower */
    /* and that is this share of the smaller glyph. */
    AI_COLLISION_SHARE = 12, /* FreeSans, সুন্দ: lower */
    /* Subjoined forms are thin, so under the baseline this area is enough. */
    AI_CROSSING_AREA = 2400, /* Lohit Kannada, ವ್ಯಾಪ್ತಿ: lower */
    /* Two subjoined forms of one syllable are tangled from this share on. */
    AI_TANGLED_SHARE = 12, /* Benne, ಫ್ಲೈ: lower */
    /* A reader notices that this much of a glyph is clipped. */
    AI_CLIPPED_LENGTH = 30, /* Hind, ट्टू: higher */
    /* The hook of the I sign may end this far before the stem of a single letter, */
    AI_SHORT_HOOK = 130, /* Martel, चि: lower */
    /* this far before that of a conjunct, */
    AI_SHORT_HOOK_ON_CONJUNCT = 400, /* Martel, स्थि: lower */
    /* or this far beyond the stem. */
    AI_LONG_HOOK = 250,
    /* A hook rises this far above the headline. */
    AI_HOOK_HEIGHT = 100,
    /* A mark floats if it has this advance, */
    AI_FLOATING_ADVANCE = 180,
    /* and leaves this gap after its letter. */
    AI_FLOATING_GAP = 230,
    /* A ligature looks like another conjunct if they differ by less than this share of what the two
     * letters differ by. */
    AI_LOOKALIKE_SHARE = 3,
    /* Two outlines look the same if they have this share in common. */
    AI_SAME_LOOK = 80,
    /* A drawing is one text's if it holds this share of that text's own glyphs, */
    AI_CLEAR_FIT = 85, /* Alkatra, रु: lower */
    /* and this much less of the other's. */
    AI_CLEAR_LEAD = 15,
    /* A letter that is built from another's glyph has lost a stroke if it is this much lower. */
    AI_LOST_HEIGHT = 150,
};

#endif
