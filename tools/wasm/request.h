/* One call from JavaScript or Python: a JSON object in, and one out. The other sides are
 * tools/web/library/engine.js and tools/python/akshara/_session.py. */
#ifndef WASM_REQUEST_H
#define WASM_REQUEST_H

#include "jobs/gallery.h"

typedef struct {
    ai_pool *pool;
    const ai_json *json;
    const char *text;
    size_t length;
    ai_font fonts[2]; /* Either may be all zero. */
    ai_settings settings;
    ai_gallery *gallery; /* NULL unless pictures are wanted. */
} Request;

/* The faces are those of the request's fonts. A failure is left in the pool. */
void request_read(Request *request, hb_face_t *first, hb_face_t *second);
void request_read_settings(Request *request);
/* A list of strings, or one string with commas. It ends with NULL. */
const char **request_list(const Request *request, const char *key);
void request_clear(Request *request);
/* The settings, with the script tag that was asked for. */
ai_settings request_settings_for(const Request *request, hb_script_t script);
/* The member if it names a shaper, or else `usual`. */
const char *request_shaper(const Request *request, const char *key, const char *usual);

/* Steps over a line of the text; start with a NULL line. */
bool request_next_line(const Request *request, const char **line, size_t *length);
void report_progress(double done);

ai_json *answer_describe(Request *request);
ai_json *answer_shape(Request *request);
ai_json *answer_syllables(Request *request);
ai_json *answer_explain(Request *request);
ai_json *answer_compare(Request *request);
ai_json *answer_check(Request *request);

#endif
