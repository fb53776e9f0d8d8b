/* A web page that is one file and works offline: reports as JSON, and the views of shaper/web. */
#ifndef TOOL_PAGE_H
#define TOOL_PAGE_H

#include "inspect/gallery.h"
#include "tool.h"

typedef struct Page Page;

/* `view` is "explain", "compare" or "check-font". */
Page *page_open(const char *path, const char *view, const char *title);
/* For illustrating a report before it is added. */
ai_gallery *page_gallery(Page *page);
void page_add(Page *page, const ai_json *report);
void page_close(Page *page);

#endif
