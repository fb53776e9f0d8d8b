#include "call.h"

#include "command/page.h"
#include "fonts/font-file.h"
#include "jobs/jobs.h"
#include "request.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    ai_request request;
    ai_caller caller;
    ai_font fonts[2];
    const ai_json *settings;
    ai_json *warnings;
    ai_json *parts; /* What the job has emitted; NULL if the caller takes each part at once. */
    const char *text, *rest; /* `rest` is NULL at the end. */
    size_t length;
    ai_text line;
    unsigned long line_number;
} Call;

/* shape takes all of its text as one line. */
static bool next_line(void *data, ai_line *line)
{
    Call *call = data;
    const bool whole = call->request.job == AI_SHAPE;
    if (!call->rest || (!*call->rest && !whole))
        return false;
    const char *end = call->rest + strcspn(call->rest, whole ? "" : "\r\n");
    ai_empty(&call->line);
    ai_append_bytes(&call->line, call->rest, (size_t)(end - call->rest));
    *line = (ai_line){ai_get_string(call->settings, "file"), ++call->line_number,
                      ai_string(&call->line), call->line.length};
    call->rest = *end ? end + 1 + (end[0] == '\r' && end[1] == '\n') : NULL;
    return true;
}

static double share_read(void *data)
{
    const Call *call = data;
    return call->rest && call->length ? (double)(call->rest - call->text) / (double)call->length
                                      : 1;
}

static void take_part(void *data, const ai_json *item)
{
    const Call *call = data;
    if (call->parts) {
        ai_add(call->parts, NULL, ai_json_copy(call->request.pool, item));
        return;
    }
    const char *json = ai_json_write(item->pool, item);
    if (!item->pool->failure)
        caller_takes_part(json, strlen(json));
}

static void take_warning(void *data, const char *message)
{
    ai_add_string(((Call *)data)->warnings, NULL, message);
}

static void take_progress(const char *what, double done)
{
    (void)what;
    caller_takes_progress(done);
}

static void free_inks(void *inks)
{
    ai_inks_clear(inks);
    free(inks);
}

/* The workbench needs these outlines on every keystroke, so they are kept with the face. */
static ai_inks *inks_of(hb_face_t *face)
{
    static hb_user_data_key_t key;
    ai_inks *inks = hb_face_get_user_data(face, &key);
    if (inks)
        return inks;
    inks = calloc(1, sizeof *inks);
    if (inks && hb_face_set_user_data(face, &key, inks, free_inks, false))
        return inks;
    free(inks);
    return NULL;
}

static void open_font(Call *call, unsigned side, hb_face_t *face, const char *name)
{
    const ai_request *request = &call->request;
    const bool as_it_is = !(request->variations && *request->variations) && !request->font_size &&
                          request->slant == 0;
    call->fonts[side] =
        (ai_font){name, hb_font_create(face), ai_read_debug_table(request->pool, face),
                  hb_face_get_index(face), as_it_is ? inks_of(face) : NULL};
    call->caller.fonts[side] = &call->fonts[side];
    call->caller.font_names[side] = name;
    ai_prepare_font(request, &call->caller, &call->fonts[side]);
}

/* A file's text comes as its `name` and its `text`, so that one reader judges every baseline. */
static void read_baseline(ai_request *request, const ai_json *call)
{
    const ai_json *file = ai_get(call, "baselineFile");
    const ai_json *report = ai_get(ai_get(call, "settings"), "baseline");
    const char *text = ai_get_string(file, "text");
    if (text)
        ai_read_baseline(request, ai_get_string(file, "name"), text, strlen(text));
    else if (report && report->type != AI_NULL)
        ai_set_baseline(request, "the setting 'baseline'", report);
}

static ai_json *run_job(Call *call)
{
    const ai_request *request = &call->request;
    if (request->job == AI_COMPARE)
        return ai_run_compare(request, &call->caller);
    if (request->job == AI_CHECK)
        return ai_run_check(request, &call->caller);
    if (request->job == AI_EXPLAIN) {
        ai_run_explain(request, &call->caller);
        ai_json *result = ai_json_new(request->pool, AI_OBJECT);
        ai_add(result, "runs", call->parts);
        return result;
    }
    ai_run_shape(request, &call->caller);
    const char *glyphs = ai_get_string(ai_first(call->parts), "glyphs");
    return glyphs && *glyphs ? ai_json_read(request->pool, glyphs, strlen(glyphs), NULL)
                             : ai_json_new(request->pool, AI_ARRAY);
}

