#include "ranges.hh"

#include "host/plan.hh"
#include "piece.hh"

namespace akshara
{

Ranges::Ranges(const hb_ot_shape_plan_t *plan, const hb_buffer_t *buffer, Features features)
    : map(plan->map), features(features),
      of_buffer(
          (buffer->cluster_level ? Piece::keeps_characters : 0) |
          (buffer->flags & HB_BUFFER_FLAG_DO_NOT_INSERT_DOTTED_CIRCLE ? Piece::no_circles : 0)),
      may_be_spaced(Spacing::is_asked(buffer, Plan::of(plan)->rules, features))
{
}

// The mask is as hb_ot_shape_setup_masks() makes it.
void Ranges::read_at(uint32_t cluster)
{
    hb_mask_t mask = map.get_global_mask();
    edge = UINT64_MAX;
    for (const hb_feature_t &feature : features) {
        if (feature.start == HB_FEATURE_GLOBAL_START && feature.end == HB_FEATURE_GLOBAL_END)
            continue;
        for (const uint64_t end : {feature.start, feature.end})
            edge = end > cluster ? hb_min(edge, end) : edge;
        unsigned shift = 0;
        const hb_mask_t own = map.get_mask(feature.tag, &shift);
        if (feature.start <= cluster && cluster < feature.end)
            mask = (mask & ~own) | (feature.value << shift & own);
    }
    current = mask | of_buffer |
              (may_be_spaced && Spacing::is_spaced(features, cluster) ? Piece::spaced : 0);
}

} // namespace akshara
