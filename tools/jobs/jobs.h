/* The jobs. Each takes a settled request, and leaves its first failure in the request's pool.
 */
#ifndef AI_JOBS_H
#define AI_JOBS_H

#include "gallery.h"
#include "request.h"

typedef struct {
    const char *source; /* The file's name, or NULL. */
    unsigned long number;
    const char *text; /* It ends with a zero, and lasts until the next line is read. */
    size_t length;
} ai_line;

/* A font to check, or why it cannot be read. */
typedef struct {
    const char *name;
    const ai_font *font;
    const char *fault;
} ai_checked_font;

/* What a job needs of its front end. Each function gets `data`. */
typedef struct {
    void *data;

    /* NULL if no text was given. */
    bool (*next_line)(void *data, ai_line *line);
    /* From 0 to 1, or negative if that is not known. */
    double (*share_read)(void *data);
    const char *text_name; /* For messages. */

    /* The first and the second font; NULL where none was named. All have been through
     * ai_prepare_font(). */
    const ai_font *fonts[2];
    const char *font_names[2];
    /* Picks a font for the text, where the first is NULL. */
    const ai_font *(*pick_font)(void *data, const char *text, size_t length);
    /* For check, in place of those. */
    const ai_checked_font *checked;
    unsigned checked_count;

    /* A part of the result, as soon as there is one. It lasts for the call. */
    void (*emit)(void *data, const ai_json *item);
    void (*warn)(void *data, const char *message);
    void (*progress)(const char *what, double done);
    ai_gallery *gallery; /* NULL unless pictures are wanted. */

    /* With no threads, the work is done in the caller's. `start` returns what `wait` takes. */
    unsigned threads;
    void *(*start)(void *(*work)(void *data), void *data);
    void (*wait)(void *started);
} ai_caller;

/* font-settings.c: applies the sizes and variations, and warns of an axis or a feature that the
 * font lacks. */
void ai_prepare_font(const ai_request *request, const ai_caller *caller, const ai_font *font);
/* Whether the variations name one of the font's axes, so that no other instance is wanted. */
bool ai_names_an_instance(const ai_request *request, const ai_font *font);

/* scope.c: a caller's text_name. The text and the first of its files may be NULL. */
const char *ai_name_text(ai_pool *pool, const char *text, const char *file, unsigned file_count);
/* How the caller has narrowed the job; NULL if not at all. `font` may be NULL. */
const char *ai_describe_scope(const ai_request *request, const ai_caller *caller,
                              const ai_font *font);

static inline const ai_font *ai_font_for(const ai_caller *caller, const char *text, size_t length)
{
    return caller->fonts[0] ? caller->fonts[0] : caller->pick_font(caller->data, text, length);
}

/* These two return only `missing`, as a comparison has it.
 *
 * shape emits an object for each line, whose `glyphs` are as hb-shape prints them. If the request
 * asks, one with `text` and `characters` comes first, and one with `trace` for each message.
 * explain emits each run, with `result_text` as hb-shape prints it. */
ai_json *ai_run_shape(const ai_request *request, const ai_caller *caller);
ai_json *ai_run_explain(const ai_request *request, const ai_caller *caller);
/* If the request asks, it emits each line that differs: its `file`, `line` and `text`, and `runs`
 * that each have `sides`, `results` and `flags_only`. */
ai_json *ai_run_compare(const ai_request *request, const ai_caller *caller);
/* It warns of each font that cannot be checked, and fails if that is all of them. */
ai_json *ai_run_check(const ai_request *request, const ai_caller *caller);
/* Its `unicodes` and `layout_features`, as subsetters take them. */
ai_json *ai_run_subset(const ai_request *request, const ai_caller *caller);

#endif
