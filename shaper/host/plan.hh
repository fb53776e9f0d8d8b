// What Akshara keeps with each of HarfBuzz's shape plans that it has taken over.
#ifndef AKSHARA_PLAN_HH
#define AKSHARA_PLAN_HH

#include "hb-ot-shaper.hh"

#include "cache/keeper.hh"
#include "core.hh"
#include "lookups.hh"
#include "pair-answers.hh"
#include "verdicts.hh"

namespace akshara
{

struct Plan {
    explicit Plan(size_t cache_limit) : keeper(cache_limit) {}

    ak_plan core = {};
    ak_rules rules = 0;
    ak_rules possible_rules = 0;       // All that are for its script.
    Lookups lookups[AK_FEATURE_COUNT]; // Those of each feature's stage.
    mutable PairAnswers pairs;
    mutable Verdicts verdicts;
    Keeper keeper;

    // Null if HarfBuzz shapes this plan's text by itself.
    static Plan *of(const hb_ot_shape_plan_t *plan);
};

// Gives the planner our hooks, if its script and font call for the Indic model.
bool take_over(hb_ot_shape_planner_t *planner, ak_profile profile);

} // namespace akshara

#endif
