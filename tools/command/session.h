/* What the command gives a job: its fonts, its text, and the places for its results. */
#ifndef AI_SESSION_H
#define AI_SESSION_H

#include "fonts.h"
#include "lines.h"
#include "page.h"
#include "request.h"

/* A command may have further fields after one of these. It must stay where it is. */
typedef struct {
    Options options;
    ai_caller caller; /* Its data is the session. */
    FontSource fonts[2];
    Input *input;
    Page *page; /* NULL without --html. */
    FILE *file;
} Session;

/* As read_request(). */
bool session_begin(Session *session, ai_pool *pool, char **arguments, ai_job job,
                   const char *summary, const Option *own);
/* `other` may be NULL. A font that cannot be used ends the program. */
void session_open_fonts(Session *session, const char *other);
void session_open_text(Session *session);
/* Nothing if the path is NULL. */
void session_open_page(Session *session, const char *path, const char *view, const char *title);
/* Closes all, and names the characters that the report says are missing. */
void session_end(Session *session, const ai_json *report);

#endif
