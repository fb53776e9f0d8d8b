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
      own_filters(plan, face, &budget)
{
    for (const Lookup &lookup : schedule.shared)
        if (schedule.crosses(lookup))
            crossing |= own_filters.substitution.bit(lookup);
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

// If none matched in any piece alone, only one that crosses syllables can be the first to match
// here.
void PieceCache::apply_shared_lookups(hb_font_t *font, hb_buffer_t *buffer, bool met_in_pieces)
{
    Lookups lookups = schedule.shared;
    if (!met_in_pieces) {
        const LookupFilter::Set wanted = crossing & own_filters.substitution.anywhere_in(buffer);
        while (lookups.length && !(wanted & own_filters.substitution.bit(lookups.arrayZ[0])))
            lookups = lookups.sub_array(wanted ? 1 : lookups.length);
    }
    substitute(font, buffer, lookups, nullptr, nullptr);
}

bool PieceCache::shape(hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer,
                       Features features, Credit *credit)
{
    // NOLINTNEXTLINE(clang-analyzer-deadcode.DeadStores): only newer hosts need it.
    const int allowance = buffer->max_ops;
    Assembler assembler(this, plan, font, buffer, features, credit);
    if (!assembler.assemble())
        return false;

    pipeline::assume_prepared(buffer);
    begin_syllables(Run(plan, font, buffer));
    if (schedule.shared.length)
        apply_shared_lookups(font, buffer, assembler.meets_shared());
    finish_syllables(plan, font, buffer);
    pipeline::finish(plan, font, buffer);
    finish_call(buffer, allowance);
    return true;
}

} // namespace akshara
