/* Files that the command writes. One appears only when it is whole. */
#ifndef TOOL_OUTPUT_H
#define TOOL_OUTPUT_H

#include <json-glib/json-glib.h>
#include <stdio.h>

/* Standard output for NULL or "-". */
FILE *output_open(const char *path);
void output_close(FILE *file);
/* Fails if anything written to the file was lost. */
void output_flush(FILE *file, const char *name);

void json_add_string(JsonBuilder *json, const char *name, const char *value);
/* The same, and frees the value. */
void json_take_string(JsonBuilder *json, const char *name, char *value);
void json_add_number(JsonBuilder *json, const char *name, gint64 value);
void json_begin_array(JsonBuilder *json, const char *name);
/* Writes what was built. */
void json_put(FILE *file, JsonBuilder *json);

#endif
