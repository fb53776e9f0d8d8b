#include "cache/cache.hh"

#include "hb-ot.h"

#include "cache/assembler.hh"
#include "compat.hh"
#include "pipeline.hh"
#include "services.hh"
#include "stages.hh"

namespace akshara
{
namespace
{

// The plan, and the spare buffer at its largest.
constexpr size_t other_memory = sizeof(Plan) + 8192;

// HarfBuzz's own font functions are one static object, which has no name outside its file. A
// sub-font starts with none, whereas hb_font_create() may fall back on FreeType's.
hb_font_funcs_t *find_ot_functions()
{
    hb_font_t *font = hb_font_create_sub_font(hb_font_get_empty());
    hb_ot_font_set_funcs(font);
    hb_font_funcs_t *functions = font->klass != hb_font_funcs_get_empty() ? font->klass : nullptr;
    hb_font_destroy(font);
    return functions;
}

struct SharedGate {
    LookupFilter &filter;
    hb_buffer_t *buffer;
    LookupFilter::Set wanted;

    static bool admit(void *data, const Lookup &lookup, bool changed)
    {
        auto *gate = static_cast<SharedGate *>(data);
        if (changed)
            gate->wanted = gate->filter.anywhere_in(gate->buffer);
        return gate->wanted & gate->filter.bit(lookup);
    }
};

} // namespace

Cache *Cache::create(const hb_ot_shape_plan_t *plan, hb_face_t *face, size_t limit)
{
    void *memory = limit > sizeof(Cache) + other_memory ? hb_calloc(1, sizeof(Cache)) : nullptr;
    return memory ? new (memory) Cache(plan, face, limit) : nullptr;
}

void Cache::destroy(Cache *cache)
{
    if (cache)
        cache->~Cache();
    hb_free(cache);
}

Cache::Cache(const hb_ot_shape_plan_t *plan, hb_face_t *face, size_t limit)
    : budget(limit, sizeof(Cache) + other_memory), schedule(plan->map, face),
      default_unicode(hb_unicode_funcs_get_default()), ot_functions(find_ot_functions()),
      entries(&budget), shared_filter(face, gsub, schedule.shared, &budget),
      gpos_filter(face, gpos, Map::lookups(plan->map, gpos), &budget)
{
}

Cache::~Cache()
{
    hb_buffer_destroy(spare_buffer.load(std::memory_order_acquire));
}

bool Cache::can_serve(hb_buffer_t *buffer) const
{
    return schedule.cacheable && buffer->successful && !buffer->messaging() &&
           buffer->unicode == default_unicode &&
           buffer->cluster_level <= HB_BUFFER_CLUSTER_LEVEL_MONOTONE_CHARACTERS &&
           !(buffer->flags & HB_BUFFER_FLAG_PRODUCE_UNSAFE_TO_CONCAT) &&
           ak_starts_piece(buffer->info[0].codepoint);
}

// Any other font functions may give another answer at any time, so they are asked every time.
bool Cache::uses_own_cmap(const hb_font_t *font) const
{
    return font->klass == ot_functions && compat::face_of_ot_functions(font) == &font->face->table;
}

void Cache::apply_shared_lookups(hb_font_t *font, hb_buffer_t *buffer)
{
    SharedGate gate = {shared_filter, buffer, shared_filter.anywhere_in(buffer)};
    if (LookupFilter::any(gate.wanted))
        substitute(font, buffer, schedule.shared, SharedGate::admit, &gate);
}

bool Cache::shape(hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer)
{
    if (!can_serve(buffer) || !Assembler(this, plan, font, buffer).assemble())
        return false;

    pipeline::assume_prepared(buffer);
    begin_syllables(Run(plan, font, buffer));
    if (schedule.shared.length)
        apply_shared_lookups(font, buffer);
    finish_syllables(plan, font, buffer);

    compat::refresh_digest(buffer, hb_prioritize);
    buffer->akshara.filter = &gpos_filter;
    pipeline::finish(plan, font, buffer);
    buffer->akshara.filter = nullptr;
    return true;
}

} // namespace akshara
