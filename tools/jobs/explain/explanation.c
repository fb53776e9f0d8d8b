#include "explanation.h"

#include "fonts/coverage.h"
#include "fonts/font-file.h"
#include "fonts/glyphs.h"
#include "fonts/names.h"
#include "judge/scripts.h"

#include <string.h>

static const char *const event_names[] = {
    [AKSHARA_EVENT_DOTTED_CIRCLE] = "dotted-circle",
    [AKSHARA_EVENT_BASE] = "base",
    [AKSHARA_EVENT_POSITION_TAGS] = "position-tags",
    [AKSHARA_EVENT_MOVE] = "move",
    [AKSHARA_EVENT_REMARK] = "remark",
    [AKSHARA_EVENT_SUBSTITUTION] = "substitution",
    [AKSHARA_EVENT_POSITIONING] = "positioning",
};

typedef struct {
    ai_pool *pool;
    hb_font_t *font;
    const ai_json *debug;
    akshara_event_t model;     /* Its `step` is NULL if HarfBuzz shaped the run by itself. */
    hb_script_t given, script; /* The buffer's, and that of the syllables in hand. */
    ai_json *foreign;          /* What the shaper said of text in other scripts. */
    ai_json *syllables;
    ai_json *cursor; /* The syllable of the last event, which is usually just before the next's. */
    unsigned cursor_index;
} Listener;

static void add_syllable(const Listener *listener, const akshara_event_t *event)
{
    ai_pool *pool = listener->pool;
    ai_text text = {.pool = pool};
    for (unsigned i = 0; i < event->glyph_count; i++)
        ai_append_character(&text, event->glyphs[i].character);
    ai_json *syllable = ai_add_object(listener->syllables, NULL);
    ai_add_string(syllable, "text", ai_string(&text));
    ai_add_string(syllable, "type", akshara_syllable_type_to_string(event->syllable_type));
    if (listener->script != listener->given)
        ai_add_string(syllable, "script", ai_tag_name(pool, listener->script));
    ai_json *characters = ai_add_array(syllable, "characters");
    for (unsigned i = 0; i < event->glyph_count; i++) {
        const akshara_glyph_t *glyph = &event->glyphs[i];
        ai_json *item = ai_add_glyph(characters, listener->font, glyph);
        ai_add_string(item, "code_point", ai_format(pool, "%04X", glyph->character));
        ai_add_string(item, "name", ai_character_name(pool, glyph->character));
        ai_add_string(item, "class", glyph->class_name);
        ai_add_boolean(item, "missing", ai_font_lacks(listener->font, glyph->character));
    }
    ai_add_array(syllable, "steps");
}

static ai_json *syllable_at(Listener *listener, unsigned index)
{
    if (!listener->cursor || index < listener->cursor_index) {
        listener->cursor = ai_first(listener->syllables);
        listener->cursor_index = 0;
    }
    for (; listener->cursor && listener->cursor_index < index; listener->cursor_index++)
        listener->cursor = listener->cursor->next;
    return listener->cursor;
}

static void add_step(Listener *listener, const akshara_event_t *event)
{
    ai_json *step = ai_add_object(ai_get(syllable_at(listener, event->syllable), "steps"), NULL);
    ai_add_string(step, "type", event_names[event->type]);
    ai_add_string(step, "step", event->step);
    if (event->type == AKSHARA_EVENT_SUBSTITUTION || event->type == AKSHARA_EVENT_POSITIONING) {
        ai_add_string(step, "feature", ai_tag_name(listener->pool, event->tag));
        ai_add_number(step, "lookup", event->lookup);
        const ai_lookup_origin origin =
            ai_origin_of(listener->pool, listener->debug, event->step, event->lookup);
        if (origin.name)
            ai_add_string(step, "lookup_name", origin.name);
        if (origin.source)
            ai_add_string(step, "source", origin.source);
    } else {
        ai_add_string(step, "reason", event->reason);
    }
    if (event->rule)
        ai_add_string(step, "rule", akshara_rule_to_string(event->rule));
    if (event->subject >= 0)
        ai_add_number(step, "subject", event->subject);
    ai_json *glyphs = ai_add_array(step, "glyphs");
    for (unsigned i = 0; i < event->glyph_count; i++) {
        ai_json *item = ai_add_glyph(glyphs, listener->font, &event->glyphs[i]);
        if (event->type == AKSHARA_EVENT_POSITION_TAGS)
            ai_add_string(item, "position", event->glyphs[i].position);
        if (event->type == AKSHARA_EVENT_POSITIONING)
            ai_add_position(item, &event->glyphs[i]);
    }
}

