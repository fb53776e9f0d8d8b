/* The measured limits of the symptoms. Lengths are in thousandths of an em, and shares in
 * hundredths. tools/judge/thresholds.h has the rest, and says what the font and word after each
 * limit mean. */
#ifndef SY_THRESHOLDS_H
#define SY_THRESHOLDS_H

enum {
    /* A halant that is drawn into a glyph reaches this far below the letter. */
    SY_HALANT_DEPTH = 30,
    /* A glyph with no more advance than this is a mark. */
    SY_WIDEST_MARK = 40,
    /* Outlines that come this near count as joined. */
    SY_TOUCHING = 20, /* FreeSans, ম্পৃ: higher */
    /* From this distance on, a reader sees a gap. */
    SY_CLEAR = 40, /* Mukti, স্তৃ: lower */
    /* A mark that is this far from every glyph belongs to none. */
    SY_FAR = 100, /* NTR, ర్త్త: lower */
    /* The least height of a stem. */
    SY_STEM = 520, /* Mukti, ঙ্কু: lower */
    /* Two glyphs overlap if the other covers this share of the smaller, */
    SY_COVERED_SHARE = 50, /* Teko, र्ति: lower */
    /* or, since thin strokes cross without covering much, this share */
    SY_CROSSED_SHARE = 20, /* Poppins, क्ष्र: higher */
    /* while its box covers this share of the smaller's box. */
    SY_CROSSED_BOX_SHARE = 70, /* Hind, ष्र्य: lower */
    /* A bar that fills a gap in the headline is no thicker than this, */
    SY_THICKEST_FILLER = 200,
    /* and its top is this near the headline's. */
    SY_FILLER_SLACK = 40,
    /* A new form crowds a letter with at least this advance */
    SY_NARROWEST_LETTER = 300,
    /* if it rises this far above the baseline, */
    SY_LOWEST_ON_BODY = 150, /* FreeSerif, বাগ়্বিদগ্ধ: higher */
    /* covers this share, */
    SY_CROWDED_SHARE = 10, /* FreeSans, কুল়্ফিবরফ: higher */
    /* and has this share of a box in common with it. */
    SY_CROWDED_BOX_SHARE = 40, /* FreeSans, অধ্যাত্মতত্ত্ব: higher */
    /* A mark below makes a blot with a form there if it covers this share, */
    SY_BLOT_SHARE = 12, /* FreeSerif, ଷ୍ଣୁ: higher */
    /* and has this share of a box in common with it. */
    SY_BLOT_BOX_SHARE = 35, /* FreeSerif, ପ୍ପୁ: higher */
    /* A sign that no lookup has placed on its letter is printed over it from this share on. */
    SY_PRINTED_OVER_SHARE = 10,
    /* A letter runs into the next if it reaches further in than this. */
    SY_DEEPEST_JOIN = 80, /* SakalBharati, ક્ર્મ: higher */
    /* A blank this wide after a glyph is a gap in the word. */
    SY_GAP = 350,
};

#endif
