// What Akshara keeps with each of HarfBuzz's shape plans that it has taken over.
#ifndef AKSHARA_PLAN_HH
#define AKSHARA_PLAN_HH

#include "hb-ot-shaper.hh"

#include "borrowing.hh"
#include "cache/cache.hh"
#include "core.hh"
#include "known-forms.hh"
#include "trials/trials.hh"

namespace akshara
{

struct Plan {
    ak_plan core = {};
    ak_rules rules = 0;
    ak_rules possible_rules = 0; // All that are for its script.
    // The GSUB lookups of each feature's stage.
    Lookups lookups[AK_FEATURE_COUNT];
    Borrowing borrowing;
    mutable KnownForms forms;
    mutable Cache cache;
    mutable Trials trials;

    // Null if HarfBuzz shapes this plan's text by itself.
    static const Plan *of(const hb_ot_shape_plan_t *plan);
};

// Gives the planner our hooks, if its script and font call for the Indic model.
bool take_over(hb_ot_shape_planner_t *planner, ak_rules rules, const PlanOptions &options);

} // namespace akshara

#endif
