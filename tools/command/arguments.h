/* Tells what the user meant by an argument, or ends the program where that is in doubt. */
#ifndef AI_ARGUMENTS_H
#define AI_ARGUMENTS_H

#include "options.h"

/* `list` has those that are no options. */
void take_arguments(Options *options, List list, Takes takes, bool has_text);
/* Leaves valid UTF-8 or NULL in `text`, which may have been given as code points. */
void settle_text(ai_pool *pool, const char **text, const char *code_points);
/* From an ISO 15924 code, a name or an OpenType tag; invalid for NULL. */
hb_script_t script_named(const char *name);

#endif
