/* The files that a command reads and writes. An output appears only when it is whole, and never in
 * place of an input. */
#ifndef AI_FILES_H
#define AI_FILES_H

#include "commands.h"

platform_facts facts_of(const char *path);
/* Whether it starts as a font does. */
bool is_font_file(const char *path);
bool has_font_suffix(const char *path);

/* No output may replace this file. */
void protect_input(ai_pool *pool, const char *path, platform_facts facts);
/* All of a file, which is then protected; NULL if platform_error() has a reason. */
hb_blob_t *read_file(ai_pool *pool, const char *path);

/* Standard output for NULL or "-". */
FILE *output_open(ai_pool *pool, const char *path);
/* Only this one may be a font. */
FILE *output_open_font(ai_pool *pool, const char *path);
/* Fails if anything written to the file was lost. */
void output_close(FILE *file);

#endif
