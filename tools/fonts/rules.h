/* The rules of GSUB that make one glyph: ligatures and single substitutions. HarfBuzz applies
 * them, but does not list them. */
#ifndef AI_RULES_H
#define AI_RULES_H

#include "support/pool.h"

#include <hb.h>

enum {
    AI_LONGEST_RULE = 7
};

typedef struct {
    unsigned lookup;
    hb_codepoint_t made;
    unsigned count;
    hb_codepoint_t glyphs[AI_LONGEST_RULE];
} ai_rule;

typedef struct {
    ai_rule *items; /* In the order of their lookups. */
    unsigned count;
} ai_rules;

/* Those of these lookups. Longer rules are left out, and so is all past a bound on the work. */
ai_rules ai_read_rules(ai_pool *pool, hb_face_t *face, const hb_set_t *lookups);

#endif
