/* What a font's file holds, apart from what shaping needs. */
#ifndef AI_FONT_FILE_H
#define AI_FONT_FILE_H

#include "support/json.h"

#include <hb.h>

/* NULL if the file has that face, whole. Or else what to say after the file's name. */
const char *ai_why_unusable(ai_pool *pool, hb_blob_t *blob, int index);

/* Up to `most` of the glyphs that a TrueType glyph is built of, each before its own parts. Returns
 * how many. */
unsigned ai_components_of(hb_face_t *face, hb_codepoint_t glyph, hb_codepoint_t *parts,
                          unsigned most);

/* What fontTools' Debg table says of the lookups; NULL if there is none. */
const ai_json *ai_read_debug_table(ai_pool *pool, hb_face_t *face);

typedef struct {
    const char *name; /* Either may be NULL. */
    const char *source;
} ai_lookup_origin;

/* `table` is "GSUB" or "GPOS". */
ai_lookup_origin ai_origin_of(ai_pool *pool, const ai_json *debug, const char *table,
                              unsigned lookup);

#endif
