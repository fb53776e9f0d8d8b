/* A web page that is one file and works offline: reports as JSON, and the views of tools/web. */
#ifndef AI_PAGE_H
#define AI_PAGE_H

#include "commands.h"
#include "jobs/gallery.h"

typedef struct {
    FILE *file;
    ai_gallery gallery; /* For illustrating a report before it is added. */
    unsigned long reports;
} Page;

/* `view` is "explain", "compare" or "check-font". NULL if the path is. */
Page *page_open(ai_pool *pool, const char *path, const char *view, const char *title);
void page_add(Page *page, const ai_json *report);
void page_close(Page *page);

/* What stands before the reports, and after the gallery. The workbench puts its own between them.
 */
const char *page_start(ai_pool *pool, const char *view, const char *title);
const char *page_end(ai_pool *pool);

#endif
