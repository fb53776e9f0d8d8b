/* What happened to one run of text, sorted by syllable, and the three ways of showing it. */
#ifndef TOOL_EXPLANATION_H
#define TOOL_EXPLANATION_H

#include "input.h"
#include "options.h"
#include "page.h"
#include "runs.h"

typedef struct {
    akshara_event_t found; /* The SYLLABLE event, which has the characters. */
    GArray *steps;         /* The later events. All own their glyphs. */
} Syllable;

typedef struct {
    const Line *line;
    char *text;
    hb_script_t script;
    const Font *font;
    const char *shaper;
    const char *model; /* NULL if HarfBuzz shaped the run by itself. */
    hb_tag_t tag;
    const char *note; /* NULL unless default shaping takes another way. */
    GArray *syllables;
    hb_buffer_t *result;
    hb_buffer_serialize_flags_t serialize_flags;
} Explanation;

/* The syllable's characters, after normalisation. */
char *syllable_text(const Syllable *syllable);
/* Whether there is nothing to tell, as for a space. */
gboolean syllable_is_plain(const Syllable *syllable);
/* "Devanagari; Indic2 model, script tag dev2" */
char *describe_run(const Explanation *explanation);
/* A step in a few words, and its reason if it has one. */
char *describe_step(hb_font_t *font, const akshara_event_t *step);
/* Whether the step is shown with the syllable's glyphs. */
gboolean step_shows_glyphs(const akshara_event_t *step);

void explanation_print(const Explanation *explanation, FILE *file);
void explanation_print_json(const Explanation *explanation, FILE *file);
void explanation_draw(const Explanation *explanation, Page *page);

#endif
