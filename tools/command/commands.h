/* The akshara command, for any program that provides platform.h. */
#ifndef AI_COMMANDS_H
#define AI_COMMANDS_H

#include "platform.h"
#include "support/json.h"

#include <akshara.h>

enum {
    STATUS_FINE,
    STATUS_FOUND, /* Differences, or errors in a font. */
    STATUS_BAD    /* Bad usage or input. */
};

/* The arguments are those after the program's name, and end with NULL. Returns the exit status. */
int ai_main(char **arguments);

/* Each takes the arguments after its name, with that name first. All that it allocates in the pool
 * is freed for it. */
int command_shape(ai_pool *pool, char **arguments);
int command_compare(ai_pool *pool, char **arguments);
int command_explain(ai_pool *pool, char **arguments);
int command_check_font(ai_pool *pool, char **arguments);
int command_proof(ai_pool *pool, char **arguments);
int command_subset(ai_pool *pool, char **arguments);

/* One line on standard error. */
void warn(const char *format, ...) AI_PRINTF(1);
/* The same, and the end of the program. */
_Noreturn void fail(const char *format, ...) AI_PRINTF(1);
/* Ends the program if the work done in the pool has failed. */
void require_success(const ai_pool *pool);
/* Zeroed, and never NULL. */
void *must_allocate(ai_pool *pool, size_t count, size_t size);

/* Writes UTF-8 as it is, whatever the locale. A failure shows when the file is closed. */
void put(FILE *file, const char *format, ...) AI_PRINTF(2);
/* The value as JSON, without a line end, and without what only a page needs. */
void put_json(FILE *file, const ai_json *value);
/* Names on standard error what ai_coverage_report() found. */
void warn_of_missing(const ai_json *missing);

/* A line that is written over, on a terminal only, once the work has taken half a second. */
void show_progress(const char *what, double done);
void hide_progress(void);

#endif
