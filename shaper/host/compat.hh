// Every difference between the versions of HarfBuzz that matters to Akshara.
#ifndef AKSHARA_COMPAT_HH
#define AKSHARA_COMPAT_HH

#include "hb-ot-shaper.hh"

namespace akshara
{
namespace compat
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

inline bool is_hidden(const hb_glyph_info_t &info)
{
    return info.var2.u16[0] & UPROPS_MASK_HIDDEN;
}

inline void set_hidden(hb_glyph_info_t *info, bool hidden)
{
    info->var2.u16[0] &= ~static_cast<unsigned>(UPROPS_MASK_HIDDEN);
    info->var2.u16[0] |= hidden ? static_cast<unsigned>(UPROPS_MASK_HIDDEN) : 0;
}

// Ligatures have the numbers 1 to 7, in the top three bits of their byte.
constexpr unsigned ligature_numbers = 7;

inline void renumber_ligature(hb_glyph_info_t *info, unsigned earlier_ligatures)
{
    if (unsigned number = _hb_glyph_info_get_lig_id(info)) {
        number = (number - 1 + earlier_ligatures) % ligature_numbers + 1;
        info->var1.u8[2] = number << 5 | (info->var1.u8[2] & 0x1F);
    }
}

// How far back the glyph is to which GPOS attached this mark, or zero.
inline unsigned distance_to_base(const hb_glyph_position_t &position)
{
    constexpr unsigned attached_as_mark = 1;
    bool attached = position.var.u8[2] == attached_as_mark && position.var.i16[0] < 0;
    return attached ? -position.var.i16[0] : 0;
}

// After positioning, which forgets the base but not the kind of attachment.
inline bool was_attached(const hb_glyph_position_t &position)
{
    return position.var.u8[2] == 1;
}

inline void set_distance_to_base(hb_glyph_position_t *position, unsigned distance)
{
    position->var.i16[0] = static_cast<int16_t>(-static_cast<int>(distance));
}

// The face that HarfBuzz's own font functions read. It is the first field of their private data.
inline const hb_ot_face_t *face_of_ot_functions(const hb_font_t *font)
{
    return *static_cast<const hb_ot_face_t *const *>(font->user_data);
}

// The rest come in sets of overloads, one for each kind of HarfBuzz. Of those that compile, the one
// with the highest hb_priority is taken.

// A lookup's accelerator; null if memory ran out. Newer hosts make them on demand.
template <typename Table>
auto accelerator(const Table &table, unsigned index, hb_priority<1>) -> decltype(table.get_accel(0))
{
    return table.get_accel(index);
}
template <typename Table>
auto accelerator(const Table &table, unsigned index, hb_priority<0>) -> decltype(&table.accels[0])
{
    return index < table.lookup_count ? &table.accels[index] : nullptr;
}

// In newer hosts, the context in which lookups apply holds a reference to the table's blob, and
// threads would contend for that blob's reference count. This copy of the blob has none. A table
// for which memory ran out has no blob.
struct UncountedBlob : hb_blob_t {
    explicit UncountedBlob(const hb_blob_t *blob) : hb_blob_t()
    {
        data = blob ? blob->data : nullptr;
        length = blob ? blob->length : 0;
    }
};

// The context in which lookups apply.
template <typename Context, typename Cache = decltype(Context::var_store_cache)>
auto context(unsigned which, hb_blob_t *table, hb_font_t *font, hb_buffer_t *buffer, hb_priority<2>)
    -> decltype(Context(which, font, buffer, table, Cache()))
{
    auto *variations = const_cast<hb_ot_font_data_t *>(font->data.ot.get());
    return {which, font, buffer, table, reinterpret_cast<Cache>(variations)};
}
template <typename Context>
auto context(unsigned which, hb_blob_t *table, hb_font_t *font, hb_buffer_t *buffer, hb_priority<1>)
    -> decltype(Context(which, font, buffer, table))
{
    return {which, font, buffer, table};
}
// A context points into itself. Returned in braces and bound to a reference, it is never copied.
template <typename Context>
Context context(unsigned which, hb_blob_t *, hb_font_t *font, hb_buffer_t *buffer, hb_priority<0>)
{
    return {which, font, buffer};
}

// Newer hosts keep the digest of a buffer's glyphs with the buffer, not with the context.
template <typename Buffer>
auto refresh_digest(Buffer *buffer, hb_priority<1>) -> decltype(buffer->update_digest())
{
    buffer->update_digest();
}
template <typename Buffer> void refresh_digest(Buffer *, hb_priority<0>) {}

template <typename Context>
auto refresh_digest(Context *context, hb_priority<2>) -> decltype(void(context->buffer->digest()))
{
    context->digest = context->buffer->digest();
}
template <typename Context>
auto refresh_digest(Context *context, hb_priority<1>) -> decltype(context->buffer->update_digest())
{
    context->buffer->update_digest();
}

template <typename Context>
auto digest(const Context &context, hb_priority<1>) -> decltype((context.digest))
{
    return context.digest;
}
template <typename Context>
auto digest(const Context &context, hb_priority<0>) -> decltype((context.buffer->digest))
{
    return context.buffer->digest;
}

template <typename Digest>
auto may_intersect(const Digest &a, const Digest &b, hb_priority<1>) -> decltype(a.may_intersect(b))
{
    return a.may_intersect(b);
}
template <typename Digest> bool may_intersect(const Digest &a, const Digest &b, hb_priority<0>)
{
    return a.may_have(b);
}

// Applies a lookup at the buffer's cursor.
template <typename Accelerator, typename Context>
auto apply_here(const Accelerator &lookup, unsigned subtables, Context *context, hb_priority<1>)
    -> decltype(lookup.apply(context, subtables, false))
{
    return lookup.apply(context, subtables, false);
}
template <typename Accelerator, typename Context>
bool apply_here(const Accelerator &lookup, unsigned, Context *context, hb_priority<0>)
{
    return lookup.apply(context, false);
}

// Whether GPOS lookups heed the syllable tags, as they do by mistake in old hosts.
constexpr bool positioning_sees_syllables = !HB_VERSION_ATLEAST(10, 2, 0);

} // namespace compat
} // namespace akshara

#endif
