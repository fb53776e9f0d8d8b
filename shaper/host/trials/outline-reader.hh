// Traces the outlines of a face's glyphs.
#ifndef AKSHARA_OUTLINE_READER_HH
#define AKSHARA_OUTLINE_READER_HH

#include "hb.hh"

extern "C" {
#include "symptoms/symptoms.h"
}

namespace akshara
{

// With HarfBuzz's own functions, whereas hb_font_create() may take FreeType's.
hb_font_t *create_unscaled_font(hb_face_t *face);

// If HarfBuzz has no memory for a table, it goes on without that table for as long as the face
// lives, and tells nobody. So outlines are read through a private copy of the face: a failure
// then spoils nothing of the application's, and a new copy can tell it from a blank glyph.
class OutlineReader
{
public:
    // The font is an unscaled one on the application's face.
    explicit OutlineReader(hb_font_t *font) : font(font) {}
    ~OutlineReader();
    OutlineReader(const OutlineReader &) = delete;
    OutlineReader &operator=(const OutlineReader &) = delete;

    // The caller frees the result. Null if memory ran out.
    sy_tracing *trace(hb_codepoint_t glyph);

private:
    hb_blob_t *reference_table(hb_tag_t tag);
    bool open_copy();
    sy_tracing *trace_once(hb_codepoint_t glyph);

    // A face may copy a table each time that it is asked, as Qt's does, so it is asked only once.
    struct Table {
        hb_tag_t tag;
        hb_blob_t *blob;
    } tables[16] = {};
    hb_font_t *font;
    hb_font_t *copy = nullptr;
    hb_draw_funcs_t *pen = nullptr;
    bool copy_is_sound = false;
};

} // namespace akshara

#endif
