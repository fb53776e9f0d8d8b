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

// As HarfBuzz's apply_string() and apply_forward(), but it goes straight to the glyphs at which
// `can_start` says that the lookup can. Elsewhere a lookup does nothing, and sets no flag.
template <typename Accelerated, typename Test>
bool apply_where(Context &context, const Accelerated &table, const Lookup &lookup, Test can_start)
{
    hb_buffer_t *buffer = context.buffer;
    const hb_mask_t mask = lookup.mask;
    auto next_start = [&](unsigned i) {
        const hb_glyph_info_t *info = buffer->info;
        for (const unsigned length = buffer->len; i < length; i++)
            if ((info[i].mask & mask) && can_start(i, info[i].codepoint))
                break;
        return i;
    };
    unsigned start = next_start(0);
    const auto *accelerator =
        start < buffer->len ? compat::accelerator(table, lookup.index, hb_prioritize) : nullptr;
    if (!accelerator)
        return false;
    const auto &rules = table.table->get_lookup(lookup.index);
    select_lookup(context, lookup);
    if (rules.is_reverse())
        return apply_string<GSUBProxy>(
            &context, context.face->table.GSUB->table->get_lookup(lookup.index), *accelerator);
    context.set_lookup_props(rules.get_props());
    constexpr bool substitutes = std::is_same<Accelerated, OT::GSUB_accelerator_t>::value;
    if (substitutes)
        buffer->clear_output();
    buffer->idx = 0;
    bool matched = false;
    while (start < buffer->len && buffer->successful) {
        if (!substitutes)
            buffer->idx = start;
        else if (!buffer->next_glyphs(start - buffer->idx))
            break;
        const bool applied =
            context.check_glyph_property(&buffer->cur(), context.lookup_props) &&
            compat::apply_here(*accelerator, rules.get_subtable_count(), &context, hb_prioritize);
        matched |= applied;
        start = next_start(buffer->idx + !applied);
    }
    if (substitutes)
        buffer->sync();
    else
        buffer->idx = buffer->len;
    return matched;
}

// Applies GSUB lookups to one buffer: by the plan's filter if the buffer has it, and else by
// HarfBuzz's digests.
class Substituter
{
public:
    explicit Substituter(Context &context)
        : context(context), buffer(context.buffer), table(*context.face->table.GSUB),
          filter(buffer->akshara.filters ? &buffer->akshara.filters->substitution : nullptr)
    {
        context.set_recurse_func(GSUBProxy::Lookup::dispatch_recurse_func<Context>);
    }

    bool apply(Lookups lookups, Gate gate, void *data)
    {
        if (!lookups.length)
            return false;
        hb_mask_t masks = 0; // No lookup adds to them.
        for (const hb_glyph_info_t &info : hb_array(buffer->info, buffer->len))
            masks |= info.mask;
        bool changed = false;
        bool any_changed = false;
        for (const Lookup &lookup : lookups) {
            if (!(lookup.mask & masks) || !may_match(lookup))
                continue;
            changed = (!gate || gate(data, lookup, changed)) && apply(lookup);
            any_changed |= changed;
            wanted = changed ? 0 : wanted;
        }
        return any_changed;
    }

    void note_new_glyphs()
    {
        wanted = 0;
        compat::refresh_digest(&context, hb_prioritize);
    }

private:
    bool may_match(const Lookup &lookup)
    {
        if (filter && !wanted)
            wanted = filter->anywhere_in(buffer);
        if (filter)
            return wanted & filter->bit(lookup);
        const auto *accelerator = compat::accelerator(table, lookup.index, hb_prioritize);
        return accelerator &&
               compat::may_intersect(accelerator->digest, compat::digest(context, hb_prioritize),
                                     hb_prioritize);
    }

    bool apply(const Lookup &lookup)
    {
        if (filter) {
            const LookupFilter::Set bit = filter->bit(lookup);
            return apply_where(context, table, lookup, [&](unsigned, hb_codepoint_t glyph) {
                return filter->at(glyph) & bit;
            });
        }
        const auto *accelerator = compat::accelerator(table, lookup.index, hb_prioritize);
        return apply_where(context, table, lookup, [&](unsigned, hb_codepoint_t glyph) {
            return accelerator->may_have(glyph);
        });
    }

