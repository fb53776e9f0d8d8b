// Remembers what the Indic features make of each syllable, and what all shaping makes of each word,
// for all who share a plan. docs/cache.md says why the result is exactly that of shaping without
// it.
#ifndef AKSHARA_CACHE_HH
#define AKSHARA_CACHE_HH

#include "cache/entry-table.hh"
#include "cache/keeper.hh"
#include "cache/lookup-filter.hh"
#include "cache/schedule.hh"
#include "cache/spaces.hh"

namespace akshara
{

class Cache
{
public:
    // Null if memory ran out or the budget leaves no room.
    static Cache *create(Keeper *keeper, const hb_ot_shape_plan_t *plan, hb_face_t *face);
    static void destroy(Cache *cache);

    static bool can_serve(hb_buffer_t *buffer);
    // False, with the text as it was, where the result might not be exact.
    bool shape(hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer);

    // Whether it is full of what the text no longer needs.
    bool is_stale() const;

private:
    friend class Assembler;
    friend class WordRun;

    Cache(Keeper *keeper, const hb_ot_shape_plan_t *plan, hb_face_t *face);
    ~Cache();

    bool uses_own_cmap(const hb_font_t *font) const;
    // With `by_words`, it also fails unless each word came out as it would in any other text; the
    // text is then lost.
    bool shape_pieces(hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer,
                      bool by_words);
    bool apply_shared_lookups(hb_font_t *font, hb_buffer_t *buffer, bool by_words);

    Keeper *keeper;
    Schedule schedule;
    hb_unicode_funcs_t *default_unicode;
    hb_font_funcs_t *ot_functions;
    EntryTable pieces;
    EntryTable words;
    EntryTable styles;
    std::atomic<uint32_t> style_count{0};
    LookupFilter shared_filter;
    LookupFilter gpos_filter;
    Spaces spaces;
    std::atomic<hb_buffer_t *> spare_buffers[2] = {}; // For learning pieces, and words.
};

} // namespace akshara

#endif
