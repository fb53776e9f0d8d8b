#include "cache.hh"

#include "host/services.hh"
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
    const bool served = buffer->akshara.filters && cache->limit && PieceCache::can_serve(buffer) &&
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

size_t Cache::size()
{
    const MemoryUse use(&pieces);
    return use.get<PieceCache>() ? use.get<PieceCache>()->size() : 0;
}

Cache::FormQuestion Cache::question_about(const Run &run, ak_feature feature, const uint32_t *pair,
                                          bool in_context)
{
    const int number = feature == AK_BLWF   ? 0
                       : feature == AK_PSTF ? 1
                       : feature == AK_PREF ? 2
                       : feature == AK_VATU ? 3
                                            : -1;
    // The first font's halant is kept. Another font that maps it differently is asked each time.
    hb_codepoint_t glyph = 0;
    if (!halant.get() && run.font->get_nominal_glyph(run.plan->script->halant, &glyph))
        halant.replace(0, glyph);
    glyph = halant.get();
    const bool halant_second = pair[1] == glyph;
    const uint32_t consonant = pair[!halant_second];
    if (number < 0 || !glyph || pair[halant_second] != glyph || consonant > UINT16_MAX)
        return {nullptr, 0, 0};

    Atomic<uint32_t> *cell = &forms[halant_second][consonant % ARRAY_LENGTH(forms[0])];
    const uint32_t known = cell->get();
    return {cell, known >> 16 == consonant ? known : consonant << 16,
            1U << (4 * number + 2 * in_context)};
}

// A lookup for which memory ran out says no, which may not hold the next time.
void Cache::remember(const Run &run, ak_feature feature, const FormQuestion &question, bool answer)
{
    if (answer || are_loaded(run.font->face, gsub, run.owner->lookups[feature]))
        question.cell->set(question.known | question.asked_bit * (answer ? 3 : 1));
}

} // namespace akshara
