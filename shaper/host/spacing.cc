// This calls a static function of hb-ot-shape.cc, and so compiles only after that file.
#include "spacing.hh"

#include "services.hh"

extern "C" {
#include "api/boundaries.h"
}

namespace akshara
{
namespace
{

constexpr hb_tag_t liga_tag = HB_TAG('l', 'i', 'g', 'a');
constexpr hb_tag_t clig_tag = HB_TAG('c', 'l', 'i', 'g');
constexpr unsigned longest_piece = UINT8_MAX;

// Under the run's own plan, so that the units are those of its language and features.
bool shape_aside(const ak_drawer *drawer, hb_buffer_t *buffer)
{
    const Run &run = *static_cast<const Run *>(drawer->data);
    Call call = {run.rules, nullptr, run.dependencies, false};
    buffer->props = run.ot->props;
    buffer->akshara.call = &call;
    buffer->akshara.filters = run.buffer->akshara.filters;
    buffer->enter();
    hb_ot_shape_context_t context = {const_cast<hb_ot_shape_plan_t *>(run.ot),
                                     run.font,
                                     run.font->face,
                                     buffer,
                                     nullptr,
                                     0,
                                     HB_DIRECTION_LTR};
    hb_ot_shape_internal(&context);
    buffer->leave();
    buffer->akshara = {};
    return buffer->successful;
}

} // namespace

bool Spacing::is_asked(const hb_buffer_t *buffer, ak_rules rules, Features features)
{
    bool liga = false;
    bool clig = false;
    for (const hb_feature_t &feature : features) {
        liga |= feature.tag == liga_tag && !feature.value;
        clig |= feature.tag == clig_tag && !feature.value;
    }
    return liga && clig && ak_in(rules, AK_RULE_LETTER_SPACING) &&
           buffer->cluster_level <= HB_BUFFER_CLUSTER_LEVEL_MONOTONE_CHARACTERS &&
           buffer->props.direction == HB_DIRECTION_LTR;
}

// The last setting of each feature counts.
bool Spacing::is_spaced(Features features, uint32_t cluster)
{
    bool liga = true;
    bool clig = true;
    for (const hb_feature_t &feature : features) {
        if (cluster < feature.start || cluster >= feature.end)
            continue;
        liga = feature.tag == liga_tag ? feature.value != 0 : liga;
        clig = feature.tag == clig_tag ? feature.value != 0 : clig;
    }
    return !liga && !clig;
}

Features Spacing::everywhere()
{
    static const hb_feature_t off[] = {{liga_tag, 0, 0, UINT_MAX}, {clig_tag, 0, 0, UINT_MAX}};
    return hb_array(off);
}

Spacing::Spacing(hb_buffer_t *buffer, Features features) : buffer(buffer), features(features)
{
    buffer->akshara.spacing = this;
    for (unsigned i = 1; i < buffer->len; i++)
        if (buffer->info[i].cluster < buffer->info[i - 1].cluster)
            return;
    if (!text.resize(buffer->len))
        buffer->successful = false;
    for (unsigned i = 0; i < text.length; i++) {
        text[i].id = buffer->info[i].codepoint;
        text[i].cluster = buffer->info[i].cluster;
    }
}

// A unit never spans two of the cache's pieces, so a piece fares the same alone as in its run.
void Spacing::join_units(const Run &run) const
{
    unsigned glyph = 1;
    for (unsigned offset = 0; offset < text.length && buffer->successful;) {
        const unsigned length = hb_min(text.length - offset, longest_piece);
        uint8_t ends[longest_piece];
        unsigned count = ak_cut_pieces(&text[offset], length, ends);
        count -= count > 1 && offset + length < text.length; // The last may go on.
        for (unsigned i = 0, start = 0; i < count; start = ends[i++]) {
            const hb_array_t<const ak_glyph> piece(&text[offset + start], ends[i] - start);
            while (glyph < buffer->len && buffer->info[glyph].cluster <= piece[0].cluster)
                glyph++;
            if (glyph < buffer->len &&
                buffer->info[glyph].cluster <= piece[piece.length - 1].cluster)
                join_piece(run, piece, glyph);
        }
        offset += ends[count - 1];
    }
}

// A cluster that starts no unit joins the one before it, whose glyph flags then speak for both.
void Spacing::join_piece(const Run &run, hb_array_t<const ak_glyph> piece,
                         unsigned first_glyph) const
{
    ak_glyph characters[longest_piece];
    bool starts[longest_piece] = {};
    memcpy(characters, piece.arrayZ, piece.length * sizeof *characters);
    ak_text units = {characters, starts, piece.length};
    const ak_drawer drawer = {run.font, shape_aside, &run};
    if (!ak_find_unit_starts(&units, &drawer)) {
        buffer->successful = false;
        return;
    }
    hb_glyph_info_t *info = buffer->info;
    for (unsigned i = 1, glyph = first_glyph; i < piece.length; i++) {
        const uint32_t cluster = piece[i].cluster;
        if (cluster == piece[i - 1].cluster)
            continue;
        const uint32_t before = info[glyph - 1].cluster;
        const bool spaced = is_spaced(features, before) && is_spaced(features, cluster);
        // What follows might make other units by itself.
        if (spaced && starts[i] && glyph < buffer->len && info[glyph].cluster == cluster)
            buffer->unsafe_to_break(glyph - 1, glyph + 1);
        for (; glyph < buffer->len && info[glyph].cluster <= cluster; glyph++)
            if (spaced && !starts[i])
                hb_buffer_t::set_cluster(info[glyph], before);
    }
}

} // namespace akshara
