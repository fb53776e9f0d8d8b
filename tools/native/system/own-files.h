/* Where this command and its libraries are. Neither needs /proc. */
#ifndef TOOL_OWN_FILES_H
#define TOOL_OWN_FILES_H

#include "tool.h"

/* Absolute, and without links. Each ends the program if there is no answer. */
char *own_command(void);
char *own_libraries(void);

/* The same for any path; NULL if it leads nowhere. */
char *real_path(const char *path);
gboolean same_file(const char *first, const char *second);

#endif
