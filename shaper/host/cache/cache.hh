// Remembers what the Indic features make of each syllable, for all who share a plan.
// docs/cache.md says why the result is exactly that of shaping without it.
#ifndef AKSHARA_CACHE_HH
#define AKSHARA_CACHE_HH

#include "cache/entry-table.hh"
#include "cache/lookup-filter.hh"
#include "cache/schedule.hh"

namespace akshara
{

class Cache
{
public:
    // Null if memory ran out or the limit leaves no room.
    static Cache *create(const hb_ot_shape_plan_t *plan, hb_face_t *face, size_t limit);
    static void destroy(Cache *cache);

    // False, with the text as it was, where the result might not be exact.
    bool shape(hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer);

    size_t bytes() const { return budget.used(); }

private:
    friend class Assembler;

    Cache(const hb_ot_shape_plan_t *plan, hb_face_t *face, size_t limit);
    ~Cache();

    bool can_serve(hb_buffer_t *buffer) const;
    bool uses_own_cmap(const hb_font_t *font) const;
    void apply_shared_lookups(hb_font_t *font, hb_buffer_t *buffer);

    Budget budget;
    Schedule schedule;
    hb_unicode_funcs_t *default_unicode;
    hb_font_funcs_t *ot_functions;
    EntryTable entries;
    LookupFilter shared_filter;
    LookupFilter gpos_filter;
    std::atomic<hb_buffer_t *> spare_buffer{nullptr}; // For whoever next has to learn.
};

} // namespace akshara

#endif
