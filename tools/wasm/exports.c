/* All that the WebAssembly module exports. A reply lasts until the next call returns. A callback of
 * the caller's may itself make a call. */
#include "call.h"

#include "command/files.h"
#include "fonts/font-file.h"
#include "support/encoding.h"

#include <stdlib.h>
#include <string.h>

#ifdef __wasm__
#define EXPORT(name) __attribute__((export_name(name)))
#else
#define EXPORT(name)
#endif

EXPORT("allocate") void *module_allocate(size_t size);
/* These three take over the memory that they are given. */
EXPORT("open") const char *module_open(char *bytes, size_t size, int index);
EXPORT("decode") const char *module_decode(uint8_t *bytes, size_t size);
EXPORT("ask") const char *module_ask(char *json, size_t size, hb_face_t *first, hb_face_t *second);
EXPORT("close") void module_close(hb_face_t *face);
EXPORT("length") size_t module_length(const char *string);
/* The akshara command, once in an instance's life. Each of the arguments ends with a zero. */
EXPORT("command") int module_command(char *arguments, size_t size);
/* The commands' guarded outputs, for mend. A failure is the commands' too, and ends the instance.
 */
EXPORT("protect") void module_protect(const char *path);
EXPORT("create") FILE *module_create(const char *path, bool is_font);
EXPORT("fill") void module_fill(FILE *file, char *bytes, size_t size);

static ai_pool command_pool;

void *module_allocate(size_t size)
{
    return malloc(size + 1);
}

/* Clears the pool, which the reply is in. */
static const char *finish(ai_pool *pool, const ai_json *reply)
{
    static ai_pool last_reply;
    ai_pool_clear(&last_reply);
    ai_json *error = pool->failure ? ai_json_new(&last_reply, AI_OBJECT) : NULL;
    ai_add_string(error, "error", pool->failure);
    const char *text = ai_json_write(&last_reply, pool->failure ? error : reply);
    ai_pool_clear(pool);
    return last_reply.failure ? "{\"error\":\"memory ran out\"}" : text;
}

const char *module_open(char *bytes, size_t size, int index)
{
    ai_pool pool = {0};
    ai_json *reply = ai_json_new(&pool, AI_OBJECT);
    hb_blob_t *blob = hb_blob_create(bytes, (unsigned)size, HB_MEMORY_MODE_WRITABLE, bytes, free);
    const char *fault = ai_why_unusable(&pool, blob, index);
    if (ai_require(&pool, !fault, fault)) {
        ai_json *result = ai_add_object(reply, "result");
        ai_add_number(result, "faces", hb_face_count(blob));
        ai_add_number(result, "face", (double)(uintptr_t)hb_face_create(blob, (unsigned)index));
    }
    hb_blob_destroy(blob);
    return finish(&pool, reply);
}

void module_close(hb_face_t *face)
{
    hb_face_destroy(face);
}

const char *module_decode(uint8_t *bytes, size_t size)
{
    ai_pool pool = {0};
    ai_json *reply = ai_json_new(&pool, AI_OBJECT);
    ai_add_string(reply, "result", ai_decode_text(&pool, bytes, size));
    free(bytes);
    return finish(&pool, reply);
}

const char *module_ask(char *json, size_t size, hb_face_t *first, hb_face_t *second)
{
    ai_pool pool = {0};
    ai_json *reply = ai_json_new(&pool, AI_OBJECT);
    const char *fault = NULL;
    const ai_json *call = ai_json_read(&pool, json, size, &fault);
    free(json);
    if (!call)
        ai_require(&pool, false, ai_format(&pool, "the settings cannot be read: %s", fault));
    else if (reply)
        answer(call, (hb_face_t *const[]){first, second}, reply);
    return finish(&pool, reply);
}

size_t module_length(const char *string)
{
    return strlen(string);
}

int module_command(char *arguments, size_t size)
{
    char **list = must_allocate(&command_pool, size + 1, sizeof *list);
    for (size_t at = 0, count = 0; at < size; at += strlen(arguments + at) + 1)
        list[count++] = arguments + at;
    return ai_main(list);
}

void module_protect(const char *path)
{
    protect_input(&command_pool, path, facts_of(path));
}

FILE *module_create(const char *path, bool is_font)
{
    return is_font ? output_open_font(&command_pool, path) : output_open(&command_pool, path);
}

void module_fill(FILE *file, char *bytes, size_t size)
{
    (void)fwrite(bytes, 1, size, file);
    free(bytes);
    output_close(file);
}
