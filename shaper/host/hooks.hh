// All that the edited HarfBuzz files see of Akshara (cmake/HarfBuzzEdit.cmake). A change here
// recompiles HarfBuzz.
#ifndef AKSHARA_HOOKS_HH
#define AKSHARA_HOOKS_HH

#include <stdint.h>

struct hb_buffer_t;
struct hb_feature_t;
struct hb_font_t;
struct hb_ot_shape_plan_t;
struct hb_ot_shape_planner_t;
struct hb_shape_plan_key_t;

namespace akshara
{

struct Call;
struct Map;
class LongRun;
class LookupFilter;

// Part of every buffer; all zero in a new one.
struct BufferState {
    Call *call;           // Set while a caller has asked for more than plain shaping.
    LookupFilter *filter; // Set while positioning may skip lookups.
    LongRun *long_run;    // Set while positioning may take shortcuts.
    bool confine_context; // Set while lookups must not see past their syllable.
    uint64_t cache_hits;
    uint64_t cache_misses;
};

// Settles which shaper serves the request for which a plan's key has just been given one.
void redirect(hb_shape_plan_key_t *key, bool by_default);

// Takes over a plan, if one of our shapers was asked for and the text is ours to shape.
void adopt(hb_ot_shape_planner_t *planner, const hb_shape_plan_key_t *key);

// hb_shape_full() for a part of the text in `whole`, under the rules that the whole has.
int shape_part(const hb_buffer_t *whole, hb_font_t *font, hb_buffer_t *part,
               const hb_feature_t *features, unsigned feature_count, const char *const *shapers);

// Applies the plan's GPOS lookups.
void position(const hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer);

// The shortcuts of long-run.hh. Where the search for the cursor's base may begin; and whether the
// range has now been flagged.
unsigned start_of_marks(hb_buffer_t *buffer, bool skips_zwj);
bool extend_flags(hb_buffer_t *buffer, uint32_t flags, unsigned start, unsigned end, bool interior);

} // namespace akshara

#endif
