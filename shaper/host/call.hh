// What one call of a shaper wants beyond its plan. A buffer points to it while it is shaped.
#ifndef AKSHARA_CALL_HH
#define AKSHARA_CALL_HH

#include "core.hh"

namespace akshara
{

class Tracer;

// What the Unicode functions made of two characters; `whole` is zero if nothing.
struct Composition {
    hb_codepoint_t first;
    hb_codepoint_t second;
    hb_codepoint_t whole;
};

// What the result of shaping a few characters rests on, apart from the characters and the plan.
struct Dependencies {
    static constexpr unsigned capacity = 32;

    // Further characters that the font may have been asked for.
    hb_codepoint_t characters[capacity];
    unsigned count = 0;
    Composition compositions[capacity];
    unsigned composition_count = 0;
    bool overflowed = false;
    bool decomposed = false;
    bool asked_about_word = false; // Whether what precedes them is part of a word.

    void add(const Composition &composition)
    {
        overflowed |= composition_count == capacity;
        if (!overflowed)
            compositions[composition_count++] = composition;
    }

    void add(hb_codepoint_t character)
    {
        for (unsigned i = 0; i < count; i++)
            if (characters[i] == character)
                return;
        overflowed |= count == capacity;
        if (!overflowed)
            characters[count++] = character;
    }
};

struct Call {
    ak_rules rules;             // In place of the plan's.
    Tracer *tracer;             // If someone wants the reasons.
    Dependencies *dependencies; // If someone wants to know what the result rests on.
    bool on_trial;              // The call is part of a trial, so it starts no trial of its own.
};

} // namespace akshara

#endif
