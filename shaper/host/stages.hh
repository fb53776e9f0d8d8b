// The hooks through which HarfBuzz calls the core, in the order in which it does.
#ifndef AKSHARA_STAGES_HH
#define AKSHARA_STAGES_HH

#include "hb-ot-shaper.hh"

namespace akshara
{

struct Run;

void mark_forbidden_spellings(const hb_ot_shape_plan_t *plan, hb_buffer_t *buffer, hb_font_t *font);
bool decompose(const hb_ot_shape_normalize_context_t *context, hb_codepoint_t whole,
               hb_codepoint_t *first, hb_codepoint_t *second);
bool compose(const hb_ot_shape_normalize_context_t *context, hb_codepoint_t first,
             hb_codepoint_t second, hb_codepoint_t *whole);
void classify(const hb_ot_shape_plan_t *plan, hb_buffer_t *buffer, hb_font_t *font);

// Lets lookups use the syllable tags, until finish_syllables().
void begin_syllables(const Run &run);

// Pauses between GSUB lookups. Each returns whether it may have added a glyph.
bool find_syllables(const hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer);
bool reorder_initially(const hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer);
bool reorder_finally(const hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer);
bool finish_syllables(const hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer);

void drop_circle(const hb_ot_shape_plan_t *plan, hb_buffer_t *buffer, hb_font_t *font);

// For one who has shaped in place of HarfBuzz: a buffer that is used again must have no less
// allowance of operations than stock would leave it.
void finish_call(hb_buffer_t *buffer, int allowance);

} // namespace akshara

#endif
