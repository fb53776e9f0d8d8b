/* The ways in which a reader may get a font: its instances, and its language systems. */
#ifndef AI_VARIANTS_H
#define AI_VARIANTS_H

#include "support/json.h"

#include <hb.h>

enum {
    AI_MOST_INSTANCES = 64,
    AI_MOST_LANGUAGES = 24
};

typedef struct {
    const char *name;       /* NULL for the end of an axis. */
    const char *variations; /* As --variations takes them, with every axis. */
    bool is_default;
} ai_instance;

typedef struct {
    ai_instance items[AI_MOST_INSTANCES];
    unsigned count;
    unsigned left_out;
} ai_instances;

/* Both ends of each axis and the named instances, each place once. */
ai_instances ai_instances_of(ai_pool *pool, hb_face_t *face);
/* A new reference: to the font itself if `variations` is NULL, or else to one of its size. */
hb_font_t *ai_font_at(hb_font_t *font, const char *variations);
/* "Bold (wght=700)" */
const char *ai_describe_instance(ai_pool *pool, const ai_instance *instance);

/* Those of GSUB and GPOS under the script tag that shapers take, but for the default one. Returns
 * how many there are, which may be more than it has written. */
unsigned ai_language_systems_of(hb_font_t *font, hb_script_t script,
                                hb_tag_t tags[AI_MOST_LANGUAGES]);
/* A language that gets exactly this system: one that people know, if there is one. */
hb_language_t ai_language_of(hb_tag_t tag);
/* "the language system MAR (mr)" */
const char *ai_describe_language(ai_pool *pool, hb_tag_t tag);

/* An entry of the font's name table, or "". */
const char *ai_name_in(ai_pool *pool, hb_face_t *face, unsigned id);

#endif
