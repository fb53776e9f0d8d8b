// What one call of a shaper wants beyond its plan. A buffer points to it while it is shaped.
#ifndef AKSHARA_CALL_HH
#define AKSHARA_CALL_HH

#include "core.hh"

namespace akshara
{

class Tracer;
struct Dependencies;

struct Call {
    ak_rules rules;             // In place of the plan's.
    Tracer *tracer;             // If someone wants the reasons.
    Dependencies *dependencies; // If the cache wants to know what the result rests on.
    bool on_trial = false;      // Every correction among the rules stands, untried.
};

} // namespace akshara

#endif
