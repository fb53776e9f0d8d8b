#include "learner.hh"

#include "host/services.hh"
#include "host/shared/pipeline.hh"
#include "host/spacing.hh"
#include "host/stages.hh"

namespace akshara
{
namespace
{

// These stand in for the text before the piece. They are a syllable each, in cluster zero, and no
// feature applies to them. The mark makes HarfBuzz recompose, in a piece that has none of its own.
constexpr hb_codepoint_t lead[] = {0x0020, 0x0300};

// For each character. HarfBuzz allows a run 64 glyphs and 1024 operations for each, so no number of
// pieces that stay within these can reach its limits.
constexpr unsigned most_growth = 8;
constexpr unsigned most_operations = 128;

// The characters whose treatment depends on what is beyond the next starter, or on more of the
// font than its nominal glyphs.
bool needs_context(hb_codepoint_t character)
{
    constexpr hb_codepoint_t grapheme_joiner = 0x034F;
    constexpr hb_codepoint_t fraction_slash = 0x2044;
    return character == grapheme_joiner || character == fraction_slash ||
           hb_unicode_funcs_t::is_variation_selector(character);
}

// A lookup may skip marks, ligatures and joiners. Schedule::skips_bases says if one skips the rest.
bool stops_lookups(const hb_glyph_info_t &info)
{
    return !_hb_glyph_info_is_mark(&info) && !_hb_glyph_info_is_ligature(&info) &&
           !_hb_glyph_info_is_default_ignorable(&info);
}

} // namespace

Learner::Learner(hb_ot_shape_plan_t *plan, const Schedule &schedule, hb_font_t *font,
                 hb_buffer_t *scratch, EntrySpace *space)
    : plan(plan), schedule(schedule), font(font), buffer(scratch), entry(space->entry)
{
}

Entry &Learner::learn(const Piece &piece)
{
    entry = {};
    entry.hash = piece.hash;
    entry.settings = piece.settings;
    entry.length = piece.length;
    memcpy(entry.tail, &piece.tail, sizeof entry.tail);
    entry.traits = Entry::stops_lookups | (piece.is_all_tail() ? Entry::all_tail : 0);

    Call call = {Plan::of(plan)->rules, nullptr, &dependencies, false};
    buffer->akshara.call = &call;
    if (!fill(piece)) {
        entry.traits |= Entry::unservable;
    } else if (piece.settings & Piece::spaced) {
        const Spacing spacing(buffer, Spacing::everywhere());
        shape(piece);
    } else {
        shape(piece);
    }
    record_glyphs();
    record_mappings(piece);

    // The shared lookups will run on the real neighbours, but may add to this piece's ligatures.
    shared = true;
    if (!(entry.traits & Entry::unservable) &&
        (apply(schedule.shared) || (entry.traits & Entry::has_components)))
        entry.traits |= Entry::meets_shared;
    if (!buffer->successful || dependencies.overflowed)
        entry.traits |= Entry::unservable;
    buffer->akshara = {};

    if (piece.after_word || !dependencies.asked_about_word)
        entry.traits |= Entry::if_after_word;
    if (!piece.after_word || !dependencies.asked_about_word)
        entry.traits |= Entry::if_not_after;
    return entry;
}

bool Learner::fill(const Piece &piece)
{
    buffer->clear();
    buffer->flags = piece.settings & Piece::no_circles ? HB_BUFFER_FLAG_DO_NOT_INSERT_DOTTED_CIRCLE
                                                       : HB_BUFFER_FLAG_DEFAULT;
    buffer->cluster_level = piece.settings & Piece::keeps_characters
                                ? HB_BUFFER_CLUSTER_LEVEL_MONOTONE_CHARACTERS
                                : HB_BUFFER_CLUSTER_LEVEL_MONOTONE_GRAPHEMES;
    buffer->props = plan->props;
    buffer->content_type = HB_BUFFER_CONTENT_TYPE_UNICODE;
    buffer->max_len = Entry::most_glyphs;
    buffer->max_ops = static_cast<int>(most_operations * piece.length);
    for (unsigned i = 1; i < piece.length && !(entry.traits & Entry::has_mark); i++)
        if (HB_UNICODE_GENERAL_CATEGORY_IS_MARK(
                buffer->unicode->general_category(piece.text[i].codepoint)))
            entry.traits |= Entry::has_mark;
    lead_length = entry.traits & Entry::has_mark ? 1 : 2;
    for (hb_codepoint_t character : hb_array(lead, lead_length))
        buffer->add(character, 0);
    for (unsigned i = 0; i < piece.length; i++) {
        if (needs_context(piece.text[i].codepoint))
            return false;
        buffer->add(piece.text[i].codepoint, i + 1);
    }
    return buffer->successful;
}

void Learner::shape(const Piece &piece)
{
    pipeline::prepare(plan, font, buffer);
    if (!buffer->successful)
        return;
    if (dependencies.decomposed && !(entry.traits & Entry::has_mark))
        entry.traits |= Entry::needs_mark;
    constexpr hb_mask_t flags = HB_GLYPH_FLAG_DEFINED;
    for (hb_glyph_info_t &info : hb_array(buffer->info, buffer->len))
        info.mask = (info.mask & flags) | (piece.settings & ~flags);
    hb_glyph_info_t *before = &buffer->info[lead_length - 1];
    buffer->info[0].mask = before->mask = 0;
    _hb_glyph_info_set_general_category(before, piece.after_word
                                                    ? HB_UNICODE_GENERAL_CATEGORY_OTHER_LETTER
                                                    : HB_UNICODE_GENERAL_CATEGORY_CONTROL);

    for (const Stage &stage : schedule.alone.all) {
        apply(stage.lookups);
        if (stage.pause)
            stage.pause(plan, font, buffer);
        if (stage.pause == find_syllables)
            for (unsigned i = lead_length; i < buffer->len; i = _hb_next_syllable(buffer, i))
                entry.syllable_count++;
        if (stage.pause == reorder_finally && continues_word(buffer->info[buffer->len - 1]))
            entry.traits |= Entry::ends_in_word;
    }
}

bool Learner::apply(Lookups lookups)
{
    const bool matched = substitute(font, buffer, lookups, admit, this);
    inspect();
    return matched;
}

bool Learner::admit(void *learner, const Lookup &lookup, bool changed)
{
    auto *self = static_cast<Learner *>(learner);
    hb_face_t *face = self->font->face;
    if (changed)
        self->inspect();
    if (self->shared || !self->schedule.crosses(lookup))
        return true;
    // It needs the real neighbours, so a piece in which it could start cannot be remembered.
    for (const hb_glyph_info_t &info : hb_array(self->buffer->info, self->buffer->len))
        if ((info.mask & lookup.mask) && covers(face, gsub, lookup, info.codepoint))
            self->entry.traits |= Entry::unservable;
    return false;
}

// Looks at each state that the piece passes through.
void Learner::inspect()
{
    bool stops = false;
    for (const hb_glyph_info_t &info : hb_array(buffer->info, buffer->len).sub_array(lead_length))
        stops |= stops_lookups(info);
    if (!stops)
        entry.traits &= ~Entry::stops_lookups;
    inspect_ligatures();
    if (buffer->len > lead_length + most_growth * entry.length)
        entry.traits |= Entry::unservable;
}

// Stock numbers a run's ligatures modulo 7, so that two may get one number, and a mark on one be
// taken for a mark on the other. Only the whole run can tell.
void Learner::inspect_ligatures()
{
    unsigned numbers = 0;
    bool components = false;
    bool only_marks = true;
    for (const hb_glyph_info_t &info : hb_array(buffer->info, buffer->len).sub_array(lead_length)) {
        only_marks &= _hb_glyph_info_is_mark(&info);
        if (!_hb_glyph_info_get_lig_id(&info))
            continue;
        numbers |= 1U << _hb_glyph_info_get_lig_id(&info);
        components |= _hb_glyph_info_get_lig_comp(&info) != 0;
        // Its number would be compared with one from the piece before.
        if (only_marks)
            entry.traits |= components || schedule.shared.length ? Entry::unservable
                                                                 : Entry::starts_with_numbered_mark;
    }
    // A lookup that made several has passed through states that were not seen.
    const bool several = hb_popcount(numbers) > 1 || buffer->serial > last_serial + 1;
    last_serial = buffer->serial;
    if (components)
        entry.traits |= Entry::has_components;
    if ((components && several) ||
        ((entry.traits & Entry::has_components) && buffer->serial > 1 && schedule.shared.length))
        entry.traits |= Entry::unservable;
}

void Learner::record_mappings(const Piece &piece)
{
    auto record = [&](hb_codepoint_t character) {
        hb_codepoint_t parts[2];
        const hb_unicode_general_category_t category = buffer->unicode->general_category(character);
        Mapping mapping = {character, 0, static_cast<uint8_t>(category), 0,
                           buffer->unicode->decompose(character, &parts[0], &parts[1]) != 0};
        if (HB_UNICODE_GENERAL_CATEGORY_IS_MARK(category))
            mapping.combining_class = buffer->unicode->combining_class(character);
        if (!font->get_nominal_glyph(character, &mapping.glyph))
            mapping.glyph = Mapping::missing;
        entry.mappings()[entry.mapping_count++] = mapping;
        return mapping.glyph != Mapping::missing;
    };
    for (unsigned i = 0; i < piece.length; i++) {
        if (!record(piece.text[i].codepoint)) {
            entry.traits |= Entry::lacks_glyph;
            // HarfBuzz falls back on these for other spaces and for the non-breaking hyphen.
            dependencies.add(0x0020);
            dependencies.add(0x2010);
        }
    }
    auto in_text = [&](hb_codepoint_t character) {
        for (unsigned i = 0; i < piece.length; i++)
            if (piece.text[i].codepoint == character)
                return true;
        return false;
    };
    for (hb_codepoint_t character : hb_array(dependencies.characters, dependencies.count))
        if (!in_text(character) && !record(character) && character == AK_DOTTED_CIRCLE_CHARACTER)
            entry.traits |= Entry::lacks_glyph;
    // If the lead has two characters, the first pair that was offered for composing is theirs.
    for (unsigned i = lead_length - 1; i < dependencies.composition_count; i++)
        entry.compositions()[entry.composition_count++] = dependencies.compositions[i];
}

void Learner::record_glyphs()
{
    // A first cluster that was deleted merges forward at the start of a run, and not elsewhere.
    if (!buffer->successful || buffer->max_ops <= 0 || buffer->len <= lead_length ||
        buffer->len > Entry::most_glyphs || buffer->info[lead_length].cluster != 1)
        entry.traits |= Entry::unservable;
    if (entry.traits & Entry::unservable)
        return;

    entry.operations = most_operations * entry.length - buffer->max_ops;
    entry.scratch_flags = buffer->scratch_flags;
    entry.ligature_count = buffer->serial;
    if (buffer->scratch_flags & HB_BUFFER_SCRATCH_FLAG_HAS_BROKEN_SYLLABLE)
        entry.traits |= Entry::broken;
    entry.glyph_count = buffer->len - lead_length;
    for (unsigned i = 0; i < entry.glyph_count; i++) {
        hb_glyph_info_t &info = entry.glyphs()[i];
        info = buffer->info[lead_length + i];
        info.cluster--;
        ak_renumber_syllable(as_glyphs(&info), AK_SYLLABLE_NUMBERS - lead_length);
    }
    for (unsigned i = entry.glyph_count; i < Entry::least_room; i++)
        entry.glyphs()[i] = entry.glyphs()[0];
}

} // namespace akshara
