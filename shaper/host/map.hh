// The private parts of a plan's map of features and lookups.
#ifndef AKSHARA_MAP_HH
#define AKSHARA_MAP_HH

#include "hb-ot-map.hh"

#include "core.hh"

namespace akshara
{

using Lookup = hb_ot_map_t::lookup_map_t;
using Lookups = hb_array_t<const Lookup>;

struct Map {
    static Lookups lookups(const hb_ot_map_t &map, Table table) { return map.lookups[table]; }
    static hb_array_t<const hb_ot_map_t::stage_map_t> gsub_stages(const hb_ot_map_t &map)
    {
        return map.stages[gsub];
    }
    static hb_ot_map_t::feature_map_t &newest_feature(hb_ot_map_t *map)
    {
        return map->features[map->features.length - 1];
    }
    // Every whole map has a stage in GPOS.
    static bool ran_out_of_memory(const hb_ot_map_t &map)
    {
        return map.features.in_error() || map.lookups[gsub].in_error() ||
               map.lookups[gpos].in_error() || map.stages[gsub].in_error() ||
               !map.stages[gpos].length;
    }
};

} // namespace akshara

#endif
