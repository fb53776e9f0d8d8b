/* Reads text a line at a time, as UTF-8, however it was saved. */
#ifndef TOOL_LINES_H
#define TOOL_LINES_H

#include "tool.h"

typedef struct Input Input;

typedef struct {
    const char *source; /* The file's name; NULL for text from the command line. */
    unsigned long number;
    const GString *text;
} Line;

/* `text` is valid UTF-8. If it is NULL, the files are read in turn; "-" is standard input. */
Input *input_open(const char *text, char **files, gboolean one_paragraph);
void input_close(Input *input);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Input, input_close)

/* False at the end. The line lasts until the next call. Bad input ends the program. */
gboolean input_next(Input *input, Line *line);

/* The share of the files read so far, or a negative number if their size is not known. */
double input_progress(const Input *input);

#endif
