/* What all parts of the native command share. */
#ifndef TOOL_H
#define TOOL_H

#include "command/commands.h"

#include <glib.h>

/* Each takes the arguments after its name, with that name first. */
int command_run(char **arguments);
int command_diagnose(char **arguments);
int command_enable(char **arguments);
int command_disable(char **arguments);
int command_status(char **arguments);
int command_refresh(char **arguments);

/* Values stay bytes: GLib would convert a "string" from the locale's encoding. */
#define TEXT_OPTION(name, letter, target, help, value)                                             \
    {                                                                                              \
        name, letter, 0, G_OPTION_ARG_FILENAME, target, help, value                                \
    }
#define FLAG_OPTION(name, letter, target, help)                                                    \
    {                                                                                              \
        name, letter, 0, G_OPTION_ARG_NONE, target, help, NULL                                     \
    }

#endif
