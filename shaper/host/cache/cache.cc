#include "cache/cache.hh"

#include "hb-ot.h"

#include "cache/assembler.hh"
#include "cache/word-run.hh"
#include "compat.hh"
#include "pipeline.hh"
#include "services.hh"
#include "stages.hh"

namespace akshara
{
namespace
{

// Beside its tables, a cache holds its spare buffers and a byte for each lookup.
constexpr size_t fixed_size = sizeof(Cache) + 2 * Scratch::most_bytes + 1024;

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
    bool watched;
    LookupFilter::Set wanted = 0;

    // Of all the states that the text passes through, if watched.
    LookupFilter::Set ever_wanted = 0;
    unsigned longest = 0;
    bool has_attached_components = false;

    void look()
    {
        wanted = filter.anywhere_in(buffer);
        ever_wanted |= wanted;
        longest = hb_max(longest, buffer->len);
        for (unsigned i = 0; watched && i < buffer->len; i++)
            has_attached_components |= _hb_glyph_info_get_lig_id(&buffer->info[i]) &&
                                       _hb_glyph_info_get_lig_comp(&buffer->info[i]);
    }

    static bool admit(void *data, const Lookup &lookup, bool changed)
    {
        auto *gate = static_cast<SharedGate *>(data);
        if (changed)
            gate->look();
        return gate->wanted & gate->filter.bit(lookup);
    }
};

} // namespace

Cache *Cache::create(Keeper *keeper, const hb_ot_shape_plan_t *plan, hb_face_t *face)
{
    if (!keeper->budget.take(fixed_size))
        return nullptr;
    if (void *memory = hb_calloc(1, sizeof(Cache)))
        return new (memory) Cache(keeper, plan, face);
    keeper->budget.give_back(fixed_size);
    return nullptr;
}

void Cache::destroy(Cache *cache)
{
    if (!cache)
        return;
    Budget &budget = cache->keeper->budget;
    cache->~Cache();
    hb_free(cache);
    budget.give_back(fixed_size);
}

// Words leave room for the pieces that they are made from.
Cache::Cache(Keeper *keeper, const hb_ot_shape_plan_t *plan, hb_face_t *face)
    : keeper(keeper), schedule(plan->map, face), default_unicode(hb_unicode_funcs_get_default()),
      ot_functions(find_ot_functions()), pieces(&keeper->budget, 0), words(&keeper->budget, 1),
      styles(&keeper->budget, 1), shared_filter(face, gsub, schedule.shared, &keeper->budget),
      gpos_filter(face, gpos, Map::lookups(plan->map, gpos), &keeper->budget),
      spaces(face, &keeper->budget)
{
}

Cache::~Cache()
{
    for (auto &spare : spare_buffers)
        hb_buffer_destroy(spare.load(std::memory_order_acquire));
}

// hb_shape_plan_execute() may be given a buffer that has used up its allowance of operations.
bool Cache::can_serve(hb_buffer_t *buffer)
{
    constexpr int allowance = 1024;
    return buffer->successful && !buffer->messaging() &&
           buffer->max_ops / allowance >= static_cast<int64_t>(buffer->len) &&
           buffer->cluster_level <= HB_BUFFER_CLUSTER_LEVEL_MONOTONE_CHARACTERS &&
           !(buffer->flags & HB_BUFFER_FLAG_PRODUCE_UNSAFE_TO_CONCAT) &&
           ak_starts_piece(buffer->info[0].codepoint);
}

// When a full table no longer pays for its misses, or has turned away more than it holds.
bool Cache::is_stale() const
{
    constexpr unsigned few = 32;
    return (pieces.refused() > few && keeper->syllable_credit.available() <= 0) ||
           pieces.refused() > pieces.count() + few ||
           (words.count() && words.refused() > 2 * words.count() + few);
}

// Any other font functions may give another answer at any time, so they are asked every time.
bool Cache::uses_own_cmap(const hb_font_t *font) const
{
    return font->klass == ot_functions && compat::face_of_ot_functions(font) == &font->face->table;
}

bool Cache::apply_shared_lookups(hb_font_t *font, hb_buffer_t *buffer, bool by_words)
{
    constexpr unsigned most_growth = 32;
    const unsigned length = buffer->len;
    const unsigned serial = buffer->serial;
    SharedGate gate = {shared_filter, buffer, by_words};
    gate.look();
    if (!LookupFilter::any(gate.wanted))
        return true;
    substitute(font, buffer, schedule.shared, SharedGate::admit, &gate);
    if (!by_words)
        return true;
    gate.look();
    // A new ligature's number depends on the words before, and might be taken for another's.
    return !spaces.substitution_sees(gate.ever_wanted) && gate.longest <= length + most_growth &&
           !(gate.has_attached_components && buffer->serial != serial);
}

bool Cache::shape_pieces(hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer,
                         bool by_words)
{
    if (!Assembler(this, plan, font, buffer, by_words).assemble())
        return false;

    pipeline::assume_prepared(buffer);
    begin_syllables(Run(plan, font, buffer));
    bool apart = !schedule.shared.length || apply_shared_lookups(font, buffer, by_words);
    finish_syllables(plan, font, buffer);
    apart = apart && !(by_words && spaces.positioning_sees(buffer, gpos_filter));

    buffer->akshara.filter = &gpos_filter;
    pipeline::finish(plan, font, buffer);
    buffer->akshara.filter = nullptr;
    return apart;
}

bool Cache::shape(hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer)
{
    [[maybe_unused]] const int allowance = buffer->max_ops;
    if (!schedule.cacheable ||
        !(WordRun(this, plan, font, buffer).shape() || shape_pieces(plan, font, buffer, false)))
        return false;
    // A buffer that is used again must have no less allowance than stock would leave it.
    if (AKSHARA_SHAPING_LEAVES)
        buffer->leave();
    else if (buffer->max_ops > 0)
        buffer->max_ops = allowance;
    return true;
}

} // namespace akshara
