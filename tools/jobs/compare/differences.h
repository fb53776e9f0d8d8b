/* The two sides of a comparison, and where and why they differ. */
#ifndef AI_DIFFERENCES_H
#define AI_DIFFERENCES_H

#include "fonts/shaping.h"
#include "judge/script-runs.h"

typedef struct {
    const ai_settings *settings;
    const char *shapers[2];
    const char *labels[2];
    bool models; /* The first side takes the font's Indic2 tag, the second its old one. */
} ai_sides;

/* Two fonts if the second has a name, or two models, both by the first shaper; or else the two
 * shapers. */
ai_sides ai_sides_for(ai_pool *pool, const ai_settings *settings, const char *const shapers[2],
                      const char *const fonts[2], bool models);

/* A run, and the font for it on each side. */
typedef struct {
    ai_run run;
    const ai_font *fonts[2];
} ai_subject;

/* One thread's work on a comparison. The buffers hold each side's last result. */
typedef struct {
    const ai_sides *sides;
    ai_pool *pool;
    hb_buffer_t *buffers[2];
    hb_map_t *outlines[2]; /* For fonts without glyph names: a number for each glyph's outline. */
} ai_comparer;

ai_comparer ai_comparer_new(ai_pool *pool, const ai_sides *sides);
void ai_comparer_clear(ai_comparer *comparer);

/* False for a run that has only one side: one whose font lacks a tag, when models are compared. */
bool ai_has_two_sides(const ai_sides *sides, const ai_subject *subject);
/* Shapes the subject on both sides. */
bool ai_differs(const ai_comparer *comparer, const ai_subject *subject);
/* Whether that found them to differ in their glyph flags alone. */
bool ai_only_flags_differ(const ai_comparer *comparer, const ai_subject *subject);
/* A side's result as hb-shape prints it, with flags if nothing else tells the two apart. */
const char *ai_describe_side(const ai_comparer *comparer, const ai_subject *subject, unsigned side);

/* Hands `found` the smallest parts of a differing subject that still differ. */
void ai_shrink(const ai_comparer *comparer, const ai_subject *subject,
               void (*found)(const ai_subject *part, void *data), void *data);

/* The settings by which that side shapes it. */
ai_settings ai_settings_of(const ai_sides *sides, const ai_subject *subject, unsigned side);

/* The rules that make the sides differ on it. */
akshara_rules_t ai_blame(const ai_comparer *comparer, const ai_subject *subject);

#endif
