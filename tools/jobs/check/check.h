/* What the checks of one script of a font share. */
#ifndef AI_CHECK_H
#define AI_CHECK_H

#include "font-check.h"
#include "fonts/coverage.h"
#include "fonts/names.h"
#include "fonts/variants.h"
#include "judge/causes/causes.h"
#include "judge/scripts.h"

typedef enum {
    AI_NO_SCRIPT_TAG,
    AI_NO_CHARACTERS,
    AI_MISSING_HALANT,
    AI_MISSING_MATRA_PART,
    AI_MISSING_DOTTED_CIRCLE,
    AI_MISSING_GLYPH,
    AI_NO_REPH,
    AI_NO_LIGATURE,
    AI_WRONG_ORDER,
    AI_UNMADE_FORM,
    AI_VISIBLE_HALANT,
    AI_UNJOINED_VOWEL,
    AI_UNATTACHED_MARK,
    AI_NO_ANCHORS,
    AI_MISPLACED_MARK,
    AI_FLOATING_MARK,
    AI_SHORT_I_SIGN,
    AI_OVERLAP,
    AI_COLLISION,
    AI_CLIPPED,
    AI_DOTTED_CIRCLE,
    AI_TAGS_DIFFER,
    AI_WINDOWS_DIFFERS,
    AI_WRONG_SIDE,
    AI_DRAWN_ALIKE,
    AI_LOOKALIKE,
    AI_UNREACHED_GLYPH,
    AI_MISSPELT,
    AI_MISSING_JOINER,
    AI_KIND_COUNT
} ai_kind;

/* A "place" is a language system and an instance. All zero is the font as it was given. */
typedef struct {
    hb_tag_t language;
    const ai_instance *instance;
} ai_place;

typedef struct {
    const char *text;
    double share; /* Of words that have it. */
    /* A bit for each kind that it has. A fault of the default language and instance is reported
     * once, not again for each of the others. */
    uint32_t kinds_everywhere, kinds_at_instance, kinds_under[AI_MOST_LANGUAGES];
    const ai_instance *instance; /* The last that was tried. */
    uint32_t languages_that_change_it;
    uint32_t look; /* A hash of its drawing under the default language. */
} ai_probe;

typedef struct {
    ai_probe *items; /* Most frequent first. */
    unsigned count;
} ai_probes;

/* The probes that have one kind of fault in one place. Starts as all zero. */
typedef struct {
    ai_json *texts;
    double share;
    double glaring_share; /* Of those that no reader could overlook. */
    const ai_probe *last;
    ai_diagnosis first; /* Why the most frequent has it. */
    /* Of all the cases: the numbers of the glyphs at fault, the names of those that need the
     * remedy, and each text with its twin. */
    ai_json *at_fault, *to_change, *twins, *evidence;
} ai_cases;

typedef struct ai_finding {
    ai_kind kind;
    bool error; /* Or else a warning. */
    const char *what;
    const char *remedy; /* Unless the first case has its own. */
    ai_cases cases;
    bool without_extent; /* The message is `what` alone. */
    /* ai_add_finding() fills in the rest. */
    ai_place place;
    struct ai_finding *next;
    struct ai_finding *elsewhere; /* The same in further places, where it touches fewer words. */
} ai_finding;

typedef struct {
    ai_pool *pool;
    const ai_check_options *options;
    const ai_script *script;
    uint32_t ka, ra, halant;
    uint32_t consonants[AI_MOST_CONSONANTS]; /* Those that the font has. */
    unsigned consonant_count;
    hb_tag_t tags[2]; /* The one that shapers take comes first. */
    unsigned tag_count;
    bool has_languages;
    ai_probes syllables;
    ai_probes pairs;     /* Of syllables. */
    ai_probes spellings; /* Those that alike.c tries. */
    ai_finding *findings;

    /* What is being tried. */
    ai_place place;
    unsigned language_number; /* Among the script's. */
    hb_font_t *font;
} ai_check;

/* probes.c */
ai_probes ai_read_probes(ai_pool *pool, const char *table);
ai_probes ai_own_probes(ai_pool *pool, const ai_counts *counts, unsigned long words,
                        hb_script_t script);
/* Two consonants as a conjunct. */
const char *ai_spell(const ai_check *check, uint32_t first, uint32_t second);
/* For what most readers see in the place being tried, under the font's first or second tag. */
void ai_examine_as_stock(const ai_check *check, unsigned tag, ai_examiner *examiner);
/* False under a language that draws the probe as the default one does. */
bool ai_is_worth_trying(const ai_check *check, ai_examiner *examiner, ai_probe *probe);
/* Notes that the probe has this kind here. False if it has it in a more general place too. */
bool ai_is_news(const ai_check *check, ai_probe *probe, ai_kind kind);

/* own-text.c */
void ai_check_spelling(ai_check *check);

/* findings.c */
ai_kind ai_kind_named(const char *name);
void ai_note_case(const ai_check *check, ai_cases *cases, const ai_probe *probe, ai_diagnosis why);
/* Completes the diagnosis of the first case, with what is too slow to find for each. */
void ai_look_closer(ai_examiner *examiner, ai_cases *cases);
/* With a single example, for a fault that touches this share of the text. */
ai_cases ai_one_case(const ai_check *check, const char *example, double share);
/* Does nothing if there is no case, or if the kind is ignored. */
void ai_add_finding(ai_check *check, ai_finding finding);
/* Whether a part of the text is known to be drawn as another is. All else about it follows. */
bool ai_has_alike_part(const ai_check *check, const char *text);
/* Errors first, and then by how much text they touch. */
void ai_report_findings(ai_check *check, ai_json *findings);

/* root-causes.c: groups the findings of a script's report by what causes them. */
void ai_report_root_causes(const ai_check *check, ai_json *report);

/* baseline.c: lists in each finding of a font's report what is new in it, and counts those. */
void ai_hold_to_baseline(ai_json *report, const ai_json *baseline);

/* syllables.c: Malayalam's reformed spelling, for one, shows a halant in most conjuncts. */
bool ai_must_join(const ai_check *check, const ai_examined *syllable);

/* A file for each. */
void ai_read_forms(const ai_check *check, hb_tag_t tag, ai_json *report);
void ai_check_characters(ai_check *check);
/* In characters.c too. False if no conjunct can form for want of one. */
bool ai_check_joiner(ai_check *check);
void ai_check_required_forms(ai_check *check, ai_examiner *examiner);
void ai_check_syllables(ai_check *check, ai_examiner *examiner);
void ai_check_alike(ai_check *check, ai_examiner *examiner);
void ai_check_lookalikes(ai_check *check, ai_examiner *examiner);
void ai_check_reach(ai_check *check);
void ai_check_i_widths(ai_check *check, ai_examiner *examiner);
void ai_check_agreement(ai_check *check);

#endif
