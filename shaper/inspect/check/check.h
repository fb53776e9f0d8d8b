/* What the checks of one script of a font share. */
#ifndef AI_CHECK_H
#define AI_CHECK_H

#include "inspect/coverage.h"
#include "inspect/names.h"
#include "inspect/scripts.h"

typedef struct {
    ai_pool *pool;
    hb_font_t *font;
    const ai_script *script;
    uint32_t consonants[64]; /* Those that the font has. */
    unsigned consonant_count;
    hb_tag_t tags[2]; /* The one that shapers take comes first. */
    const char *wrong_order[2];
    bool has_reph[2];
    unsigned tag_count;
    ai_json *findings;
} ai_check;

/* forms.c */
void ai_read_forms(ai_check *check, unsigned tag, ai_json *report);
/* faults.c */
void ai_find_faults(ai_check *check);

#endif
