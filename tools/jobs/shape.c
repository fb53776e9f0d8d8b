/* The job shape: each line's glyphs, as hb-shape has them. */
#include "jobs.h"
#include "judge/scripts.h"

typedef struct {
    const ai_request *request;
    const ai_caller *caller;
    ai_pool pool; /* For one line. */
    hb_buffer_t *buffer;
} Shaper;

static ai_json *with_glyphs(Shaper *shaper, ai_pool *pool, hb_font_t *font)
{
    ai_json *item = ai_json_new(pool, AI_OBJECT);
    const ai_request *request = shaper->request;
    ai_add_string(item, "glyphs",
                  ai_serialize(pool, shaper->buffer, font,
                               request->json ? HB_BUFFER_SERIALIZE_FORMAT_JSON
                                             : HB_BUFFER_SERIALIZE_FORMAT_TEXT,
                               request->shaping.detail));
    return item;
}

static void emit(const Shaper *shaper, const ai_json *item)
{
    if (item && !item->pool->failure)
        shaper->caller->emit(shaper->caller->data, item);
}

static hb_bool_t emit_message(hb_buffer_t *buffer, hb_font_t *font, const char *message, void *data)
{
    (void)buffer;
    Shaper *shaper = data;
    ai_pool pool = {0};
    ai_json *item = with_glyphs(shaper, &pool, font);
    ai_add_string(item, "trace", message);
    emit(shaper, item);
    ai_pool_end(&pool, &shaper->pool);
    return true;
}

static void shape_line(Shaper *shaper, hb_font_t *font, const ai_line *line)
{
    const ai_request *request = shaper->request;
    ai_pool *pool = &shaper->pool;
    ai_settings settings = request->shaping;
    if (settings.tag)
        settings = ai_under_chosen_tag(settings, font,
                                       ai_find_script(settings.properties.script)
                                           ? settings.properties.script
                                           : ai_main_script(line->text, line->length));
    ai_fill(&settings, shaper->buffer, line->text, line->length, HB_SCRIPT_INVALID);
    if (request->shows_input) {
        ai_json *item = ai_json_new(pool, AI_OBJECT);
        ai_add_string(item, "text", line->text);
        ai_add_string(item, "characters",
                      ai_serialize(pool, shaper->buffer, font, HB_BUFFER_SERIALIZE_FORMAT_TEXT, 0));
        emit(shaper, item);
    }
    for (int i = 1; i < request->iterations; i++) {
        ai_shape(pool, &settings, font, shaper->buffer, request->shapers.items);
        ai_fill(&settings, shaper->buffer, line->text, line->length, HB_SCRIPT_INVALID);
    }
    if (ai_shape(pool, &settings, font, shaper->buffer, request->shapers.items))
        emit(shaper, with_glyphs(shaper, pool, font));
}

ai_json *ai_run_shape(const ai_request *request, const ai_caller *caller)
{
    Shaper shaper = {request, caller, .buffer = hb_buffer_create()};
    ai_coverage coverage = {0};
    if (request->traces)
        hb_buffer_set_message_func(shaper.buffer, emit_message, &shaper, NULL);
    for (ai_line line; !request->pool->failure && caller->next_line(caller->data, &line);) {
        const ai_font *font = ai_font_for(caller, line.text, line.length);
        ai_coverage_note(&coverage, font, line.text, line.length);
        shape_line(&shaper, font->hb, &line);
        ai_pool_end(&shaper.pool, request->pool);
    }
    hb_buffer_destroy(shaper.buffer);
    ai_json *report = ai_json_new(request->pool, AI_OBJECT);
    ai_add(report, "missing", ai_coverage_report(request->pool, &coverage));
    ai_coverage_clear(&coverage);
    return report;
}
