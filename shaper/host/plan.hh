// What Akshara keeps with each of HarfBuzz's shape plans that it has taken over.
#ifndef AKSHARA_PLAN_HH
#define AKSHARA_PLAN_HH

#include "hb-ot-shaper.hh"

#include "core.hh"
#include "lookups.hh"
#include "verdicts.hh"

#include <atomic>

namespace akshara
{

class Cache;

struct Plan {
    ak_plan core;
    ak_rules rules;
    ak_rules possible_rules; // All that are for its script.
    mutable Verdicts verdicts;
    Lookups lookups[AK_FEATURE_COUNT]; // Those of each feature's stage.

    size_t cache_limit;
    std::atomic<bool> used;
    std::atomic<Cache *> cache;

    // Null until the plan's second use, so that one used once never pays for it.
    Cache *cache_for_use(const hb_ot_shape_plan_t *ot, hb_face_t *face);

    // Null if HarfBuzz shapes this plan's text by itself.
    static Plan *of(const hb_ot_shape_plan_t *plan);
};

// Gives the planner our hooks, if its script and font call for the Indic model.
bool take_over(hb_ot_shape_planner_t *planner, ak_profile profile);

} // namespace akshara

#endif
