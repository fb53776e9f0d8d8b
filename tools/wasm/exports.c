/* All that the WebAssembly module exports and imports. An answer lasts until the next call. */
#include "request.h"

#include "command/commands.h"
#include "fonts/font-file.h"
#include "support/encoding.h"

#include <stdlib.h>
#include <string.h>

#ifdef __wasm__
#define EXPORT(name) __attribute__((export_name(name)))
#define IMPORT(name) __attribute__((import_module("akshara"), import_name(name)))
#else
#define EXPORT(name)
#define IMPORT(name)
#endif

IMPORT("progress") void module_progress(double done);
EXPORT("allocate") void *module_allocate(size_t size);
/* These three take over the memory that they are given. */
EXPORT("open") const char *module_open(char *bytes, size_t size, int index);
EXPORT("decode") const char *module_decode(uint8_t *bytes, size_t size);
EXPORT("ask") const char *module_ask(char *json, size_t size, hb_face_t *first, hb_face_t *second);
EXPORT("close") void module_close(hb_face_t *face);
EXPORT("length") size_t module_length(const char *string);
/* The akshara command, once in an instance's life. Each of the arguments ends with a zero. */
EXPORT("command") int module_command(char *arguments, size_t size);

static ai_pool pool;

static const struct {
    const char *name;
    ai_json *(*answer)(Request *);
} questions[] = {{"describe", answer_describe},   {"shape", answer_shape},
                 {"syllables", answer_syllables}, {"explain", answer_explain},
                 {"compare", answer_compare},     {"check", answer_check}};

void report_progress(double done)
{
    module_progress(done);
}

void *module_allocate(size_t size)
{
    return malloc(size + 1);
}

static ai_json *begin(void)
{
    ai_pool_clear(&pool);
    pool.failure = NULL;
    return ai_json_new(&pool, AI_OBJECT);
}

static const char *finish(ai_json *reply)
{
    static const char no_memory[] = "{\"error\":\"memory ran out\"}";
    if (pool.failure == ai_out_of_memory)
        return no_memory;
    if (pool.failure) {
        reply = ai_json_new(&pool, AI_OBJECT);
        ai_add_string(reply, "error", pool.failure);
        pool.failure = NULL;
    }
    const char *text = ai_json_write(&pool, reply);
    return pool.failure ? no_memory : text;
}

const char *module_open(char *bytes, size_t size, int index)
{
    ai_json *reply = begin();
    hb_blob_t *blob = hb_blob_create(bytes, (unsigned)size, HB_MEMORY_MODE_WRITABLE, bytes, free);
    const char *fault = ai_why_unusable(&pool, blob, index);
    if (ai_require(&pool, !fault, fault)) {
        ai_json *result = ai_add_object(reply, "result");
        ai_add_number(result, "faces", hb_face_count(blob));
        ai_add_number(result, "face", (double)(uintptr_t)hb_face_create(blob, (unsigned)index));
    }
    hb_blob_destroy(blob);
    return finish(reply);
}

void module_close(hb_face_t *face)
{
    hb_face_destroy(face);
}

const char *module_decode(uint8_t *bytes, size_t size)
{
    ai_json *reply = begin();
    ai_add_string(reply, "result", ai_decode_text(&pool, bytes, size));
    free(bytes);
    return finish(reply);
}

const char *module_ask(char *json, size_t size, hb_face_t *first, hb_face_t *second)
{
    ai_json *reply = begin();
    ai_gallery gallery = {.pool = &pool};
    Request request = {.pool = &pool, .json = ai_json_read(&pool, json, size)};
    request.gallery = ai_get_number(request.json, "pictures") ? &gallery : NULL;
    request_read(&request, first, second);
    ai_json *result = NULL;
    for (size_t i = 0; i < sizeof questions / sizeof *questions && !pool.failure; i++)
        if (ai_is(request.json, "question", questions[i].name))
            result = questions[i].answer(&request);
    ai_require(&pool, result, "the request cannot be read");
    if (request.gallery)
        ai_add(result, "gallery", gallery.fonts ? gallery.fonts : ai_json_new(&pool, AI_ARRAY));
    ai_add(reply, "result", result);
    const char *answer = finish(reply);
    request_clear(&request);
    free(json);
    return answer;
}

size_t module_length(const char *string)
{
    return strlen(string);
}

int module_command(char *arguments, size_t size)
{
    char **list = must_allocate(&pool, size + 1, sizeof *list);
    for (size_t at = 0, count = 0; at < size; at += strlen(arguments + at) + 1)
        list[count++] = arguments + at;
    return ai_main(list);
}
