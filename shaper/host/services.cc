#include "services.hh"

#include "trace.hh"

namespace akshara
{
namespace
{

const Run &own(const ak_run *run)
{
    return *static_cast<const Run *>(run);
}

bool would_substitute(const ak_run *run, ak_feature feature, const uint32_t *glyphs, unsigned count,
                      bool in_context)
{
    const Plan *plan = own(run).owner;
    if (own(run).withholds_borrowed && plan->borrowing.has_feature(feature))
        return false;
    for (const Lookup &lookup : plan->lookups[feature])
        if (hb_ot_layout_lookup_would_substitute(own(run).font->face, lookup.index, glyphs, count,
                                                 !in_context))
            return true;
    return false;
}

unsigned forms_of(const ak_run *run, uint32_t consonant, uint32_t halant, bool in_context)
{
    return own(run).owner->forms.of(own(run), consonant, halant, in_context);
}

ak_rules choose_corrections(const ak_syllable *syllable)
{
    const Run &run = own(syllable->run);
    return run.owner->trials.choose_corrections(run, syllable);
}

uint32_t glyph_for(const ak_run *run, uint32_t character)
{
    if (own(run).dependencies)
        own(run).dependencies->add(character);
    hb_codepoint_t glyph = 0;
    return own(run).font->get_nominal_glyph(character, &glyph) ? glyph : 0;
}

bool grow(ak_run *run, unsigned extra)
{
    hb_buffer_t *buffer = own(run).buffer;
    bool grown = buffer->successful && buffer->ensure(buffer->len + extra);
    if (grown)
        buffer->len += extra;
    // HarfBuzz's own insertions leave the cursor here, and merging clusters looks at it.
    buffer->idx = 0;
    // Even a failure may have moved the glyphs.
    run->glyphs = as_glyphs(buffer->info);
    run->count = buffer->len;
    return grown;
}

// The positions are not in use between lookups.
ak_glyph *scratch(const ak_run *run)
{
    return reinterpret_cast<ak_glyph *>(own(run).buffer->pos);
}

void merge_clusters(const ak_run *run, unsigned start, unsigned end)
{
    own(run).buffer->merge_clusters(start, end);
}

void unsafe_to_break(const ak_run *run, unsigned start, unsigned end)
{
    own(run).buffer->unsafe_to_break(start, end);
}

bool continues_word_at(const ak_run *run, unsigned index)
{
    if (own(run).dependencies)
        own(run).dependencies->asked_about_word = true;
    return continues_word(own(run).buffer->info[index]);
}

void note(const ak_run *run, unsigned start, unsigned end, const ak_note *note)
{
    own(run).tracer->note(start, end, *note);
}

constexpr ak_host services = {
    would_substitute, forms_of,       choose_corrections, glyph_for,         grow,
    scratch,          merge_clusters, unsafe_to_break,    continues_word_at, note};

} // namespace

Run::Run(const hb_ot_shape_plan_t *ot, hb_font_t *font, hb_buffer_t *buffer)
    : ak_run(), ot(ot), owner(static_cast<const Plan *>(ot->data)), font(font), buffer(buffer)
{
    host = &services;
    plan = &owner->core;
    rules = owner->rules;
    glyphs = as_glyphs(buffer->info);
    count = buffer->len;
    // HarfBuzz has turned round a run that is not in its script's direction.
    if (buffer->cluster_level <= HB_BUFFER_CLUSTER_LEVEL_MONOTONE_CHARACTERS)
        cluster_order = buffer->props.direction == ot->props.direction ? 1 : -1;
    if (const Call *call = buffer->akshara.call) {
        rules = call->rules & owner->possible_rules;
        tracer = call->tracer;
        dependencies = call->dependencies;
        explained = tracer != nullptr;
    }
}

bool continues_word(const hb_glyph_info_t &info)
{
    // Format, unassigned, private use, surrogate, the letters and the marks.
    hb_unicode_general_category_t category = _hb_glyph_info_get_general_category(&info);
    return category >= HB_UNICODE_GENERAL_CATEGORY_FORMAT &&
           category <= HB_UNICODE_GENERAL_CATEGORY_NON_SPACING_MARK;
}

} // namespace akshara
