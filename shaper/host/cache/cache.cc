#include "cache.hh"

#include "host/settings.hh"
#include "piece-cache.hh"

namespace akshara
{

Cache::Cache() : limit(settings::cache_limit()) {}

// A plan that is used only once would never repay its tables. A listener must hear of every lookup.
Cache::Use::Use(Cache *cache, hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer)
    : cache(cache), plan(plan), font(font), buffer(buffer), memory(&cache->pieces)
{
    constexpr unsigned cost_of_tables = 256;
    constexpr size_t room_for_filters = 64 << 10;
    if (!cache->used_before.get()) {
        cache->used_before.set(true);
    } else if (!memory.get<PieceCache>() && cache->credit.available() > 0) {
        cache->credit.settle(0, cost_of_tables);
        memory.keep(Memory::create<PieceCache>(plan, font->face,
                                               cache->limit ? cache->limit : room_for_filters));
    }
    if (memory.get<PieceCache>() && !buffer->messaging())
        buffer->akshara.filters = memory.get<PieceCache>()->filters();
}

bool Cache::Use::serve(Features features)
{
    PieceCache *own = memory.get<PieceCache>();
    const bool served = buffer->akshara.filters && cache->limit && cache->credit.available() > 0 &&
                        PieceCache::can_serve(buffer) &&
                        own->shape(plan, font, buffer, features, &cache->credit);
    if (!served)
        cache->credit.pass(buffer->len);
    if (own && own->should_start_afresh(cache->credit))
        memory.drop();
    return served;
}

bool Cache::substitute(const hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer)
{
    if (!buffer->akshara.filters)
        return false;
    const pipeline::Stages stages(plan);
    akshara::substitute(plan, font, buffer, hb_array(stages.all));
    return true;
}

bool Cache::position(hb_font_t *font, hb_buffer_t *buffer)
{
    if (buffer->akshara.filters)
        position_filtered(font, buffer);
    return buffer->akshara.filters != nullptr;
}

bool Cache::may_kern(const hb_buffer_t *buffer)
{
    return !buffer->akshara.filters || buffer->akshara.filters->kerning.may_apply(buffer);
}

size_t Cache::size()
{
    const MemoryUse use(&pieces);
    return use.get<PieceCache>() ? use.get<PieceCache>()->size() : 0;
}

} // namespace akshara
