/* Finds the symptoms of syllables given as characters, under one way of shaping. */
#ifndef AI_EXAMINER_H
#define AI_EXAMINER_H

#include "fonts/shaping.h"
#include "symptoms/symptoms.h"

/* One thread uses it at a time, and may change `settings` and `shaper` between syllables. */
typedef struct {
    ai_pool *pool;
    hb_font_t *font;
    ai_settings settings;
    const char *shaper;
    unsigned first_cluster;  /* The syllable's, for features over a range. */
    const char *text_before; /* The context of what ai_trace() shapes, or NULL. */
    ai_inks inks;
    sy_judge judge;
    hb_buffer_t *buffer;
    hb_font_t *widened;
    struct ai_short_drawing *short_drawings; /* The same few are asked for again and again. */
    /* What has been learnt of the font, for the next syllable. */
    struct ai_habit *habits;
    struct ai_kinship *kinships;
    struct ai_language_cause *language_causes;
    hb_set_t *unreached;
} ai_examiner;

/* An examiner must stay where it is until it is cleared. */
void ai_examiner_init(ai_examiner *examiner, ai_pool *pool, hb_font_t *font,
                      const ai_settings *settings, const char *shaper, hb_script_t script);
void ai_examiner_set_script(ai_examiner *examiner, hb_script_t script);
void ai_examiner_clear(ai_examiner *examiner);

/* A syllable, what became of it, and what is wrong with that. A letter's `id` is its character. */
typedef struct {
    unsigned count;
    sy_letter letters[SY_MOST_LETTERS];
    sy_drawing drawing;
    sy_symptoms symptoms;
} ai_examined;

/* Without letters or symptoms if the syllable is too long. */
ai_examined ai_examine(ai_examiner *examiner, const char *text, size_t length);
ai_examined ai_examine_letters(ai_examiner *examiner, const sy_letter *letters, unsigned count);

/* Only the drawing. */
sy_drawing ai_draw(ai_examiner *examiner, const sy_letter *letters, unsigned count);
/* The same for any short text, with each glyph's character in its `letter`, and without `attached`.
 */
sy_drawing ai_draw_text(ai_examiner *examiner, const char *text, size_t length);

/* The same glyphs at the same positions. */
bool ai_drawn_the_same(const sy_drawing *first, const sy_drawing *second);

sy_letter ai_letter_for(const ai_examiner *examiner, uint32_t character);

/* Whether the glyph is one of the syllable's signs that Unicode calls spacing, as it was typed, and
 * has a part beside the letter. */
bool ai_is_spacing_sign(ai_examiner *examiner, const ai_examined *syllable, const sy_glyph *glyph);

/* The rules of the examiner's shaper; for ot, those of akshara_stock. */
akshara_rules_t ai_rules_of(const ai_examiner *examiner);
/* Shapes the letters under those or other rules, with a listener. */
void ai_trace(ai_examiner *examiner, const sy_letter *letters, unsigned count,
              akshara_rules_t rules, akshara_trace_func_t listener, void *data);

/* "visible-halant" */
const char *ai_kind_name(sy_kind kind);

#endif
