// All that HarfBuzz's edited files see of Akshara. A change here recompiles HarfBuzz.
#ifndef AKSHARA_HOOKS_HH
#define AKSHARA_HOOKS_HH

#include "hb.hh"

struct hb_ot_map_builder_t;
struct hb_ot_map_t;
struct hb_ot_shape_plan_t;
struct hb_ot_shape_planner_t;
struct hb_shape_plan_key_t;

// The three shapers, as hb-shaper.hh declares HarfBuzz's own.
#define AKSHARA_DECLARE_SHAPER(name)                                                               \
    extern "C" HB_INTERNAL hb_bool_t _hb_##name##_shape(                                           \
        hb_shape_plan_t *, hb_font_t *, hb_buffer_t *, const hb_feature_t *, unsigned)
AKSHARA_DECLARE_SHAPER(akshara);
AKSHARA_DECLARE_SHAPER(akshara_stock);
AKSHARA_DECLARE_SHAPER(akshara_windows);
#undef AKSHARA_DECLARE_SHAPER

namespace akshara
{

struct Call;
struct Map;
struct Plan;
class LongRun;
struct Filters;
class Spacing;

// The last field of every buffer; all zero in a new one.
struct BufferState {
    Call *call;             // Set while a caller has asked for more than plain shaping.
    Filters *filters;       // Set while lookups that cannot apply may be skipped.
    LongRun *long_run;      // Set while positioning may take shortcuts.
    const Spacing *spacing; // Set while the rule letter-spacing may act.
    bool confine_context;   // Set while a lookup's backtrack and lookahead end with its syllable.
    bool stay_in_syllable; // Set while a lookup that has left its syllable must match nothing more.
    bool left_as_typed; // The rule script-runs has left the last text alone, and so must its parts.
    bool more_runs;     // Set while that rule shapes runs, which share the buffer's limits.
    uint8_t carrier_length; // How much of the context is the syllable that the text continues.
    size_t cache_hits;      // Characters, for the tests and the benchmark.
    size_t cache_misses;
};

// The last field of every face; all zero in a new one. trials/tag-trials.cc has the cells' format.
struct FaceState {
    uint32_t verdicts[16];
};

// A field of every plan's key: how the plan departs from its shaper's. Only a PlanRequest sets it.
struct PlanOptions {
    uint64_t flipped_rules; // The plan has those of them that the shaper has not.
    bool for_trial;         // It serves only to try the font's tags, with those that follow.
    bool old_tag;
    bool default_language;
    bool reports; // AKSHARA_REPORT is set. That is the same for every plan.

    bool operator==(const PlanOptions &other) const
    {
        return flipped_rules == other.flipped_rules && for_trial == other.for_trial;
    }
};

// Settles which shaper serves the request for which a plan's key has just been given one. `list` is
// what is left of the caller's shapers, from the chosen one on; null for a default request.
HB_INTERNAL void redirect(hb_shape_plan_key_t *key, const char *const *list);

// Takes over a plan, if one of our shapers was asked for and the text is ours to shape.
HB_INTERNAL void adopt(hb_ot_shape_planner_t *planner, const hb_shape_plan_key_t *key);
// Once its map is compiled, this gives the plan's data. Null if memory ran out.
HB_INTERNAL void *finish_plan(const hb_ot_map_builder_t *builder, const hb_ot_shape_plan_t *plan);

// The three steps of borrowing.hh while a map is compiled. The first returns the next free bit.
HB_INTERNAL unsigned reserve_mask_bits(const hb_ot_map_builder_t *builder, unsigned next_bit);
// If the feature is borrowed, puts the default language system's among the two indices.
HB_INTERNAL bool borrow_feature(const hb_ot_map_builder_t *builder, hb_tag_t tag,
                                unsigned indices[2]);
// Then, if the map's newest feature is a borrowed one or locl, lets a syllable go without it.
HB_INTERNAL void confine_feature(const hb_ot_map_builder_t *builder, hb_ot_map_t *map);

// hb_shape_full() for a part of the text in `whole`, under the rules that the whole has.
HB_INTERNAL hb_bool_t shape_part(const hb_buffer_t *whole, hb_font_t *font, hb_buffer_t *part,
                                 const hb_feature_t *features, unsigned feature_count,
                                 const char *const *shapers);

// These apply the plan's GSUB and GPOS lookups.
HB_INTERNAL void substitute(const hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer);
HB_INTERNAL void position(const hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer);
// Gives the glyphs their properties from GDEF, or returns false to leave that to HarfBuzz.
HB_INTERNAL bool set_glyph_properties(hb_font_t *font, hb_buffer_t *buffer);
// False if the old kern table would change nothing in the buffer.
HB_INTERNAL bool may_kern(const hb_buffer_t *buffer);

// The shortcuts of long-run.hh. The first says where the search for a mark's base may begin. The
// second flags a range of glyphs, or returns false to leave that to HarfBuzz.
HB_INTERNAL unsigned start_of_marks(hb_buffer_t *buffer, bool skips_zwj);
HB_INTERNAL bool extend_flags(hb_buffer_t *buffer, uint32_t flags, unsigned start, unsigned end,
                              bool interior);

} // namespace akshara

#endif
