// Which of the lookups that see the whole run can tell a space from the end of the text. Where none
// of them can start, the words are independent of each other.
#ifndef AKSHARA_SPACES_HH
#define AKSHARA_SPACES_HH

#include "hb-ot-shape.hh"

#include "cache/lookup-filter.hh"

namespace akshara
{

class Spaces
{
public:
    // Reads the lookups the first time. `font` must have HarfBuzz's own functions. False if words
    // can never be told apart in this plan.
    bool survey(const hb_ot_shape_plan_t *plan, hb_font_t *font, const LookupFilter &shared,
                const LookupFilter &positioning);

    hb_codepoint_t glyph() const { return space.load(std::memory_order_relaxed); }
    LookupFilter::Set seen_by(Table table) const
    {
        return seeing[table].load(std::memory_order_relaxed);
    }

private:
    // Threads that survey at once find the same.
    std::atomic<bool> surveyed{false};
    std::atomic<hb_codepoint_t> space{0};
    std::atomic<LookupFilter::Set> seeing[2] = {};
};

} // namespace akshara

#endif
