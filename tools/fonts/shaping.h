/* A font, the settings to shape by, and shaping with them. */
#ifndef AI_SHAPING_H
#define AI_SHAPING_H

#include "inks.h"
#include "support/json.h"

#include <akshara.h>

#define AI_FOR_EACH_RULE(rule, rules)                                                              \
    for (akshara_rules_t rule = 1; rule; (rule) <<= 1)                                             \
        if ((rule) & (rules))

typedef struct {
    const char *name; /* Its file. */
    hb_font_t *hb;
    const ai_json *debug; /* See ai_read_debug_table(). */
    unsigned face_index;
    ai_inks *inks; /* If it is not NULL, explanations keep here what they have traced. */
} ai_font;

typedef enum {
    AI_USUAL_TAG,
    AI_INDIC2_TAG,
    AI_OLD_TAG
} ai_tag_choice;

/* hb-shape's options. All zero is its default. */
typedef struct {
    const hb_feature_t *features;
    unsigned feature_count;
    hb_segment_properties_t properties; /* Those given. */
    ai_tag_choice tag;                  /* ai_under_chosen_tag() turns it into a language. */
    hb_buffer_flags_t flags;
    int cluster_level;
    int utf8_clusters;
    int invisible_glyph;
    int not_found_glyph;
    const char *before;
    const char *after;
    hb_buffer_serialize_flags_t detail; /* What is shown of a result. */
} ai_settings;

/* Empties the buffer, and gives it the text and the settings. `script` may be invalid. */
void ai_fill(const ai_settings *settings, hb_buffer_t *buffer, const char *text, size_t length,
             hb_script_t script);
bool ai_shape(ai_pool *pool, const ai_settings *settings, hb_font_t *font, hb_buffer_t *buffer,
              const char *const *shapers);

/* The buffer as hb-shape prints it. */
const char *ai_serialize(ai_pool *pool, hb_buffer_t *buffer, hb_font_t *font,
                         hb_buffer_serialize_format_t format, hb_buffer_serialize_flags_t flags);
/* As text, and with numbers where names would not tell the glyphs apart. */
const char *ai_serialize_for_report(ai_pool *pool, hb_buffer_t *buffer, hb_font_t *font,
                                    hb_buffer_serialize_flags_t flags);

#endif
