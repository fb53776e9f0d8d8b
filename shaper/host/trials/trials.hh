// The trials, as the rest of the host sees them: they shape text aside, so that shaper/corrections
// can judge by the result. Without them, no correction that needs a trial applies.
#ifndef AKSHARA_TRIALS_HH
#define AKSHARA_TRIALS_HH

#include "host/core.hh"
#include "host/options.hh"

#ifndef AKSHARA_NO_TRIALS
#include "host/shared/memory.hh"
#endif

namespace akshara
{

struct Run;

#ifdef AKSHARA_NO_TRIALS

struct Trials {
    static ak_rules choose_corrections(const Run &, const ak_syllable *) { return 0; }
    static void choose_borrowing(const Run &) {}
    static bool can_drop_circle(const Run &) { return false; }
};

#else

// One for each plan. Any number of threads may use it.
class Trials
{
public:
    // The corrections that apply to a syllable, before it is reordered. The answer rests only on
    // the plan, the rules and the syllable's glyphs: never on the font's size, variations or
    // functions, nor on what was shaped before. If memory runs out, the run's buffer says so.
    ak_rules choose_corrections(const Run &run, const ak_syllable *syllable);

    // For a plan whose Borrowing has choices: settles what each syllable borrows, before locl is
    // applied. The same holds for this answer.
    void choose_borrowing(const Run &run);

    // Whether the run's first syllable, which continues one in the context, reads without its
    // circle.
    bool can_drop_circle(const Run &run);

private:
    friend class TrialShaper;

    MemoryOwner *owner_for(hb_face_t *face);
    uint64_t signature(const hb_ot_shape_plan_t *plan);
    template <typename Trial>
    uint64_t verdict_on(const Run &run, const ak_syllable *syllable, uint64_t doubts, Trial trial);

    Atomic<uint32_t> signature_halves[2];
    MemoryOwner face_memory;           // Only that of the face's first plan is used,
    Atomic<MemoryOwner *> first_plans; // which is this.
};

#endif

} // namespace akshara

#endif
