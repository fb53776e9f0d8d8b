/* Finds and opens fonts. */
#ifndef AI_FONTS_H
#define AI_FONTS_H

#include "jobs/jobs.h"
#include "options.h"

/* The font that the user named, or else whichever the platform picks for each text. */
typedef struct {
    const Options *options;
    const ai_caller *caller;
    int face_index;
    const ai_font *named;
    unsigned faces; /* In the file that was named. */
    struct OpenFont *opened;
} FontSource;

/* `name` is a file, an installed font, or NULL. Returns NULL, or why the font cannot be used. The
 * source starts as all zero but for its first three fields. */
const char *font_source_open(FontSource *source, const char *name);
void font_source_close(FontSource *source);

/* The platform's choice for the text. It lasts as long as the source. */
const ai_font *font_source_pick(FontSource *source, const char *text, size_t length);

/* Whether an argument is meant as a font rather than as text. */
bool names_font(const char *argument);

#endif
