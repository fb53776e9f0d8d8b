// Remembers what the Indic features make of each piece of text, for all who share a plan.
// docs/cache.md says why the result is exactly that of shaping without it.
#ifndef AKSHARA_PIECE_CACHE_HH
#define AKSHARA_PIECE_CACHE_HH

#include "credit.hh"
#include "host/shared/entry-table.hh"
#include "host/shared/lookup-filter.hh"
#include "host/spacing.hh"
#include "schedule.hh"
#include "usual-glyphs.hh"

namespace akshara
{

class PieceCache : public Memory
{
public:
    PieceCache(const hb_ot_shape_plan_t *plan, hb_face_t *face, size_t limit);
    ~PieceCache();

    // Null where they might change a result.
    Filters *filters() { return has_room && schedule.cacheable ? &own_filters : nullptr; }

    static bool can_serve(hb_buffer_t *buffer);
    // False, with the text as it was, where the result might not be exact.
    bool shape(hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer, Features features,
               Credit *credit);

    // Whether it is full of what the text no longer needs, or has had no room from the start.
    bool should_start_afresh(const Credit &credit) const;
    size_t size() const { return budget.used(); }

private:
    friend class Assembler;

    bool uses_own_cmap(hb_font_t *font) const;
    void apply_shared_lookups(hb_font_t *font, hb_buffer_t *buffer, bool met_in_pieces);

    Budget budget;
    const bool has_room;
    Schedule schedule;
    hb_unicode_funcs_t *default_unicode;
    hb_font_funcs_t *ot_functions;
    UsualGlyphs usual_glyphs;
    EntryTable pieces;
    LookupFilter::Set crossing = 0; // Those shared lookups that cross syllables.
    Filters own_filters;
    Atomic<hb_buffer_t *> spare_buffer; // To learn in.
};

} // namespace akshara

#endif