    Context &context;
    hb_buffer_t *buffer;
    const OT::GSUB_accelerator_t &table;
    LookupFilter *filter;
    LookupFilter::Set wanted =
        0; // The filter's answer for all the glyphs; zero if they have changed.
};

template <typename Work>
void with_context(Table table, hb_font_t *font, hb_buffer_t *buffer, Work work)
{
    compat::UncountedBlob blob(table == gsub ? font->face->table.GSUB->table.get_blob()
                                             : font->face->table.GPOS->table.get_blob());
    // Old hosts make a digest of the glyphs with the context. Where a filter does that job, they
    // are shown an empty buffer.
    const unsigned length = buffer->len;
    buffer->len = buffer->akshara.filters ? 0 : length;
    Context &&context = compat::context<Context>(table, &blob, font, buffer, hb_prioritize);
    buffer->len = length;
    work(context);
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
    bool matched = false;
    if (!lookups.length)
        return matched;
    if (!buffer->akshara.filters)
        compat::refresh_digest(buffer, hb_prioritize);
    with_context(gsub, font, buffer, [&](Context &context) {
        matched = Substituter(context).apply(lookups, gate, data);
    });
    return matched;
}

void substitute(const hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer,
                hb_array_t<const Stage> stages)
{
    with_context(gsub, font, buffer, [&](Context &context) {
        Substituter substituter(context);
        for (const Stage &stage : stages) {
            substituter.apply(stage.lookups, nullptr, nullptr);
            if (stage.pause(plan, font, buffer))
                substituter.note_new_glyphs();
        }
    });
}

void position_filtered(hb_font_t *font, hb_buffer_t *buffer)
{
    LookupFilter *filter = &buffer->akshara.filters->positioning;
    LookupFilter::Set sets[256]; // The filter's answer for each glyph.
    const bool fits = buffer->len <= ARRAY_LENGTH(sets);
    const LookupFilter::Set wanted = filter->anywhere_in(buffer, fits ? sets : nullptr);
    if (!LookupFilter::any(wanted))
        return;
    const auto &table = *font->face->table.GPOS;
    with_context(gpos, font, buffer, [&](Context &context) {
        context.set_recurse_func(GPOSProxy::Lookup::dispatch_recurse_func<Context>);
        filter->for_each_in(wanted, [&](const Lookup &lookup, LookupFilter::Set bit) {
            if (fits)
                apply_where(context, table, lookup,
                            [&](unsigned i, hb_codepoint_t) { return sets[i] & bit; });
            else
                apply_where(context, table, lookup, [&](unsigned, hb_codepoint_t glyph) {
                    return filter->at(glyph) & bit;
                });
        });
    });
}

} // namespace akshara

#include "include/akshara-unhide.h"
#endif

#ifdef AKSHARA_NO_LAYERS
bool akshara::set_glyph_properties(hb_font_t *, hb_buffer_t *)
{
    return false;
}
#else
// A note has a bit above the properties, to tell it from none.
bool akshara::set_glyph_properties(hb_font_t *font, hb_buffer_t *buffer)
{
    if (!buffer->akshara.filters || !font->face->table.GDEF->table->has_glyph_classes())
        return false;
    GlyphNotes &notes = buffer->akshara.filters->properties;
    for (hb_glyph_info_t &info : hb_array(buffer->info, buffer->len)) {
        GlyphNotes::Note note = notes.at(info.codepoint);
        if (unlikely(!note)) {
            note = font->face->table.GDEF->table->get_glyph_props(info.codepoint) | 1U << 16;
            if (GlyphNotes::Cell *cell = notes.cell(info.codepoint))
                cell->set(note);
        }
        _hb_glyph_info_set_glyph_props(&info, note & UINT16_MAX);
        _hb_glyph_info_clear_lig_props(&info);
    }
    return true;
}
#endif

#endif
