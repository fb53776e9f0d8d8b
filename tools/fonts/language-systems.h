/* The part of a font's GSUB that shaping chooses for a script and a language. */
#ifndef AI_LANGUAGE_SYSTEMS_H
#define AI_LANGUAGE_SYSTEMS_H

#include <hb-ot.h>
#include <stdbool.h>

enum {
    AI_MOST_TAGS = 128
};

typedef struct {
    hb_face_t *face;
    hb_tag_t tag; /* HB_TAG_NONE if the font has no script to offer. */
    unsigned script_index;
    unsigned language_index;
} ai_system;

ai_system ai_system_for(hb_font_t *font, hb_script_t script, hb_language_t language);
/* Each returns how many it has written. */
unsigned ai_languages_of(const ai_system *system, hb_tag_t tags[AI_MOST_TAGS]);
unsigned ai_features_of(const ai_system *system, hb_tag_t tags[AI_MOST_TAGS]);

/* The feature's first lookup that has a rule for exactly these glyphs, or -1. */
int ai_lookup_for(const ai_system *system, const char *feature, const hb_codepoint_t *glyphs,
                  unsigned count);
/* The first of the system's features that has the lookup, or HB_TAG_NONE. */
hb_tag_t ai_feature_with_lookup(const ai_system *system, unsigned lookup);
/* What the lookup makes of the two glyphs together, or zero. */
hb_codepoint_t ai_ligature_of(hb_face_t *face, unsigned lookup, const hb_codepoint_t pair[2]);

#endif
