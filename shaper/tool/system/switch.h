/* The system-wide switch: the files that make the loader find Akshara. docs/security.md has them.
 */
#ifndef TOOL_SWITCH_H
#define TOOL_SWITCH_H

#include "tool.h"

#include "build-facts.h"

/* Links to the libraries, which exist only while those may stand in for the system's. */
#define ENABLED_LINK LINKS "/enabled"   /* In the loader's settings. */
#define PACKAGED_LINK LINKS "/packaged" /* For `run`; the package keeps it. */

/* The command that turned the switch on; NULL if it is off. */
char *switch_owner(void);

/* These change the system, and end the program where they cannot. */
void switch_on(const char *command, const char *libraries);
void switch_off(void);
/* Removes the link if `libraries` is NULL. Returns whether that was a change. */
gboolean set_link(const char *link, const char *libraries);
void update_loader_cache(void);

/* The libharfbuzz.so.0 that comes first in the loader's cache, or NULL. */
char *first_in_loader_cache(void);

/* NULL if only root can change the path or anything that leads to it; or else the weak part. */
char *part_open_to_others(const char *path);

#endif
