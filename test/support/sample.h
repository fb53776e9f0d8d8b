/* A piece of text with all the settings to shape it by, and its form as a line of a case file:
 *
 *     FONT; OPTIONS; CODE POINTS; EXPECTED
 */
#ifndef TEST_SAMPLE_H
#define TEST_SAMPLE_H

#include <akshara.h>
#include <glib.h>

enum {
    SAMPLE_FEATURES = 4
};

typedef struct {
    hb_font_t *font;
    const uint32_t *text;
    unsigned length;
    hb_script_t script;       /* Guessed if zero. */
    hb_direction_t direction; /* Left to right if zero. */
    hb_language_t language;
    hb_buffer_flags_t flags;
    unsigned cluster_level;
    unsigned characters_per_cluster; /* One if zero. */
    hb_codepoint_t invisible;
    hb_codepoint_t not_found;
    uint32_t before; /* A character of context, or zero. */
    uint32_t after;
    hb_unicode_funcs_t *unicode; /* The default ones if null. */
    hb_feature_t features[SAMPLE_FEATURES];
    unsigned feature_count;
} Sample;

/* Empties the buffer and puts the sample in it. */
void sample_fill(const Sample *sample, hb_buffer_t *buffer);
void sample_shape(const Sample *sample, const char *shaper, hb_buffer_t *buffer);
/* This goes past the cache. */
void sample_shape_by_rules(const Sample *sample, akshara_rules_t rules, hb_buffer_t *buffer);

/* Glyphs, clusters, flags and positions. */
gboolean results_equal(hb_buffer_t *a, hb_buffer_t *b);
char *result_to_string(hb_buffer_t *buffer, hb_font_t *font, hb_buffer_serialize_flags_t flags);

/* The first three fields of a case. */
char *sample_to_string(const Sample *sample);
/* Takes one option of the second field; false if it is none. */
gboolean sample_parse_option(Sample *sample, const char *option);
/* Code points in hex, as an array of uint32_t. */
GArray *parse_code_points(const char *hex);

#endif
