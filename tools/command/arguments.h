/* Works out what the user meant by an argument, or ends the program if it is ambiguous. */
#ifndef AI_ARGUMENTS_H
#define AI_ARGUMENTS_H

#include "options.h"

/* `list` has those that are no options. */
void take_arguments(Options *options, ai_list list, bool has_text);
/* Leaves valid UTF-8 or NULL in `text`, which may have been given as code points. */
void settle_text(ai_pool *pool, const char **text, const char *code_points);

#endif
