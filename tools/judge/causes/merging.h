/* Two texts that are drawn alike, and how each got its glyphs. */
#ifndef AI_MERGING_H
#define AI_MERGING_H

#include "causes.h"
#include "support/characters.h"

enum {
    AI_MOST_STEPS = 32,
    AI_MOST_STEP_GLYPHS = 12
};

/* The glyphs after a lookup. The first step is the cmap's. */
typedef struct {
    uint64_t hash; /* Of the glyphs in no order. */
    hb_codepoint_t glyphs[AI_MOST_STEP_GLYPHS];
    unsigned count;
    bool is_lookup;
    unsigned lookup;
} ai_step;

typedef struct {
    const char *text;
    ai_examined syllable;
    uint32_t parts[SY_MOST_LETTERS * AI_MOST_PARTS];
    unsigned part_count;
    ai_step steps[AI_MOST_STEPS];
    unsigned step_count;
} ai_side;

/* culprit.c: the index of the side that is drawn wrongly, or -1 unless the evidence is clear. */
int ai_find_culprit(ai_examiner *examiner, const ai_side sides[2]);

#endif
