// Every difference between the versions of HarfBuzz that matters to Akshara.
#ifndef AKSHARA_COMPAT_HH
#define AKSHARA_COMPAT_HH

#include "hb-ot-shaper.hh"

namespace akshara::compat
{

// HB_TAG_NONE where the font has no script at all; old hosts say NO_SCRIPT_INDEX.
inline hb_tag_t script_tag(hb_tag_t chosen)
{
    return chosen == HB_OT_LAYOUT_NO_SCRIPT_INDEX ? HB_TAG_NONE : chosen;
}

// The glyph that the normaliser found for a character. The field's name varies, its place does not.
inline hb_codepoint_t nominal_glyph(const hb_glyph_info_t &info)
{
    return info.var1.u32;
}

inline void clear_continuation(hb_glyph_info_t *info)
{
    info->var2.u16[0] &= ~static_cast<unsigned>(UPROPS_MASK_CONTINUATION);
}

// How far back the glyph is to which GPOS attached this mark, or zero.
inline unsigned distance_to_base(const hb_glyph_position_t &position)
{
    constexpr unsigned attached_as_mark = 1;
    bool attached = position.var.u8[2] == attached_as_mark && position.var.i16[0] < 0;
    return attached ? -position.var.i16[0] : 0;
}

// The face that HarfBuzz's own font functions read; it heads their data in every version.
inline const hb_ot_face_t *face_of_ot_functions(const hb_font_t *font)
{
    return *static_cast<const hb_ot_face_t *const *>(font->user_data);
}

// Where these are given to HarfBuzz's lookups, the types are complete only in lookups.cc.
#ifdef HB_OT_LAYOUT_GSUBGPOS_HH

using Context = OT::hb_ot_apply_context_t;
using Accelerator = OT::hb_ot_layout_lookup_accelerator_t;

// Null if memory ran out.
template <typename Table> const Accelerator *accelerator(const Table &table, unsigned index)
{
#if HB_VERSION_ATLEAST(7, 0, 0)
    return table.get_accel(index);
#else
    return index < table.lookup_count ? &table.accels[index] : nullptr;
#endif
}

template <typename Table>
Context context(unsigned table_index, [[maybe_unused]] const Table &table, hb_font_t *font,
                hb_buffer_t *buffer)
{
#if HB_VERSION_ATLEAST(11, 0, 0)
    auto *variations = reinterpret_cast<OT::hb_scalar_cache_t *>(font->data.ot.get());
    return {table_index, font, buffer, table.get_blob(), variations};
#elif HB_VERSION_ATLEAST(8, 0, 0)
    return {table_index, font, buffer, table.get_blob()};
#else
    return {table_index, font, buffer};
#endif
}

inline bool may_apply(const Accelerator &lookup, const Context &context)
{
#if HB_VERSION_ATLEAST(11, 0, 0)
    return lookup.digest.may_intersect(context.buffer->digest);
#else
    return lookup.digest.may_have(context.digest);
#endif
}

// Applies a lookup at the buffer's cursor.
inline bool apply_here(const Accelerator &lookup, [[maybe_unused]] unsigned subtables,
                       Context *context)
{
#if HB_VERSION_ATLEAST(7, 0, 0) && !HB_VERSION_ATLEAST(12, 0, 0)
    return lookup.apply(context, subtables, false);
#else
    return lookup.apply(context, false);
#endif
}

#endif

// Newer hosts keep the summary of a buffer's glyphs with the buffer, not with the context.
inline void refresh_digest([[maybe_unused]] hb_buffer_t *buffer)
{
#if HB_VERSION_ATLEAST(11, 0, 0)
    buffer->update_digest();
#endif
}

// Whether GPOS lookups heed the syllable tags, as they do by mistake in old hosts.
constexpr bool positioning_sees_syllables = !HB_VERSION_ATLEAST(10, 0, 0);

} // namespace akshara::compat

#endif
