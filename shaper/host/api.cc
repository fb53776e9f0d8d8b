// The parts of akshara.h that need HarfBuzz's private structs.
#include "hb-shape-plan.hh"

#include "call.hh"
#include "include/akshara-private.h"
#include "plan.hh"
#include "settings.hh"
#include "shapers.hh"
#include "trace.hh"

extern "C" {
#include "api/memory.h"
}

namespace
{

hb_bool_t shape_with(akshara::Call call, hb_font_t *font, hb_buffer_t *buffer,
                     const hb_feature_t *features, unsigned feature_count)
{
    const akshara::PlanRequest request(call.rules);
    akshara::Call *outer = buffer->akshara.call;
    buffer->akshara.call = &call;
    hb_bool_t shaped = hb_shape_full(font, buffer, features, feature_count, request.list);
    buffer->akshara.call = outer;
    return shaped;
}

} // namespace

hb_bool_t akshara::shape_part(const hb_buffer_t *whole, hb_font_t *font, hb_buffer_t *part,
                              const hb_feature_t *features, unsigned feature_count,
                              const char *const *shapers)
{
    const Call *call = whole->akshara.call;
    if (!call && !whole->akshara.left_as_typed)
        return hb_shape_full(font, part, features, feature_count, shapers);
    ak_rules rules = call ? call->rules : settings::rules_of(AK_PROFILE_DEFAULT);
    if (whole->akshara.left_as_typed)
        rules &= ~AK_RULE_BIT(AK_RULE_SCRIPT_RUNS);
    return akshara_shape(font, part, features, feature_count, rules, nullptr, nullptr);
}

hb_bool_t akshara_shape(hb_font_t *font, hb_buffer_t *buffer, const hb_feature_t *features,
                        unsigned int num_features, akshara_rules_t rules,
                        akshara_trace_func_t trace, void *user_data)
{
    // The buffer that HarfBuzz returns for want of memory is empty too, and is read-only.
    if (!buffer->len)
        return true;
    if (!trace)
        return shape_with({rules, nullptr, nullptr, false}, font, buffer, features, num_features);
    akshara::Tracer tracer(buffer, trace, user_data);
    return shape_with({rules, &tracer, nullptr, false}, font, buffer, features, num_features) &&
           !tracer.failed();
}

akshara_rules_t akshara_shaper_get_rules(const char *shaper)
{
    for (ak_profile profile : {AK_PROFILE_STOCK, AK_PROFILE_DEFAULT, AK_PROFILE_WINDOWS})
        if (shaper && strcmp(shaper, akshara::shaper_name(profile)) == 0)
            return akshara::settings::rules_of(profile);
    return 0;
}

void *ak_allocate(size_t count, size_t size)
{
    return hb_calloc(count, size);
}

void ak_release(void *memory)
{
    hb_free(memory);
}

void akshara_private_get_cache_counts(hb_buffer_t *buffer, uint64_t *hits, uint64_t *misses)
{
    *hits = buffer->akshara.cache_hits;
    *misses = buffer->akshara.cache_misses;
}

int akshara_private_get_allowance(hb_buffer_t *buffer)
{
    return buffer->max_ops;
}

size_t akshara_private_get_plan_size(hb_shape_plan_t *plan)
{
    const akshara::Plan *own = akshara::Plan::of(&plan->ot);
    return own ? sizeof(akshara::Plan) + own->cache.size() : 0;
}
