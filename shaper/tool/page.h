/* A web page that is one file, works offline and has no script. */
#ifndef TOOL_PAGE_H
#define TOOL_PAGE_H

#include "tool.h"

typedef struct Page Page;

Page *page_open(const char *path, const char *title);
void page_close(Page *page);

/* The format is markup; every argument is escaped, and so stays text. */
void page_put(Page *page, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Draws glyphs where their positions put them. */
void page_draw(Page *page, hb_font_t *font, const akshara_glyph_t *glyphs, unsigned count,
               const char *label);
void page_draw_glyphs(Page *page, hb_font_t *font, const ai_json *list, const char *label);
void page_draw_buffer(Page *page, hb_font_t *font, hb_buffer_t *buffer, const char *label);

#endif
