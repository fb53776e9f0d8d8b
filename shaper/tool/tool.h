/* What all parts of the akshara command share. */
#ifndef TOOL_H
#define TOOL_H

#include "inspect/support/json.h"

#include <akshara.h>
#include <glib.h>
#include <stdio.h>

enum {
    STATUS_FINE,
    STATUS_FOUND, /* Differences, or errors in a font. */
    STATUS_BAD    /* Bad usage or input. */
};

/* Each takes the arguments after its name, with that name first. */
int command_shape(char **arguments);
int command_compare(char **arguments);
int command_explain(char **arguments);
int command_check_font(char **arguments);
int command_run(char **arguments);
int command_enable(char **arguments);
int command_disable(char **arguments);
int command_status(char **arguments);
int command_refresh(char **arguments);

/* One line on standard error. */
void warn(const char *format, ...) G_GNUC_PRINTF(1, 2);
/* The same, and the end of the program. */
G_NORETURN void fail(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* Writes UTF-8 as it is, whatever the locale. A failure shows when the file is closed. */
void put(FILE *file, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Ends the program if the work done in the pool has failed. */
void require_success(const ai_pool *pool);
/* The value as JSON, without a line end. */
void put_json(FILE *file, const ai_json *value);
/* Names on standard error what ai_coverage_report() found. */
void warn_of_missing(const ai_json *missing);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(ai_pool, ai_pool_clear)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(hb_buffer_t, hb_buffer_destroy)

#endif
