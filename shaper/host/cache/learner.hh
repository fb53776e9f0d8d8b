// Shapes one piece of text by itself, to make the entry for it.
#ifndef AKSHARA_LEARNER_HH
#define AKSHARA_LEARNER_HH

#include "entry.hh"
#include "host/call.hh"
#include "schedule.hh"

namespace akshara
{

// Good for one piece.
class Learner
{
public:
    // `scratch` is a buffer to work in, with the plan's filters.
    Learner(hb_ot_shape_plan_t *plan, const Schedule &schedule, hb_font_t *font,
            hb_buffer_t *scratch, EntrySpace *space);

    Entry &learn(const Piece &piece);

private:
    bool fill(const Piece &piece);
    void shape(const Piece &piece);
    bool apply(Lookups lookups);
    static bool admit(void *learner, const Lookup &lookup, bool changed);
    void inspect();
    void inspect_ligatures();
    void record_mappings(const Piece &piece);
    void record_glyphs();

    hb_ot_shape_plan_t *plan;
    const Schedule &schedule;
    hb_font_t *font;
    hb_buffer_t *buffer;
    Entry &entry;
    Dependencies dependencies;
    bool shared = false;      // Whether the lookups in hand are the schedule's shared ones.
    unsigned lead_length = 0; // Of the characters that stand in for the text before.
    unsigned last_serial = 0;
};

} // namespace akshara

#endif
