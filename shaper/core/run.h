/* A run of text on its way through the core, and the little that the core asks of its host. */
#ifndef AK_RUN_H
#define AK_RUN_H

#include "feature.h"
#include "glyph.h"
#include "rules.h"
#include "scripts.h"

enum {
    AK_DOTTED_CIRCLE_CHARACTER = 0x25CC
};

/* What stays the same for one font, script, language and list of features. */
typedef struct {
    const ak_script *script;
    bool old_model;
    bool tag_replaced;                /* By the rule working-tag. */
    uint32_t masks[AK_FEATURE_COUNT]; /* Of the flagged features; zero for one the font lacks. */
} ak_plan;

typedef enum {
    AK_NOTE_CIRCLE, /* `subject` is an inserted dotted circle. */
    AK_NOTE_BASE,   /* `subject` is the base; the syllable's length if there is none. */
    AK_NOTE_TAGS,   /* The position tags are complete. */
    AK_NOTE_MOVE,   /* Glyphs changed places; `subject`, if there is one, has just arrived. */
    AK_NOTE_REMARK  /* Another decision, about `subject`. */
} ak_note_type;

/* A decision of the core and its reason, for someone who listens. */
typedef struct {
    ak_note_type type;
    const char *step;
    const char *reason;
    ak_rule rule;
    unsigned subject; /* Counted from the start of the syllable. */
} ak_note;

typedef struct ak_run ak_run;
typedef struct ak_syllable ak_syllable;

typedef struct {
    /* Whether the feature has a rule for exactly these glyphs; `in_context` admits rules that
     * also ask for glyphs around them. */
    bool (*would_substitute)(const ak_run *run, ak_feature feature, const uint32_t *glyphs,
                             unsigned count, bool in_context);
    /* What ak_ask_for_forms() gives, which the host may remember. */
    unsigned (*forms_of)(const ak_run *run, uint32_t consonant, uint32_t halant, bool in_context);
    /* Of the corrections that help some fonts and harm others, those that apply to this syllable.
     * This may be slow the first time that it is asked about a syllable. */
    ak_rules (*choose_corrections)(const ak_syllable *syllable);
    /* Zero if the font lacks the character. */
    uint32_t (*glyph_for)(const ak_run *run, uint32_t character);
    /* Adds `extra` glyphs at the end, and updates `glyphs` and `count`. */
    bool (*grow)(ak_run *run, unsigned extra);
    /* Room for as many glyphs as the run has. */
    ak_glyph *(*scratch)(const ak_run *run);
    void (*merge_clusters)(const ak_run *run, unsigned start, unsigned end);
    void (*unsafe_to_break)(const ak_run *run, unsigned start, unsigned end);
    /* Whether a word goes on after this glyph: it is a letter, a mark or the like. */
    bool (*continues_word)(const ak_run *run, unsigned index);
    /* Called only if the run is `explained`, about the syllable from `start` to `end`. */
    void (*note)(const ak_run *run, unsigned start, unsigned end, const ak_note *note);
} ak_host;

struct ak_run {
    const ak_host *host;
    const ak_plan *plan;
    ak_rules rules;
    bool explained;
    ak_glyph *glyphs;
    unsigned count;
    int cluster_order; /* 1 if they must rise, -1 if they must fall, and else 0. */
};

static inline bool ak_has_rule(const ak_run *run, ak_rule rule)
{
    return ak_in(run->rules, rule);
}

#endif
