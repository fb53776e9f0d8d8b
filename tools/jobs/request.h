/* What a caller asks of a job. The command fills one in from its arguments, and the WebAssembly
 * module from JSON, both by the table of settings. Every default and refusal is here or in the job.
 */
#ifndef AI_REQUEST_H
#define AI_REQUEST_H

#include "fonts/shaping.h"
#include "support/list.h"

typedef enum {
    AI_SHAPE = 1,
    AI_EXPLAIN = 2,
    AI_COMPARE = 4,
    AI_CHECK = 8,
    AI_SUBSET = 16
} ai_job;

typedef struct {
    ai_pool *pool;
    ai_job job;
    bool from_arguments; /* Messages then spell a setting as its flag. */

    /* The settings, as they were given. A list in a string has commas. */
    const char *shaper_names, *other_shaper;
    const char *features, *variations;
    const char *language, *script, *tag, *direction;
    const char *before, *after;
    const char *font_size, *ppem;
    double ptem, slant;
    int cluster_level, invisible_glyph, not_found_glyph, iterations;
    unsigned buffer_flags, detail, utf8_clusters;
    unsigned models, appearance, proof;
    double tolerance; /* NaN unless it is given. */
    int pictures;     /* For a comparison, the number of groups to draw. */
    ai_list ignored;

    /* What only the front end decides. */
    bool json;        /* shape gives hb-shape's JSON, not its text. */
    bool shows_input; /* shape emits each line before it shapes it, */
    bool traces;      /* and HarfBuzz's messages. */
    bool shows_lines; /* compare emits each line that differs. */
    const ai_json *baseline;

    /* ai_settle() makes these of the settings. */
    ai_list shapers;
    ai_settings shaping;
} ai_request;

typedef enum {
    AI_TEXT_SETTING,
    AI_LIST_SETTING,
    AI_WHOLE_SETTING,
    AI_REAL_SETTING,
    AI_SWITCH_SETTING /* It sets `mask` in an unsigned. */
} ai_setting_type;

typedef struct {
    const char *name; /* In JSON; NULL if only the command has it. */
    const char *flag; /* Of the command; NULL if only JSON has it. */
    unsigned jobs;
    ai_setting_type type;
    size_t offset;
    unsigned mask;
    const char *value; /* What the help calls it. */
    const char *help;  /* NULL for a flag that the help does not list. */
} ai_setting;

/* settings.c. It ends with one that has no job. */
extern const ai_setting ai_setting_table[];

static inline void *ai_value_of(ai_request *request, const ai_setting *setting)
{
    return (char *)request + setting->offset;
}

ai_request ai_new_request(ai_pool *pool, ai_job job);
/* Checks the settings, and leaves the first fault in the pool. `script_named` knows scripts that
 * are not Indic by their English names, and may be NULL. */
bool ai_settle(ai_request *request, hb_script_t (*script_named)(const char *name));
/* Reads an earlier report of check, in any of Unicode's encodings. `name` is for messages. */
void ai_read_baseline(ai_request *request, const char *name, const char *bytes, size_t size);
void ai_set_baseline(ai_request *request, const char *name, const ai_json *report);

/* "--tolerance", or "the setting 'tolerance'" */
const char *ai_spell_setting(const ai_request *request, const char *name);

#endif
