/* The ways of showing a run that ai_explain() has explained. */
#ifndef TOOL_EXPLAIN_VIEWS_H
#define TOOL_EXPLAIN_VIEWS_H

#include "inspect/explanation.h"
#include "page.h"

gboolean step_shows_glyphs(const ai_json *step);

/* `result` is as hb-shape prints it. */
void print_run(const ai_json *run, const char *result, FILE *file);
void draw_run(const ai_json *run, hb_font_t *font, Page *page);

#endif
