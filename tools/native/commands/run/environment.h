/* The variables that put our library first on another program's path. */
#ifndef TOOL_ENVIRONMENT_H
#define TOOL_ENVIRONMENT_H

#include "tool.h"

char *library_folder(void);

/* Sets this process's variables for the command, and warns of what may keep Akshara from its text.
 * False if Akshara must be left off. `chosen` is a shaper, or NULL. */
gboolean prepare_environment(char **command, const char *chosen);

#endif