static void add_foreign_text(Listener *listener, const akshara_event_t *event)
{
    const char *script = ai_tag_name(listener->pool, event->script);
    AI_FOR_EACH (known, listener->foreign)
        if (ai_is(known, "script", script))
            return;
    ai_json *item = ai_add_object(listener->foreign, NULL);
    ai_add_string(item, "script", script);
    ai_add_boolean(item, "shaped", event->rule != 0);
    ai_add_string(item, "reason", event->reason);
}

/* The shaper says nothing of such text where the rule does not come into it. */
static void note_unshaped_text(Listener *listener, const ai_question *question)
{
    const bool has_rule =
        akshara_shaper_get_rules(question->shaper) & akshara_rule_from_string("script-runs");
    akshara_event_t event = {.reason = has_rule
                                           ? "the rule script-runs leaves alone a sign without a "
                                             "letter, and text that does not run from left to right"
                                           : "only the rule script-runs, of the shaper akshara, "
                                             "shapes such text under its own script"};
    for (ai_run run = {0};
         ai_next_run(question->run.text, question->run.length, HB_SCRIPT_INVALID, &run);) {
        event.script = run.script;
        if (ai_find_script(run.script) && run.script != listener->given)
            add_foreign_text(listener, &event);
    }
}

static void note_model(Listener *listener, const akshara_event_t *event)
{
    listener->script = event->script;
    if (!listener->model.step)
        listener->model = *event;
}

static void listen(const akshara_event_t *event, void *data)
{
    Listener *listener = data;
    if (event->type == AKSHARA_EVENT_MODEL)
        note_model(listener, event);
    else if (event->type == AKSHARA_EVENT_SCRIPT_RUN)
        add_foreign_text(listener, event);
    else if (event->type == AKSHARA_EVENT_SYLLABLE)
        add_syllable(listener, event);
    else
        add_step(listener, event);
}

/* A plan for the default list of shapers says who would take this font. */
static bool goes_to_graphite(hb_font_t *font, hb_buffer_t *buffer)
{
    hb_segment_properties_t properties;
    hb_buffer_get_segment_properties(buffer, &properties);
    hb_shape_plan_t *plan =
        hb_shape_plan_create_cached(hb_font_get_face(font), &properties, NULL, 0, NULL);
    const char *shaper = hb_shape_plan_get_shaper(plan);
    hb_shape_plan_destroy(plan);
    return shaper && strcmp(shaper, "graphite2") == 0;
}

static const char *language_name(ai_pool *pool, hb_tag_t tag)
{
    const char *name = ai_tag_name(pool, tag);
    return ai_copy(pool, name, strcspn(name, " "));
}

ai_json *ai_explain(ai_pool *pool, const ai_question *question, hb_buffer_t *buffer)
{
    const ai_settings *settings = question->settings;
    const ai_run *text = &question->run;
    hb_font_t *font = question->font->hb;
    Listener listener = {.pool = pool,
                         .font = font,
                         .debug = question->font->debug,
                         .foreign = ai_json_new(pool, AI_ARRAY),
                         .syllables = ai_json_new(pool, AI_ARRAY)};
    ai_fill(settings, buffer, text->text, text->length, text->script);
    listener.given = hb_buffer_get_script(buffer);
    ai_require(pool,
               akshara_shape(font, buffer, settings->features, settings->feature_count,
                             akshara_shaper_get_rules(question->shaper), listen, &listener),
               ai_format(pool, "shaping failed on line %lu", question->line));

    ai_json *run = ai_json_new(pool, AI_OBJECT);
    ai_add_number(run, "line", (double)question->line);
    ai_add_string(run, "text", ai_copy(pool, text->text, text->length));
    ai_add_string(run, "script", ai_tag_name(pool, text->script));
    ai_add_string(run, "font", question->font->name);
    ai_add_string(run, "shaper", question->shaper);
    ai_add_string(run, "model", listener.model.step);
    ai_add_string(run, "script_tag",
                  listener.model.tag ? ai_tag_name(pool, listener.model.tag) : NULL);
    ai_add_string(run, "language_system",
                  listener.model.tag ? language_name(pool, listener.model.language) : NULL);
    note_unshaped_text(&listener, question);
    if (ai_get_number(ai_first(listener.foreign), "shaped"))
        ai_add_string(run, "rule", "script-runs");
    else if (listener.model.rule)
        ai_add_string(run, "rule", akshara_rule_to_string(listener.model.rule));
    if (ai_first(listener.foreign))
        ai_add(run, "other_scripts", listener.foreign);
    if (goes_to_graphite(font, buffer))
        ai_add_string(
            run, "note",
            "the font has Graphite tables, and default shaping uses those, which may give "
            "another result; this explains its OpenType tables");
    ai_add(run, "syllables", listener.syllables);
    ai_add_result(ai_add_array(run, "result"), font, buffer);
    if (listener.model.step && !pool->failure)
        ai_add_run_symptoms(run, question);
    if (!pool->failure)
        ai_add_summaries(run);
    return run;
}
