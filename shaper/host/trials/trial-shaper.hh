// Shapes single syllables aside, under the rules that shaper/corrections asks for.
#ifndef AKSHARA_TRIAL_SHAPER_HH
#define AKSHARA_TRIAL_SHAPER_HH

#include "face-memory.hh"
#include "host/call.hh"
#include "host/shared/pipeline.hh"

extern "C" {
#include "corrections/corrections.h"
}

namespace akshara
{

// Good for one syllable's trial.
class TrialShaper : public co_shaper
{
public:
    // `filters` are the plan's, or null.
    TrialShaper(FaceMemory *memory, const hb_ot_shape_plan_t *plan, Filters *filters);
    TrialShaper(const TrialShaper &) = delete;
    TrialShaper &operator=(const TrialShaper &) = delete;

    // The glyphs that letters from CO_FIRST_GLYPH_ID on stand for. `after_locl` if they have been
    // through the lookups before the initial reordering.
    void set_syllable(const hb_glyph_info_t *infos, bool after_locl)
    {
        syllable = infos;
        starts_after_locl = after_locl;
    }

private:
    void draw(const sy_letter *letters, unsigned count, bool positioned, sy_drawing *drawing);
    Key key_for(const sy_letter *letters, unsigned count, bool positioned) const;
    hb_glyph_info_t info_for(const sy_letter &letter);
    bool fill(const sy_letter *letters, unsigned count);
    void shape(const sy_letter *letters, bool positioned);
    void read(sy_drawing *drawing) const;

    FaceMemory *memory;
    hb_ot_shape_plan_t *plan;
    const pipeline::Stages stages;
    Filters *filters;
    const hb_glyph_info_t *syllable = nullptr;
    bool starts_after_locl = false;
    Call call = {};
};

} // namespace akshara

#endif
