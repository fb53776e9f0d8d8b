/* What a page needs beside a report to draw it: the glyphs of its examples, and their outlines.
 * tools/web/library/index.d.ts has the fields. */
#ifndef AI_GALLERY_H
#define AI_GALLERY_H

#include "jobs/compare/appearance.h"

/* Starts as all zero but for its pool, which may outlive those of the reports. */
typedef struct {
    ai_pool *pool;
    ai_json *fonts; /* An array, with each font's outlines. NULL while there is none. */
    struct ai_shown_font *shown;
} ai_gallery;

/* Each adds to a report that is otherwise whole. */
void ai_illustrate_run(ai_gallery *gallery, ai_json *run, const ai_font *font);
void ai_illustrate_groups(ai_gallery *gallery, ai_json *report, const ai_groups *groups,
                          unsigned most);
void ai_illustrate_changes(ai_gallery *gallery, ai_json *report, const ai_appearance *appearance,
                           unsigned most);
void ai_illustrate_check(ai_gallery *gallery, ai_json *report, const ai_font *font,
                         const ai_settings *settings);
/* Adds a picture of the text, as stock draws it, to an array. */
void ai_add_picture(ai_gallery *gallery, ai_json *pictures, const ai_font *font,
                    const ai_settings *settings, ai_run run);
/* Whether a syllable of the text, or a pair of them, is among the finding's. */
bool ai_has_syllable_of(const ai_json *finding, const char *text);

#endif
