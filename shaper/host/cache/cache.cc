#include "cache.hh"

#include "host/services.hh"
#include "host/settings.hh"
#include "piece-cache.hh"

namespace akshara
{

Cache::Cache() : limit(settings::cache_limit()) {}

bool Cache::shape(hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer, bool spaced)
{
    // A plan that is used only once would never repay its tables.
    if (!used_before.get()) {
        used_before.set(true);
        return false;
    }
    if (!limit || !PieceCache::can_serve(buffer))
        return false;

    MemoryUse use(&pieces);
    if (!use.get<PieceCache>() && credit.available() > 0) {
        constexpr unsigned cost_of_tables = 256;
        credit.settle(0, cost_of_tables);
        use.keep(Memory::create<PieceCache>(plan, font->face, limit));
    }
    PieceCache *own = use.get<PieceCache>();
    const bool served = own && own->shape(plan, font, buffer, spaced, &credit);
    if (!served)
        credit.pass(buffer->len);
    if (own && own->should_start_afresh(credit))
        use.drop();
    return served;
}

bool Cache::position(hb_font_t *font, hb_buffer_t *buffer)
{
    if (buffer->akshara.filter)
        position_filtered(font, buffer, buffer->akshara.filter);
    return buffer->akshara.filter != nullptr;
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
