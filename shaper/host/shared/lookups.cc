// HarfBuzz's hb-ot-layout.cc ends by including this, which calls that file's apply_string().
#ifndef AKSHARA_LOOKUPS_CC
#define AKSHARA_LOOKUPS_CC

#include "hb-ot-shaper.hh"

#include "host/atomic.hh"
#include "host/options.hh"

#ifndef AKSHARA_NO_LAYERS
#include "include/akshara-hide.h"

#include "host/compat.hh"
#include "lookup-filter.hh"
#include "lookups.hh"

namespace akshara
{
namespace
{

using Context = OT::hb_ot_apply_context_t;

// Visits a lookup's subtables until one starts at the glyph.
struct CoverageTest : hb_dispatch_context_t<CoverageTest, bool> {
    explicit CoverageTest(hb_codepoint_t glyph) : glyph(glyph) {}

    template <typename Subtable> bool dispatch(const Subtable &subtable)
    {
        return subtable.get_coverage().get_coverage(glyph) != NOT_COVERED;
    }
    static bool default_return_value() { return false; }
    static bool stop_sublookup_iteration(bool covered) { return covered; }

    hb_codepoint_t glyph;
};

template <typename Accelerated>
bool covers_in(const Accelerated &table, unsigned index, hb_codepoint_t glyph)
{
    const auto *accelerator = compat::accelerator(table, index, hb_prioritize);
    if (accelerator && !accelerator->may_have(glyph))
        return false;
    CoverageTest test(glyph);
    return table.table->get_lookup(index).dispatch(&test);
}

// Visits a lookup's subtables until one looks at more than a single glyph.
struct NeighbourTest : hb_dispatch_context_t<NeighbourTest, bool> {
    template <typename Subtable> static bool dispatch(const Subtable &) { return true; }
    template <typename Types>
    static bool dispatch(const OT::Layout::GSUB_impl::SingleSubstFormat1_3<Types> &)
    {
        return false;
    }
    template <typename Types>
    static bool dispatch(const OT::Layout::GSUB_impl::SingleSubstFormat2_4<Types> &)
    {
        return false;
    }
    static bool default_return_value() { return false; }
    static bool stop_sublookup_iteration(bool looks) { return looks; }
};

void select_lookup(Context &context, const Lookup &lookup)
{
    context.set_lookup_index(lookup.index);
    context.set_random(lookup.random);
    context.auto_zwj = lookup.auto_zwj;
    context.auto_zwnj = lookup.auto_zwnj;
    context.per_syllable = lookup.per_syllable;
    context.set_lookup_mask(lookup.mask);
}

// As HarfBuzz's apply_string() for GPOS. `next_start` finds the first glyph from an index on at
// which the lookup can start, or the end.
template <typename Search>
void position_with(Context &context, const Lookup &lookup, Search next_start)
{
    const auto &table = *context.face->table.GPOS;
    const auto *accelerator = compat::accelerator(table, lookup.index, hb_prioritize);
    if (!accelerator)
        return;
    const auto &rules = table.table->get_lookup(lookup.index);
    select_lookup(context, lookup);
    context.set_lookup_props(rules.get_props());

    hb_buffer_t *buffer = context.buffer;
    for (unsigned i = next_start(0); i < buffer->len && buffer->successful;
         i = next_start(buffer->idx)) {
        buffer->idx = i;
        const hb_glyph_info_t &info = buffer->cur();
        bool applied =
            (info.mask & lookup.mask) &&
            context.check_glyph_property(&info, context.lookup_props) &&
            compat::apply_here(*accelerator, rules.get_subtable_count(), &context, hb_prioritize);
        if (!applied)
            buffer->idx++;
        if (buffer->idx >= buffer->len)
            break;
    }
    buffer->idx = buffer->len;
}

} // namespace

bool covers(hb_face_t *face, Table table, const Lookup &lookup, hb_codepoint_t glyph)
{
    return table == gsub ? covers_in(*face->table.GSUB, lookup.index, glyph)
                         : covers_in(*face->table.GPOS, lookup.index, glyph);
}

bool crosses_syllables(hb_face_t *face, const Lookup &lookup)
{
    NeighbourTest test;
    return lookup.random || (!lookup.per_syllable &&
                             face->table.GSUB->table->get_lookup(lookup.index).dispatch(&test));
}

bool has_lookup_that_skips_bases(hb_face_t *face)
{
    const auto &table = *face->table.GSUB->table;
    for (unsigned i = 0; i < table.get_lookup_count(); i++)
        if (table.get_lookup(i).get_props() & OT::LookupFlag::IgnoreBaseGlyphs)
            return true;
    return false;
}

bool runs_backwards(hb_face_t *face, const Lookup &lookup)
{
    return face->table.GSUB->table->get_lookup(lookup.index).is_reverse();
}

bool are_loaded(hb_face_t *face, Table table, Lookups lookups)
{
    for (const Lookup &lookup : lookups)
        if (table == gsub ? !compat::accelerator(*face->table.GSUB, lookup.index, hb_prioritize)
                          : !compat::accelerator(*face->table.GPOS, lookup.index, hb_prioritize))
            return false;
    return true;
}

bool substitute(hb_font_t *font, hb_buffer_t *buffer, Lookups lookups, Gate gate, void *data)
{
    if (!lookups.length)
        return false;
    const auto &table = *font->face->table.GSUB;
    compat::refresh_digest(buffer, hb_prioritize);
    compat::UncountedBlob blob(table.table.get_blob());
    Context &&context = compat::context<Context>(gsub, &blob, font, buffer, hb_prioritize);
    context.set_recurse_func(GSUBProxy::Lookup::dispatch_recurse_func<Context>);
    hb_mask_t masks = 0; // No lookup adds to them.
    for (const hb_glyph_info_t &info : hb_array(buffer->info, buffer->len))
        masks |= info.mask;
    bool changed = false;
    bool any_changed = false;
    for (const Lookup &lookup : lookups) {
        if (!(lookup.mask & masks))
            continue;
        const auto *accelerator = compat::accelerator(table, lookup.index, hb_prioritize);
        if (!accelerator ||
            !compat::may_intersect(accelerator->digest, compat::digest(context, hb_prioritize),
                                   hb_prioritize))
            continue;
        bool admitted = !gate || gate(data, lookup, changed);
        changed = false;
        if (admitted) {
            select_lookup(context, lookup);
            changed = apply_string<GSUBProxy>(&context, table.table->get_lookup(lookup.index),
                                              *accelerator);
            any_changed |= changed;
        }
    }
    return any_changed;
}

#ifndef AKSHARA_NO_CACHE
void position_filtered(hb_font_t *font, hb_buffer_t *buffer, LookupFilter *filter)
{
    const unsigned length = buffer->len;
    // The filter's answer for each glyph, and after them a full set at which every search stops.
    LookupFilter::Set sets[256];
    const bool fits = length < ARRAY_LENGTH(sets);
    const LookupFilter::Set wanted = filter->anywhere_in(buffer, fits ? sets : nullptr);
    if (!LookupFilter::any(wanted))
        return;
    sets[fits ? length : 0] = ~LookupFilter::Set{0};

    compat::UncountedBlob blob(font->face->table.GPOS->table.get_blob());
    // Old hosts make a digest of the glyphs with the context. The filter does that job here, so
    // they are shown an empty buffer.
    buffer->len = 0;
    Context &&context = compat::context<Context>(gpos, &blob, font, buffer, hb_prioritize);
    buffer->len = length;
    context.set_recurse_func(GPOSProxy::Lookup::dispatch_recurse_func<Context>);
    filter->for_each_in(wanted, [&](const Lookup &lookup, LookupFilter::Set bit) {
        position_with(context, lookup, [&](unsigned i) {
            while (fits && !(sets[i] & bit))
                i++;
            while (!fits && i < length && !(filter->at(buffer->info[i].codepoint) & bit))
                i++;
            return i;
        });
    });
}
#endif

} // namespace akshara

#include "include/akshara-unhide.h"
#endif

#endif
