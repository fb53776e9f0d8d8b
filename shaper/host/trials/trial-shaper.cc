#include "trial-shaper.hh"

#include "host/compat.hh"
#include "host/plan.hh"
#include "host/stages.hh"

namespace akshara
{
namespace
{

// Parts of up to so many letters recur in many syllables, so their drawings are remembered.
constexpr unsigned longest_remembered = 4;
// For each letter. A font that needs more of HarfBuzz's operations is not judged.
constexpr unsigned most_trial_operations = 128;

} // namespace

TrialShaper::TrialShaper(FaceMemory *memory, const hb_ot_shape_plan_t *plan, Filters *filters)
    : co_shaper(), memory(memory), plan(const_cast<hb_ot_shape_plan_t *>(plan)), stages(plan),
      filters(filters)
{
    rules = Plan::of(plan)->rules;
    judge.script = plan->props.script;
    judge.data = this;
    judge.draw = [](void *self, const sy_letter *letters, unsigned count, sy_drawing *drawing) {
        static_cast<TrialShaper *>(self)->draw(letters, count, true, drawing);
    };
    judge.substitute = [](void *self, const sy_letter *letters, unsigned count,
                          sy_drawing *drawing) {
        static_cast<TrialShaper *>(self)->draw(letters, count, false, drawing);
    };
    judge.find_letter = [](void *self, uint32_t character, sy_role role, sy_letter *letter) {
        *letter = {character, 0, role};
        hb_font_t *font = static_cast<TrialShaper *>(self)->memory->font;
        return font->get_nominal_glyph(character, &letter->glyph) != 0;
    };
    judge.ink_of = [](void *self, hb_codepoint_t glyph) {
        return static_cast<TrialShaper *>(self)->memory->ink_of(glyph);
    };
    hb_face_t *face = memory->font->face;
    if (!filters && (!stages.complete || !are_loaded(face, gsub, Map::lookups(plan->map, gsub)) ||
                     !are_loaded(face, gpos, Map::lookups(plan->map, gpos))))
        memory->fail();
}

Key TrialShaper::key_for(const sy_letter *letters, unsigned count, bool positioned) const
{
    Key key(positioned ? Key::drawing : Key::substitution);
    key.add_wide(Plan::of(plan)->trials.signature(plan));
    key.add_wide(rules);
    uint32_t manner = borrowed << 1 | starts_after_locl;
    for (const sy_letter &letter : hb_array(letters, count)) {
        manner = manner << 1 | (letter.id >= CO_FIRST_PLAIN_ID);
        if (letter.id >= CO_FIRST_GLYPH_ID)
            key.add_glyph(syllable[co_index_of(&letter)]);
        else
            key.add_wide(uint64_t{letter.id} << 32 | UINT32_MAX);
    }
    key.add(manner);
    return key;
}

hb_glyph_info_t TrialShaper::info_for(const sy_letter &letter)
{
    if (letter.id >= CO_FIRST_GLYPH_ID)
        return syllable[co_index_of(&letter)];
    hb_glyph_info_t info = {};
    info.codepoint = letter.id;
    _hb_glyph_info_set_unicode_props(&info, memory->buffer);
    ak_classify(Plan::of(plan)->core.script, rules, as_glyphs(&info), 1);
    info.codepoint = letter.glyph;
    return info;
}

// Each letter's cluster is its index.
bool TrialShaper::fill(const sy_letter *letters, unsigned count)
{
    hb_buffer_t *buffer = memory->buffer;
    buffer->clear();
    buffer->props = plan->props;
    buffer->props.direction = HB_DIRECTION_LTR;
    buffer->flags =
        HB_BUFFER_FLAG_REMOVE_DEFAULT_IGNORABLES | HB_BUFFER_FLAG_DO_NOT_INSERT_DOTTED_CIRCLE;
    buffer->cluster_level = HB_BUFFER_CLUSTER_LEVEL_CHARACTERS;
    buffer->enter();
    // With room for any drawing, a later failure means that the font made too many glyphs.
    if (!buffer->ensure(2 * SY_MOST_GLYPHS))
        return false;
    for (unsigned i = 0; i < count; i++) {
        buffer->info[i] = info_for(letters[i]);
        buffer->info[i].cluster = i;
    }
    buffer->len = count;
    buffer->max_len = 2 * SY_MOST_GLYPHS;
    buffer->max_ops = static_cast<int>(most_trial_operations * count);
    buffer->scratch_flags |= HB_BUFFER_SCRATCH_FLAG_HAS_DEFAULT_IGNORABLES;
    call = {rules, nullptr, nullptr, true};
    buffer->akshara.call = &call;
    buffer->akshara.filters = filters;
    return true;
}

void TrialShaper::shape(const sy_letter *letters, bool positioned)
{
    hb_font_t *font = memory->font;
    hb_buffer_t *buffer = memory->buffer;
    pipeline::prepare_glyphs(plan, font, buffer);
    for (unsigned i = 0; i < buffer->len; i++)
        Plan::of(plan)->borrowing.set_masks(&buffer->info[i], borrowed,
                                            letters[i].id >= CO_FIRST_PLAIN_ID);
    pipeline::Stages own = stages;
    if (starts_after_locl)
        own.all[0].lookups = own.all[1].lookups = Lookups();
    if (!filters)
        compat::refresh_digest(buffer, hb_prioritize);
    substitute(plan, font, buffer, hb_array(own.all));
    if (!positioned) {
        pipeline::finish_unpositioned(font, buffer);
        return;
    }
    pipeline::finish(plan, font, buffer);
}

void TrialShaper::read(sy_drawing *drawing) const
{
    hb_buffer_t *buffer = memory->buffer;
    sy_read_buffer(memory->font, buffer, drawing);
    for (unsigned i = 0; i < drawing->count; i++) {
        const hb_glyph_info_t *info = &buffer->info[i];
        sy_glyph &glyph = drawing->glyphs[i];
        glyph.attached = compat::was_attached(buffer->pos[i]);
        glyph.letter = static_cast<uint8_t>(info->cluster);
        glyph.is_mark = _hb_glyph_info_is_mark(info);
        glyph.ligated = _hb_glyph_info_ligated(info);
        glyph.passed_over = _hb_glyph_info_get_lig_id(info) && _hb_glyph_info_get_lig_comp(info);
    }
}

void TrialShaper::draw(const sy_letter *letters, unsigned count, bool positioned,
                       sy_drawing *drawing)
{
    drawing->count = 0;
    if (memory->failed() || !count)
        return;
    const bool is_short = count <= longest_remembered;
    const Key key = key_for(letters, is_short ? count : 0, positioned);
    if (const void *known = is_short ? memory->find(key) : nullptr) {
        memcpy(drawing, known, sy_size_of_drawing(static_cast<const sy_drawing *>(known)));
        return;
    }
    if (!fill(letters, count)) {
        memory->fail();
        return;
    }
    shape(letters, positioned);
    if (memory->buffer->successful && memory->buffer->max_ops > 0)
        read(drawing);
    memory->buffer->leave();
    if (is_short)
        memory->add(key, drawing, sy_size_of_drawing(drawing));
}

} // namespace akshara
