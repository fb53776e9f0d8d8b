// HarfBuzz's lookups, one by one. HarfBuzz applies them; this only chooses which, and where.
#ifndef AKSHARA_LOOKUPS_HH
#define AKSHARA_LOOKUPS_HH

#include "hb-ot-map.hh"

namespace akshara
{

enum Table {
    gsub,
    gpos
};

using Lookup = hb_ot_map_t::lookup_map_t;
using Lookups = hb_array_t<const Lookup>;

// The private parts of a plan's map.
struct Map {
    static Lookups lookups(const hb_ot_map_t &map, Table table) { return map.lookups[table]; }
    static hb_array_t<const hb_ot_map_t::stage_map_t> gsub_stages(const hb_ot_map_t &map)
    {
        return map.stages[gsub];
    }
};

// How many GSUB lookups come before the pause; `found` turns false if the map lacks it, as it may
// when memory has run out.
unsigned lookups_before(const hb_ot_map_t &map, hb_ot_map_t::pause_func_t pause, bool *found);

// Whether the lookup can start at this glyph.
bool covers(hb_face_t *face, Table table, const Lookup &lookup, hb_codepoint_t glyph);

// Whether what a GSUB lookup does to one syllable can depend on another.
bool crosses_syllables(hb_face_t *face, const Lookup &lookup, bool ignores_bases);

hb_bytes_t table_bytes(hb_face_t *face, Table table); // As HarfBuzz has sanitised them.
bool runs_backwards(hb_face_t *face, const Lookup &lookup);

// False if memory ran out for a GSUB lookup, so that HarfBuzz would pass it over for now.
bool is_loaded(hb_face_t *face, const Lookup &lookup);

// Asked before each lookup that may match; `changed` if the last one to be admitted did.
using Gate = bool (*)(void *data, const Lookup &lookup, bool changed);

// Applies those of the GSUB lookups that the gate admits.
void substitute(hb_font_t *font, hb_buffer_t *buffer, Lookups lookups, Gate gate, void *data);

// Applies each of the filter's GPOS lookups at the glyphs where it can start.
void position_filtered(hb_font_t *font, hb_buffer_t *buffer, LookupFilter *filter);

} // namespace akshara

#endif
