// The core, as C++ sees it.
#ifndef AKSHARA_CORE_HH
#define AKSHARA_CORE_HH

#include "hb-ot-layout.hh"

extern "C" {
#include "core/core.h"
#include "core/forms.h"
}

namespace akshara
{

// The core works in HarfBuzz's buffer, on the fields that HarfBuzz leaves to its shapers.
static_assert(sizeof(ak_glyph) == sizeof(hb_glyph_info_t), "");
static_assert(offsetof(ak_glyph, id) == offsetof(hb_glyph_info_t, codepoint), "");
static_assert(offsetof(ak_glyph, mask) == offsetof(hb_glyph_info_t, mask), "");
static_assert(offsetof(ak_glyph, cluster) == offsetof(hb_glyph_info_t, cluster), "");
static_assert(offsetof(ak_glyph, history) == offsetof(hb_glyph_info_t, var1.u16[0]), "");
static_assert(offsetof(ak_glyph, syllable) == offsetof(hb_glyph_info_t, var1.u8[3]), "");
static_assert(offsetof(ak_glyph, kind) == offsetof(hb_glyph_info_t, var2.u8[2]), "");
static_assert(unsigned{AK_LIGATED} == HB_OT_LAYOUT_GLYPH_PROPS_LIGATED, "");
static_assert(unsigned{AK_MULTIPLIED} == HB_OT_LAYOUT_GLYPH_PROPS_MULTIPLIED, "");
static_assert(unsigned{AK_DRAWN_AS_MARK} == HB_OT_LAYOUT_GLYPH_PROPS_MARK, "");

// HarfBuzz's numbers for the two tables.
enum Table {
    gsub,
    gpos
};

inline ak_glyph *as_glyphs(hb_glyph_info_t *info)
{
    return reinterpret_cast<ak_glyph *>(info);
}

inline const ak_glyph *as_glyphs(const hb_glyph_info_t *info)
{
    return reinterpret_cast<const ak_glyph *>(info);
}

} // namespace akshara

#endif
