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
    Spaces(hb_face_t *face, Budget *budget) : face(face), verdicts(budget) {}

    // Reads the lookups the first time. `font` must have HarfBuzz's own functions. False if words
    // can never be told apart in this plan.
    bool survey(const hb_ot_shape_plan_t *plan, hb_font_t *font, const LookupFilter &shared,
                const LookupFilter &positioning);

    hb_codepoint_t glyph() const { return space.load(std::memory_order_relaxed); }

    // Whether one of these shared lookups sees a space.
    bool substitution_sees(LookupFilter::Set lookups) const
    {
        return lookups & seeing[gsub].load(std::memory_order_relaxed);
    }
    // Whether a GPOS lookup does, from where it can start in these glyphs.
    bool positioning_sees(const hb_buffer_t *buffer, LookupFilter &positioning);

private:
    bool is_seen_from(hb_codepoint_t start, const LookupFilter &positioning,
                      LookupFilter::Set suspects);

    hb_face_t *face;
    GlyphNotes verdicts; // Of is_seen_from().

    // Threads that survey at once find the same.
    std::atomic<bool> surveyed{false};
    std::atomic<hb_codepoint_t> space{0};
    std::atomic<LookupFilter::Set> seeing[2] = {};
};

} // namespace akshara

#endif
