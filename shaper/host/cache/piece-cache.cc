#include "piece-cache.hh"

#include "hb-ot.h"

#include "assembler.hh"
#include "host/compat.hh"
#include "host/services.hh"
#include "host/stages.hh"

namespace akshara
{
namespace
{

// Beside its tables, a cache holds its spare buffer and a byte for each lookup.
constexpr size_t fixed_cache_size = sizeof(PieceCache) + Scratch::most_bytes + 1024;

// HarfBuzz's own font functions are one static object, which has no name outside its file. So a
// font is given them, to learn their address.
hb_font_funcs_t *find_ot_functions()
{
#ifdef HB_NO_OT_FONT
    return nullptr;
#else
    hb_font_t *font = hb_font_create_sub_font(hb_font_get_empty());
    hb_ot_font_set_funcs(font);
    hb_font_funcs_t *functions = font->klass != hb_font_funcs_get_empty() ? font->klass : nullptr;
    hb_font_destroy(font);
    return functions;
#endif
}

} // namespace

PieceCache::PieceCache(const hb_ot_shape_plan_t *plan, hb_face_t *face, size_t limit)
    : budget(limit, false), has_room(budget.take(fixed_cache_size)), schedule(plan, face),
      default_unicode(hb_unicode_funcs_get_default()), ot_functions(find_ot_functions()),
      usual_glyphs(Plan::of(plan)->core.script->block), pieces(&budget),
      shared_filter(face, gsub, schedule.shared, &budget),
      gpos_filter(face, gpos, Map::lookups(plan->map, gpos), &budget)
{
    for (const Lookup &lookup : schedule.shared)
        if (schedule.crosses(lookup))
            crossing |= shared_filter.bit(lookup);
}

PieceCache::~PieceCache()
{
    hb_buffer_destroy(spare_buffer.get());
}

// hb_shape_plan_execute() may be given a buffer that has used up its allowance of operations.
bool PieceCache::can_serve(hb_buffer_t *buffer)
{
    constexpr int allowance = 1024;
    return buffer->props.direction == HB_DIRECTION_LTR && buffer->successful &&
           !buffer->messaging() &&
           buffer->max_ops / allowance >= static_cast<int64_t>(buffer->len) &&
           buffer->cluster_level <= HB_BUFFER_CLUSTER_LEVEL_MONOTONE_CHARACTERS &&
           !(buffer->flags & HB_BUFFER_FLAG_PRODUCE_UNSAFE_TO_CONCAT) &&
           ak_starts_piece(buffer->info[0].codepoint);
}

// A full table is stale if it no longer pays for its misses, or has refused more than it holds.
bool PieceCache::should_start_afresh(const Credit &credit) const
{
    constexpr unsigned few = 32;
    return !has_room || (pieces.refused() > few && credit.available() <= 0) ||
           pieces.refused() > pieces.count() + few;
}

// Any other font functions may give another answer at any time, so they are asked every time. A
// sub-font that has none for glyphs passes the question to its parent.
bool PieceCache::uses_own_cmap(hb_font_t *font) const
{
    const hb_ot_face_t *tables = &font->face->table;
    while (font->parent && !font->has_nominal_glyph_func_set() &&
           !font->has_nominal_glyphs_func_set())
        font = font->parent;
    return font->klass == ot_functions && compat::face_of_ot_functions(font) == tables;
}

// Each is skipped unless it can start at a glyph that the text has by then. If none matched in any
// piece alone, then only one that crosses syllables can be the first to match here.
void PieceCache::apply_shared_lookups(hb_font_t *font, hb_buffer_t *buffer, bool met_in_pieces)
{
    struct State {
        LookupFilter *filter;
        hb_buffer_t *buffer;
        LookupFilter::Set wanted;
    } state = {&shared_filter, buffer, shared_filter.anywhere_in(buffer)};
    if (!met_in_pieces)
        state.wanted &= crossing;
    const Gate gate = [](void *data, const Lookup &lookup, bool changed) {
        auto *own = static_cast<State *>(data);
        if (changed)
            own->wanted = own->filter->anywhere_in(own->buffer);
        return (own->wanted & own->filter->bit(lookup)) != 0;
    };
    if (LookupFilter::any(state.wanted))
        substitute(font, buffer, schedule.shared, gate, &state);
}

bool PieceCache::shape(hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer, bool spaced,
                       Credit *credit)
{
    // NOLINTNEXTLINE(clang-analyzer-deadcode.DeadStores): only newer hosts need it.
    const int allowance = buffer->max_ops;
    if (!has_room || !schedule.cacheable)
        return false;
    Assembler assembler(this, plan, font, buffer, spaced, credit);
    if (!assembler.assemble())
        return false;

    pipeline::assume_prepared(buffer);
    begin_syllables(Run(plan, font, buffer));
    if (schedule.shared.length)
        apply_shared_lookups(font, buffer, assembler.meets_shared());
    finish_syllables(plan, font, buffer);
    buffer->akshara.filter = &gpos_filter;
    pipeline::finish(plan, font, buffer);
    buffer->akshara.filter = nullptr;
    finish_call(buffer, allowance);
    return true;
}

} // namespace akshara
