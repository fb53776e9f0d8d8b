// HarfBuzz's lookups, one by one. HarfBuzz applies them; this only chooses which, and where.
#ifndef AKSHARA_LOOKUPS_HH
#define AKSHARA_LOOKUPS_HH

#include "host/map.hh"

namespace akshara
{

// Whether the lookup can start at this glyph.
bool covers(hb_face_t *face, Table table, const Lookup &lookup, hb_codepoint_t glyph);

// Whether what a GSUB lookup does to one syllable can depend on another.
bool crosses_syllables(hb_face_t *face, const Lookup &lookup);

// Whether any GSUB lookup of the face passes over base glyphs.
bool has_lookup_that_skips_bases(hb_face_t *face);

bool runs_backwards(hb_face_t *face, const Lookup &lookup);

// False if memory ran out for one of the lookups, so that HarfBuzz would pass it over for now.
bool are_loaded(hb_face_t *face, Table table, Lookups lookups);

// Asked before each lookup that may match, whether to apply it. `changed` says whether the last
// lookup that was applied changed the buffer.
using Gate = bool (*)(void *data, const Lookup &lookup, bool changed);

// Applies those of the GSUB lookups that the gate admits, or all if it is null.
// Returns whether one of them matched.
bool substitute(hb_font_t *font, hb_buffer_t *buffer, Lookups lookups, Gate gate, void *data);

// Some GSUB lookups, and the hook of stages.hh that follows them.
struct Stage {
    Lookups lookups;
    hb_ot_map_t::pause_func_t pause;
};
void substitute(const hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer,
                hb_array_t<const Stage> stages);

// For a buffer that has filters: applies each GPOS lookup at the glyphs where it can start.
void position_filtered(hb_font_t *font, hb_buffer_t *buffer);

} // namespace akshara

#endif
