#include "outline-reader.hh"

#include "hb-font.hh"
#include "hb-ot.h"

namespace akshara
{

hb_font_t *create_unscaled_font(hb_face_t *face)
{
    hb_font_t *font = hb_font_create_sub_font(hb_font_get_empty());
    if (font == hb_font_get_empty())
        return font;
    // As hb_font_set_face() would, which newer hosts deprecate and HB_LEAN leaves out.
    hb_face_make_immutable(face);
    font->face = hb_face_reference(face);
    const int em = static_cast<int>(face->get_upem());
    hb_font_set_scale(font, em + 1, em + 1); // The same scale as before would be no change.
    hb_font_set_scale(font, em, em);
    hb_font_set_funcs(font, nullptr, nullptr, nullptr);
    hb_ot_font_set_funcs(font);
    return font;
}

#ifdef HB_NO_DRAW

OutlineReader::~OutlineReader() {}

// Every glyph is blank, as in a face that has no outlines.
sy_tracing *OutlineReader::trace(hb_codepoint_t)
{
    return static_cast<sy_tracing *>(hb_calloc(1, sizeof(sy_ink)));
}

#else

OutlineReader::~OutlineReader()
{
    hb_font_destroy(copy);
    hb_draw_funcs_destroy(pen);
    for (const Table &table : tables)
        hb_blob_destroy(table.blob);
}

// An empty table is not kept, since it may be so for want of memory.
hb_blob_t *OutlineReader::reference_table(hb_tag_t tag)
{
    for (Table &table : tables) {
        if (!table.blob || !table.blob->length) {
            hb_blob_destroy(table.blob);
            table = {tag, hb_face_reference_table(font->face, tag)};
        }
        if (table.tag == tag)
            return hb_blob_reference(table.blob);
    }
    return hb_face_reference_table(font->face, tag);
}

bool OutlineReader::open_copy()
{
    const hb_reference_table_func_t table_of = [](hb_face_t *, hb_tag_t tag, void *self) {
        return static_cast<OutlineReader *>(self)->reference_table(tag);
    };
    hb_face_t *face = hb_face_create_for_tables(table_of, this, nullptr);
    if (face == hb_face_get_empty())
        return false;
    hb_face_set_upem(face, font->face->get_upem());
    hb_face_set_glyph_count(face, font->face->get_num_glyphs());
    hb_font_destroy(copy);
    copy = create_unscaled_font(face);
    hb_face_destroy(face);
    if (!pen) {
        pen = hb_draw_funcs_create();
        hb_draw_funcs_set_line_to_func(pen, sy_line_to, nullptr, nullptr);
        hb_draw_funcs_set_cubic_to_func(pen, sy_cubic_to, nullptr, nullptr);
    }
    // The pen that HarfBuzz returns for want of memory is immutable.
    return copy != hb_font_get_empty() && copy->klass != hb_font_funcs_get_empty() &&
           !hb_draw_funcs_is_immutable(pen);
}

sy_tracing *OutlineReader::trace_once(hb_codepoint_t glyph)
{
    // The most elaborate glyphs of text fonts have about half as many.
    constexpr unsigned most_edges = 2500;
    auto *tracing = static_cast<sy_tracing *>(hb_malloc(sizeof(sy_tracing)));
    if (!tracing)
        return nullptr;
    sy_start_tracing(tracing, copy->x_scale, copy->y_scale, most_edges);
    sy_draw_glyph(copy, glyph, pen, tracing);
    sy_finish_tracing(tracing);
    return tracing;
}

// A glyph counts as blank only if it is so in a fresh copy too, since a face that has once lacked
// memory may draw nothing ever after. The first glyph also shows whether the copy has the metrics,
// without which outlines shift.
sy_tracing *OutlineReader::trace(hb_codepoint_t glyph)
{
    sy_tracing *tracing = copy || open_copy() ? trace_once(glyph) : nullptr;
    if (!tracing)
        return nullptr;
    const bool was_sound = copy_is_sound;
    copy_is_sound = true;
    if ((tracing->ink.area || tracing->ink.unknown) &&
        (was_sound || copy->get_glyph_h_advance(glyph) == font->get_glyph_h_advance(glyph)))
        return tracing;
    hb_free(tracing);
    return open_copy() ? trace_once(glyph) : nullptr;
}

#endif

} // namespace akshara
