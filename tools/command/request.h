/* From a command's arguments to its request. */
#ifndef AI_COMMAND_REQUEST_H
#define AI_COMMAND_REQUEST_H

#include "options.h"

/* `own` are the command's own options. Bad usage ends the program. Returns false if the user only
 * asked for help, and got it. */
bool read_request(Options *options, ai_pool *pool, char **arguments, ai_job job,
                  const char *summary, const Option *own);

#endif
