// How far a lookup can look, read from the font's bytes, since HarfBuzz keeps its rules private.
// Where a lookup is of an unknown form, or too large to read, the answer is yes.
#ifndef AKSHARA_LOOKUP_REACH_HH
#define AKSHARA_LOOKUP_REACH_HH

#include "lookups.hh"

namespace akshara
{

// All the flags of the GSUB lookups that pass over base glyphs; zero if there are none.
unsigned flags_beside_ignoring_bases(hb_face_t *face);

// Whether a GSUB lookup, or one that it calls, passes over base glyphs.
bool nests_ignoring_bases(hb_face_t *face, unsigned index);

// Whether a lookup, or one that it calls, can start at this base glyph, match it, pass over it, or
// act differently before it than at the end of the text.
bool sees_glyph(hb_face_t *face, Table table, unsigned index, hb_codepoint_t glyph);

// The same for a GPOS lookup that is applied at `start`. It counts down `reads`, and says yes when
// they run out.
bool sees_glyph_from(hb_face_t *face, unsigned index, hb_codepoint_t glyph, hb_codepoint_t start,
                     int *reads);

} // namespace akshara

#endif
