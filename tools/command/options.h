/* A command's arguments, as a request and as what the command itself must do about files. */
#ifndef AI_OPTIONS_H
#define AI_OPTIONS_H

#include "jobs/request.h"
#include "option-parser.h"

enum {
    NO_FACE_GIVEN = INT32_MIN
};

typedef struct {
    ai_pool *pool;
    ai_request request;

    const char *font;
    ai_list more_fonts; /* For check-font. */
    int face_index;
    bool freetype;

    const char *text; /* If NULL, the text is in the files, or else on standard input. */
    ai_list files;
    bool one_paragraph;

    const char *output_file;
} Options;

#endif
