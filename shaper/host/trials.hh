// Decides by the result which corrections stand: one must remove a symptom and add none.
#ifndef AKSHARA_TRIALS_HH
#define AKSHARA_TRIALS_HH

#include "services.hh"

namespace akshara
{

// For the run's syllable from `start` to `end`, before it is reordered. The answer rests only on
// the plan, the rules and the syllable's glyphs, and never on the font's size, variations or
// functions.
ak_rules corrections_that_stand(const Run &run, unsigned start, unsigned end, ak_rules doubtful);

// Whether the face draws common conjuncts better in the second plan than in the first.
bool draws_better(hb_face_t *face, const hb_segment_properties_t &first,
                  const hb_segment_properties_t &second);

} // namespace akshara

#endif
