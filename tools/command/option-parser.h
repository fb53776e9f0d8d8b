/* Reads a command line by tables of options, and prints them as help. */
#ifndef AI_OPTION_PARSER_H
#define AI_OPTION_PARSER_H

#include "commands.h"
#include "support/list.h"

/* It has one of the targets. A table ends with an option that has no name. */
typedef struct {
    const char *name;
    char letter;
    const char *value; /* What the help calls it. */
    const char *help;  /* NULL for an option that is not listed. */
    const char **text;
    ai_list *list;
    int *number;
    double *real;
    bool *flag;
    unsigned *bits; /* A flag that sets `mask` there. */
    unsigned mask;
} Option;

/* The tables end with NULL. Leaves in `rest` the arguments that are no options, and returns false
 * if it printed the help, which starts with `usage`. */
bool parse_options(ai_pool *pool, char **arguments, const Option *const *tables, const char *usage,
                   ai_list *rest);

#endif
