/* Where turning Akshara on for a program would harm or not work, as far as that can be known. */
#ifndef TOOL_RUN_ADVICE_H
#define TOOL_RUN_ADVICE_H

#include "tool.h"

/* Each warns, and returns true, where programs must be left without Akshara. */
gboolean must_leave_to_system(void);
/* `command` may be NULL, for any program. */
gboolean must_leave_to_own_harfbuzz(const char *command);

/* These only warn. `folder` holds our libraries. */
void advise_on_libraries(const char *folder);
void advise_on_program(const char *command);

/* Whether the command is `micromamba run` or one of its kin. */
gboolean runs_in_conda(char **command);
extern const char conda_advice[];

/* Whether a program or a library has HarfBuzz linked into it. */
gboolean has_own_harfbuzz(const char *path);
gboolean file_contains(const char *path, const char *text);

#endif
