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

// What the rule default-features does for a plan: a bit for each ak_feature that the default
// language system's replaces, although the language has its own, and these.
enum Borrowing : uint32_t {
    borrows_what_it_lacks = 1U << AK_FEATURE_COUNT,
    borrows_before_locl = 2U << AK_FEATURE_COUNT // The borrowed features know only plain letters.
};

#ifdef AKSHARA_NO_TRIALS

struct Trials {
    static ak_rules choose_corrections(const Run &, const ak_syllable *) { return 0; }
    static bool tag_draws_better(hb_face_t *, const hb_segment_properties_t &,
                                 const hb_segment_properties_t &)
    {
        return false;
    }
    static uint32_t borrowing_for(hb_face_t *, const hb_segment_properties_t &,
                                  const hb_segment_properties_t &)
    {
        return 0;
    }
};

#else

// One for each plan. Any number of threads may use it.
class Trials
{
public:
    Trials();

    // The corrections that apply to a syllable, before it is reordered. The answer rests only on
    // the plan, the rules and the syllable's glyphs: never on the font's size, variations or
    // functions, nor on what was shaped before. If memory runs out, the run's buffer says so.
    ak_rules choose_corrections(const Run &run, const ak_syllable *syllable);

    // Whether the face draws common conjuncts better with the second properties than the first.
    static bool tag_draws_better(hb_face_t *face, const hb_segment_properties_t &first,
                                 const hb_segment_properties_t &second);

    // The Borrowing that the first properties need, given the second for the default language.
    static uint32_t borrowing_for(hb_face_t *face, const hb_segment_properties_t &language,
                                  const hb_segment_properties_t &standard);

private:
    friend class TrialShaper;

    MemoryOwner *owner_for(hb_face_t *face);
    ak_rules verdict_on(const Run &run, const ak_syllable *syllable, ak_rules doubtful);

    const size_t plan_number; // No other plan has it, so it can stand for this one in a key.
    MemoryOwner face_memory;  // Only that of the face's first plan is used,
    Atomic<MemoryOwner *> first_plans; // which is this.
};

#endif

} // namespace akshara

#endif
