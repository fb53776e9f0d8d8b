// The forms that a plan's features make of each consonant. The core and the corrections ask for
// them in every conjunct, so the answers are remembered. Any number of threads may use it.
#ifndef AKSHARA_KNOWN_FORMS_HH
#define AKSHARA_KNOWN_FORMS_HH

#include "atomic.hh"

namespace akshara
{

struct Run;

class KnownForms
{
public:
    // As ak_ask_for_forms().
    unsigned of(const Run &run, uint32_t consonant, uint32_t halant, bool in_context);

private:
    unsigned ask(const Run &run, uint32_t consonant, uint32_t halant, bool in_context);

    // The first font's. Another font that maps it differently is asked each time.
    Atomic<uint32_t> usual_halant;
    // Each has a glyph in its upper half, and its forms. A thread that overwrites another's costs
    // only time.
    Atomic<uint32_t> cells[2][128];
};

} // namespace akshara

#endif
