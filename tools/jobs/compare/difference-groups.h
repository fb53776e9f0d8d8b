/* The differences that a comparison found, grouped by syllable. docs/compare.md lists the fields.
 */
#ifndef AI_DIFFERENCE_GROUPS_H
#define AI_DIFFERENCE_GROUPS_H

#include "differences.h"
#include "fonts/coverage.h"
#include "jobs/text-counts.h"

/* Starts as all zero but for its sides. */
typedef struct {
    const ai_sides *sides;
    unsigned long lines;
    unsigned long differing_lines;
    ai_counts parts;
    ai_coverage coverage;
} ai_groups;

void ai_groups_add(ai_groups *groups, const ai_subject *part, const char *source,
                   unsigned long line);
ai_json *ai_groups_report(ai_pool *pool, const ai_groups *groups);
void ai_groups_clear(ai_groups *groups);

#endif
