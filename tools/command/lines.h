/* Reads text a line at a time, as UTF-8, however it was saved. */
#ifndef AI_LINES_H
#define AI_LINES_H

#include "jobs/jobs.h"

typedef struct Input Input;

/* `text` is valid UTF-8. If it is NULL, the files are read in turn. "-" is standard input, which is
 * also read if there are no files. */
Input *input_open(ai_pool *pool, const char *text, ai_list files, bool one_paragraph);

/* False at the end. The line lasts until the next call. Bad input ends the program. */
bool input_next(Input *input, ai_line *line);

/* The share of the files read so far, or a negative number if their size is not known. */
double input_progress(const Input *input);

#endif
