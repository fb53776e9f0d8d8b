/* Files that the command writes. One appears only when it is whole, and never in place of an input.
 */
#ifndef TOOL_OUTPUT_H
#define TOOL_OUTPUT_H

#include <stdio.h>

/* No output may replace this file; "-" is standard input. */
void output_protect(const char *input);

/* Standard output for NULL or "-". */
FILE *output_open(const char *path);
void output_close(FILE *file);
/* Fails if anything written to the file was lost. */
void output_flush(FILE *file, const char *name);

#endif
