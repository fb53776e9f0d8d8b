/* An explanation as one JSON object. docs/explain.md lists its fields. */
#include "explanation.h"
#include "missing.h"
#include "output.h"

static const char *const event_names[] = {
    [AKSHARA_EVENT_DOTTED_CIRCLE] = "dotted-circle",
    [AKSHARA_EVENT_BASE] = "base",
    [AKSHARA_EVENT_POSITION_TAGS] = "position-tags",
    [AKSHARA_EVENT_MOVE] = "move",
    [AKSHARA_EVENT_REMARK] = "remark",
    [AKSHARA_EVENT_SUBSTITUTION] = "substitution",
    [AKSHARA_EVENT_POSITIONING] = "positioning",
};

static void begin_glyph(JsonBuilder *json, hb_font_t *font, hb_codepoint_t glyph, uint32_t cluster)
{
    json_builder_begin_object(json);
    json_take_string(json, "glyph", glyph_name(font, glyph));
    json_add_number(json, "glyph_id", glyph);
    json_add_number(json, "cluster", cluster);
}

static void add_position(JsonBuilder *json, hb_glyph_position_t position)
{
    json_add_number(json, "dx", position.x_offset);
    json_add_number(json, "dy", position.y_offset);
    json_add_number(json, "ax", position.x_advance);
    json_add_number(json, "ay", position.y_advance);
}

static void add_character(JsonBuilder *json, hb_font_t *font, const akshara_glyph_t *glyph)
{
    begin_glyph(json, font, glyph->glyph, glyph->cluster);
    json_take_string(json, "code_point", g_strdup_printf("%04X", glyph->character));
    json_take_string(json, "name", character_name(glyph->character));
    json_add_string(json, "class", glyph->class_name);
    json_builder_set_member_name(json, "missing");
    json_builder_add_boolean_value(json, font_lacks(font, glyph->character));
    json_builder_end_object(json);
}

static void add_step(JsonBuilder *json, hb_font_t *font, const akshara_event_t *step)
{
    json_builder_begin_object(json);
    json_add_string(json, "type", event_names[step->type]);
    json_add_string(json, "step", step->step);
    if (step->type == AKSHARA_EVENT_SUBSTITUTION || step->type == AKSHARA_EVENT_POSITIONING) {
        json_take_string(json, "feature", tag_name(step->tag));
        json_add_number(json, "lookup", step->lookup);
    } else {
        json_add_string(json, "reason", step->reason);
    }
    if (step->rule)
        json_add_string(json, "rule", akshara_rule_to_string(step->rule));
    if (step->subject >= 0)
        json_add_number(json, "subject", step->subject);
    json_begin_array(json, "glyphs");
    for (const akshara_glyph_t *glyph = step->glyphs; glyph < step->glyphs + step->glyph_count;
         glyph++) {
        begin_glyph(json, font, glyph->glyph, glyph->cluster);
        if (step->type == AKSHARA_EVENT_POSITION_TAGS)
            json_add_string(json, "position", glyph->position);
        if (step->type == AKSHARA_EVENT_POSITIONING)
            add_position(json, (hb_glyph_position_t){.x_advance = glyph->x_advance,
                                                     .y_advance = glyph->y_advance,
                                                     .x_offset = glyph->x_offset,
                                                     .y_offset = glyph->y_offset});
        json_builder_end_object(json);
    }
    json_builder_end_array(json);
    json_builder_end_object(json);
}

static void add_syllable(JsonBuilder *json, hb_font_t *font, const Syllable *syllable)
{
    json_builder_begin_object(json);
    json_take_string(json, "text", syllable_text(syllable));
    json_add_string(json, "type", akshara_syllable_type_to_string(syllable->found.syllable_type));
    json_begin_array(json, "characters");
    for (unsigned i = 0; i < syllable->found.glyph_count; i++)
        add_character(json, font, &syllable->found.glyphs[i]);
    json_builder_end_array(json);
    json_begin_array(json, "steps");
    for (unsigned i = 0; i < syllable->steps->len; i++)
        add_step(json, font, &g_array_index(syllable->steps, akshara_event_t, i));
    json_builder_end_array(json);
    json_builder_end_object(json);
}

static void add_result(JsonBuilder *json, hb_font_t *font, hb_buffer_t *buffer)
{
    unsigned count = 0;
    const hb_glyph_info_t *infos = hb_buffer_get_glyph_infos(buffer, &count);
    const hb_glyph_position_t *positions = hb_buffer_get_glyph_positions(buffer, NULL);
    json_begin_array(json, "result");
    for (unsigned i = 0; i < count; i++) {
        begin_glyph(json, font, infos[i].codepoint, infos[i].cluster);
        add_position(json, positions[i]);
        json_builder_end_object(json);
    }
    json_builder_end_array(json);
}

void explanation_print_json(const Explanation *explanation, FILE *file)
{
    g_autoptr(JsonBuilder) json = json_builder_new();
    json_builder_begin_object(json);
    json_add_number(json, "line", (gint64)explanation->line->number);
    json_add_string(json, "text", explanation->text);
    json_take_string(json, "script", tag_name(explanation->script));
    json_add_string(json, "font", explanation->font->path);
    json_add_string(json, "shaper", explanation->shaper);
    json_add_string(json, "model", explanation->model);
    json_take_string(json, "script_tag", explanation->tag ? tag_name(explanation->tag) : NULL);
    if (explanation->note)
        json_add_string(json, "note", explanation->note);
    json_begin_array(json, "syllables");
    for (unsigned i = 0; i < explanation->syllables->len; i++)
        add_syllable(json, explanation->font->hb,
                     &g_array_index(explanation->syllables, Syllable, i));
    json_builder_end_array(json);
    add_result(json, explanation->font->hb, explanation->result);
    json_builder_end_object(json);
    json_put(file, json);
}
