/* What the checks of one script of a font share. */
#ifndef AI_CHECK_H
#define AI_CHECK_H

#include "font-check.h"
#include "inspect/causes/causes.h"
#include "inspect/fonts/coverage.h"
#include "inspect/fonts/names.h"
#include "inspect/scripts.h"

typedef struct {
    const char *text;
    double share; /* Of words that have it. */
} ai_probe;

typedef struct {
    ai_probe *items; /* Most frequent first. */
    unsigned count;
} ai_probes;

/* The probes that have one kind of fault. Starts as all zero. */
typedef struct {
    unsigned count;
    double share;
    const char *examples[8];
    const ai_probe *last;
    ai_diagnosis first; /* Why the most frequent has it. */
} ai_cases;

typedef struct {
    const char *kind;
    bool error; /* Or else a warning. */
    const char *message;
    const char *remedy;
    ai_cases cases;
} ai_finding;

typedef struct {
    ai_pool *pool;
    hb_font_t *font;
    const ai_check_options *options;
    const ai_script *script;
    uint32_t ka, ra, halant;
    uint32_t consonants[64]; /* Those that the font has. */
    unsigned consonant_count;
    hb_tag_t tags[2]; /* The one that shapers take comes first. */
    unsigned tag_count;
    ai_probes syllables;
    ai_finding findings[32];
    unsigned finding_count;
} ai_check;

/* probes.c */
ai_probes ai_read_probes(ai_pool *pool, const char *table);
ai_probes ai_own_probes(ai_pool *pool, const ai_own_text *text, hb_script_t script);
/* Two consonants as a conjunct. */
const char *ai_spell(const ai_check *check, uint32_t first, uint32_t second);
/* For what most readers see, under the font's first or second tag. */
void ai_examine_as_stock(const ai_check *check, unsigned tag, ai_examiner *examiner);

/* findings.c */
void ai_note_case(ai_cases *cases, const ai_probe *probe);
/* Does nothing if there is no case, or if the kind is ignored. */
void ai_add_finding(ai_check *check, ai_finding finding);
/* With a single example, for a fault that touches this share of the text. */
ai_cases ai_one_case(const char *example, double share);
/* "…, in 0.6% of words: a b c …" */
const char *ai_with_extent(const ai_check *check, const char *what, const ai_cases *cases);
/* Errors first, and then by how much text they touch. */
void ai_report_findings(ai_check *check, ai_json *findings);

/* syllables.c: Malayalam's reformed spelling, for one, shows a halant in most conjuncts. */
bool ai_must_join(const ai_check *check, const ai_examined *syllable, unsigned halant);

/* A file for each. */
void ai_read_forms(const ai_check *check, hb_tag_t tag, ai_json *report);
void ai_check_characters(ai_check *check);
void ai_check_tags(ai_check *check);
void ai_check_syllables(ai_check *check);
void ai_check_agreement(ai_check *check);

#endif
