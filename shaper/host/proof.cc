#include "proof.hh"

#include "hb-ot.h"

#include "compat.hh"
#include "pipeline.hh"
#include "stages.hh"

namespace akshara
{
namespace
{

// A letter's id is a character, or this plus an index into the given glyphs.
constexpr uint32_t first_given = 0x110000;

sy_role role_of(ak_class kind)
{
    if (AK_SET(kind) & (AK_TRUE_CONSONANTS | AK_SET(AK_DEAD_CONSONANT)))
        return SY_CONSONANT;
    if (AK_SET(kind) & AK_MATRAS)
        return SY_MATRA;
    return kind == AK_HALANT  ? SY_HALANT
           : kind == AK_NUKTA ? SY_NUKTA
           : kind == AK_ZWJ   ? SY_ZWJ
           : kind == AK_ZWNJ  ? SY_ZWNJ
                              : SY_OTHER;
}

// With HarfBuzz's own functions, whereas hb_font_create() may take FreeType's.
hb_font_t *plain_font(hb_face_t *face)
{
    hb_font_t *font = hb_font_create_sub_font(hb_font_get_empty());
    const int em = static_cast<int>(face->get_upem());
    hb_font_set_face(font, face);
    hb_font_set_scale(font, em, em);
    if (font != hb_font_get_empty())
        hb_ot_font_set_funcs(font);
    return font;
}

bool admit_all(void *, const Lookup &, bool)
{
    return true;
}

} // namespace

Proof::Proof(const hb_ot_shape_plan_t *plan, hb_face_t *face)
    : plan(plan), font(plain_font(face)), buffer(hb_buffer_create())
{
    judge.inks.font = font;
    judge.script = plan->props.script;
    judge.draw = draw_letters;
    judge.find_letter = find_letter;
    judge.data = this;
    call.on_trial = true;
    out_of_memory = buffer == hb_buffer_get_empty() || font->face != face ||
                    font->klass == hb_font_funcs_get_empty();
}

Proof::~Proof()
{
    sy_inks_clear(&judge.inks);
    hb_buffer_destroy(buffer);
    hb_font_destroy(font);
}

void Proof::set_glyphs(const hb_glyph_info_t *infos, unsigned length)
{
    given = infos;
    for (count = 0; count < length; count++)
        letters[count] = {first_given + count, infos[count].codepoint,
                          role_of(static_cast<ak_class>(as_glyphs(infos)[count].kind))};
}

bool Proof::set_characters(const hb_codepoint_t *characters, unsigned length)
{
    for (count = 0; count < length; count++)
        if (!find_letter(this, characters[count],
                         role_of(static_cast<ak_class>(ak_character_of(characters[count]).kind)),
                         &letters[count]))
            return false;
    return true;
}

bool Proof::find_letter(void *proof, uint32_t character, sy_role role, sy_letter *letter)
{
    *letter = {character, 0, role};
    return static_cast<Proof *>(proof)->font->get_nominal_glyph(character, &letter->glyph);
}

hb_glyph_info_t Proof::info_for(const sy_letter &letter)
{
    if (letter.id >= first_given)
        return given[letter.id - first_given];
    hb_glyph_info_t info = {};
    info.codepoint = letter.id;
    _hb_glyph_info_set_unicode_props(&info, buffer);
    ak_classify(Plan::of(plan)->core.script, call.rules, as_glyphs(&info), 1);
    info.codepoint = letter.glyph;
    return info;
}

// From the finding of syllables on, but for locl and ccmp, which the glyphs have been through.
void Proof::shape()
{
    bool whole = true;
    const Lookups all = Map::lookups(plan->map, gsub);
    const unsigned initial = lookups_before(plan->map, reorder_initially, &whole);
    const unsigned final = lookups_before(plan->map, reorder_finally, &whole);
    auto *mutable_plan = const_cast<hb_ot_shape_plan_t *>(plan);
    pipeline::prepare_glyphs(mutable_plan, font, buffer);
    find_syllables(plan, font, buffer);
    reorder_initially(plan, font, buffer);
    substitute(font, buffer, all.sub_array(initial, final - initial), admit_all, nullptr);
    reorder_finally(plan, font, buffer);
    substitute(font, buffer, all.sub_array(final), admit_all, nullptr);
    finish_syllables(plan, font, buffer);
    compat::refresh_digest(buffer, hb_prioritize);
    pipeline::finish(mutable_plan, font, buffer);
}

void Proof::draw_letters(void *proof, const sy_letter *some, unsigned length, sy_drawing *drawing)
{
    auto *self = static_cast<Proof *>(proof);
    hb_buffer_t *buffer = self->buffer;
    drawing->count = 0;
    if (self->out_of_memory || !length)
        return;
    buffer->clear();
    buffer->props = self->plan->props;
    buffer->props.direction = HB_DIRECTION_LTR;
    buffer->flags =
        HB_BUFFER_FLAG_REMOVE_DEFAULT_IGNORABLES | HB_BUFFER_FLAG_DO_NOT_INSERT_DOTTED_CIRCLE;
    buffer->cluster_level = HB_BUFFER_CLUSTER_LEVEL_CHARACTERS;
    buffer->enter();
    // Room for any drawing, so that a font that makes more is told from a want of memory.
    self->out_of_memory = !buffer->ensure(2 * SY_MOST_GLYPHS);
    for (unsigned i = 0; i < length; i++) {
        hb_glyph_info_t info = self->info_for(some[i]);
        info.cluster = i;
        buffer->add_info(info);
    }
    buffer->max_len = 2 * SY_MOST_GLYPHS;
    buffer->scratch_flags |= HB_BUFFER_SCRATCH_FLAG_HAS_DEFAULT_IGNORABLES;
    buffer->akshara.call = &self->call;
    if (buffer->successful)
        self->shape();
    if (buffer->successful)
        sy_read_buffer(self->font, buffer, drawing);
    for (unsigned i = 0; i < drawing->count; i++)
        drawing->glyphs[i].attached = compat::was_attached(buffer->pos[i]);
    buffer->leave();
}

sy_drawing Proof::draw(ak_rules rules)
{
    sy_drawing drawing;
    call.rules = rules;
    draw_letters(this, letters, count, &drawing);
    return drawing;
}

Proof::Result Proof::examine(ak_rules rules)
{
    Result found;
    found.drawing = draw(rules);
    found.symptoms = sy_find_symptoms(&judge, letters, count, &found.drawing);
    return found;
}

} // namespace akshara
