/* Files that the command writes. One appears only when it is whole. */
#ifndef TOOL_OUTPUT_H
#define TOOL_OUTPUT_H

#include <stdio.h>

/* Standard output for NULL or "-". */
FILE *output_open(const char *path);
void output_close(FILE *file);
/* Fails if anything written to the file was lost. */
void output_flush(FILE *file, const char *name);

#endif