static ai_json *answer_job(ai_job job, const ai_json *json, hb_face_t *const faces[2],
                           ai_json *reply)
{
    ai_pool *pool = reply->pool;
    const char *text = ai_get_string(json, "text");
    Call call = {.request = ai_new_request(pool, job),
                 .settings = ai_get(json, "settings"),
                 .warnings = ai_add_array(reply, "warnings"),
                 .parts = ai_get_number(json, "stream") ? NULL : ai_json_new(pool, AI_ARRAY),
                 .text = text,
                 .rest = text,
                 .length = text ? strlen(text) : 0,
                 .line.pool = pool};
    ai_gallery gallery = {.pool = pool};
    const ai_checked_font checked = {ai_at(ai_get(json, "names"), 0)->string, call.fonts, NULL};
    call.request.json = true;
    read_settings(&call.request, call.settings, call.warnings);
    if (job == AI_CHECK)
        read_baseline(&call.request, json);
    call.caller =
        (ai_caller){.data = &call,
                    .next_line = text ? next_line : NULL,
                    .share_read = share_read,
                    .text_name = ai_name_text(pool, text, ai_get_string(call.settings, "file"), 1),
                    .checked = &checked,
                    .checked_count = 1,
                    .emit = take_part,
                    .warn = take_warning,
                    .progress = take_progress,
                    .gallery = call.request.pictures || call.request.proof ? &gallery : NULL};
    if (pool->failure || !ai_settle(&call.request, NULL))
        return NULL;
    for (unsigned side = 0; side < 2 && faces[side]; side++)
        open_font(&call, side, faces[side], ai_at(ai_get(json, "names"), side)->string);
    ai_json *result = pool->failure ? NULL : run_job(&call);
    if (call.caller.gallery)
        ai_add(result, "gallery", gallery.fonts ? gallery.fonts : ai_json_new(pool, AI_ARRAY));
    hb_font_destroy(call.fonts[0].hb);
    hb_font_destroy(call.fonts[1].hb);
    return result;
}

static ai_json *list_syllables(ai_pool *pool, hb_font_t *font, const char *text)
{
    const size_t length = strlen(text);
    akshara_syllable_t *found = ai_allocate(pool, length + 1, sizeof *found);
    const int count =
        found ? akshara_find_syllables_utf8(font, text, (int)length, found, (unsigned)length) : -1;
    ai_require(pool, count >= 0, ai_out_of_memory);
    ai_json *list = ai_json_new(pool, AI_ARRAY);
    for (int i = 0; i < count; i++) {
        ai_json *syllable = ai_add_object(list, NULL);
        ai_add_string(syllable, "text", ai_copy(pool, text + found[i].start, found[i].length));
        ai_add_string(syllable, "type", akshara_syllable_type_to_string(found[i].type));
    }
    return list;
}

void answer(const ai_json *call, hb_face_t *const faces[2], ai_json *reply)
{
    static const struct {
        const char *name;
        ai_job job;
    } jobs[] = {
        {"shape", AI_SHAPE}, {"explain", AI_EXPLAIN}, {"compare", AI_COMPARE}, {"check", AI_CHECK}};
    ai_json *result = NULL;
    for (size_t i = 0; i < AI_COUNT(jobs) && faces[0]; i++)
        if (ai_is(call, "question", jobs[i].name))
            result = answer_job(jobs[i].job, call, faces, reply);
    if (ai_is(call, "question", "page")) {
        const ai_json *settings = ai_get(call, "settings");
        result = ai_json_new(reply->pool, AI_ARRAY);
        ai_add_string(result, NULL,
                      page_start(reply->pool, ai_get_string(settings, "view"),
                                 ai_get_string(settings, "title")));
        ai_add_string(result, NULL, page_end(reply->pool));
    }
    const bool describes = ai_is(call, "question", "describe");
    const bool common = faces[0] && ai_is(call, "question", "common-text");
    if (describes || common || ai_is(call, "question", "syllables")) {
        hb_font_t *font = faces[0] ? hb_font_create(faces[0]) : NULL;
        result = describes ? describe(reply->pool, font)
                 : common  ? describe_common_text(reply->pool, font)
                           : list_syllables(reply->pool, font, ai_get_string(call, "text"));
        hb_font_destroy(font);
    }
    ai_require(reply->pool, result, "the request cannot be read");
    ai_add(reply, "result", result);
}
