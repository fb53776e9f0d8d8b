/* What two fonts draw differently, grouped by cause. docs/compare.md lists the report's fields. */
#ifndef AI_APPEARANCE_H
#define AI_APPEARANCE_H

#include "difference-groups.h"
#include "support/progress.h"

enum {
    AI_USUAL_TOLERANCE = 10 /* Thousandths of an em: a pixel at 100 pixels to the em. */
};

typedef struct {
    ai_pool *pool;
    const ai_sides *sides; /* With a language in its settings, no other is compared. */
    const ai_font *fonts[2];
    double tolerance;
    bool one_instance; /* The fonts' own, and no other. */
    ai_progress progress;

    /* The rest starts as zero. */
    ai_counts words;
    ai_text lines; /* For each, the numbers of its words, and then UINT_MAX. */
    unsigned long line_count;
    ai_coverage coverage;
} ai_appearance;

void ai_appearance_add_line(ai_appearance *appearance, const char *text, size_t length,
                            const char *source, unsigned long number);
/* If no line was added, this takes the common syllables of the fonts' scripts. */
ai_json *ai_appearance_report(ai_appearance *appearance);
void ai_appearance_clear(ai_appearance *appearance);

#endif
