/* What a correction is, and what it may ask while it is tried. */
#ifndef CO_TRIAL_H
#define CO_TRIAL_H

#include "corrections.h"

enum {
    CO_LONGEST_TRIED = 16 /* In glyphs. */
};

/* A syllable as it is drawn under some rules. Its symptoms are found when they are first wanted. */
typedef struct {
    ak_rules rules;
    sy_drawing drawing;
    bool examined;
    sy_symptoms symptoms;
} co_result;

typedef struct {
    co_shaper *shaper;
    const ak_syllable *syllable; /* If it came from a run. */
    sy_letter letters[SY_MOST_LETTERS];
    unsigned count;
    co_result *before; /* Without the correction, */
    co_result *after;  /* and with it. Their glyphs differ. */
} co_trial;

typedef struct {
    ak_rule rule;
    /* Whether it might change the syllable. `so_far` has the earlier corrections that might. */
    bool (*might_change)(const ak_syllable *s, ak_rules so_far);
    bool (*is_better)(co_trial *trial);
    /* Whether it applies where it needs no trial; NULL for never. */
    bool (*is_certain)(const ak_syllable *s);
} co_correction;

extern const co_correction co_working_tag, co_contextual_form, co_mixed_model, co_prebase_rakar,
    co_prebase_ra, co_vowel_stays, co_nukta_stays;

/* The rules of those. */
ak_rules co_tried_rules(void);

/* Questions about a syllable. */
unsigned co_count_consonants(const ak_syllable *s);
bool co_has_class(const ak_syllable *s, ak_class kind);
/* Whether it is a conjunct with a vowel sign, or some other sign that sorts as one. */
bool co_is_conjunct_with_matra(const ak_syllable *s);
/* Whether a halant, perhaps after a joiner, is at the index and leads on to something. */
bool co_is_link(const ak_syllable *s, unsigned index);
/* Whether it is a Ra that a halant joins to the consonant before it. */
bool co_is_joined_ra(const ak_syllable *s, unsigned index);

/* Setting up a trial. */
sy_role co_role_of(ak_class kind);
/* This also bounds the work of the trial. */
void co_set_syllable(co_trial *trial, const ak_syllable *s);
/* Both are false if the font lacks a character. */
bool co_add_character(co_trial *trial, uint32_t character);
bool co_set_conjunct(co_trial *trial, const ak_script *script, uint32_t first, uint32_t second);
/* Those that the font has, the commonest in conjuncts first. Returns how many it has written. */
unsigned co_list_consonants(const co_shaper *shaper, const ak_script *script, uint32_t *consonants,
                            unsigned most);
/* Whether each consonant has an outline that can be measured. */
bool co_has_outlines(const co_trial *trial);
void co_draw(const co_trial *trial, ak_rules rules, co_result *result);

/* Questions about results that are answered without outlines. */
unsigned co_count_left_whole(const co_trial *trial, const sy_drawing *drawing, sy_role role);
unsigned co_count_halants(const co_trial *trial, const sy_drawing *drawing);

/* Questions about results. */
const sy_symptoms *co_symptoms_of(const co_trial *trial, co_result *result);
bool co_shows_halant(const co_trial *trial, co_result *result);
bool co_is_no_worse(co_trial *trial);
/* The usual test of a correction that makes a new form: its symptoms are better, and the form keeps
 * clear of the letter before it. */
bool co_mends_a_symptom(co_trial *trial);

#endif
