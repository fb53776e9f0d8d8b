/* The system-wide switch: the files that make the loader find Akshara. docs/security.md has them.
 */
#ifndef TOOL_SWITCH_H
#define TOOL_SWITCH_H

#include "tool.h"

#include "build-facts.h"

/* Links to the libraries, which exist only while those may stand in for the system's. The loader's
 * settings name ENABLED_LINK, or the second if Akshara 0.2 wrote them. */
#define PACKAGED_LINK LINKS "/packaged" /* For `run`; the package keeps it. */
#define OLD_ENABLED_LINK LINKS "/enabled"

/* The command that turned the switch on; NULL if it is off. */
char *switch_owner(void);

/* Whether Akshara 0.2 wrote the switch's files. */
gboolean switch_is_of_old_form(void);

/* These change the system, and end the program where they cannot. */
/* With NULL for `libraries`, the switch is on but has stepped aside. */
void switch_on(const char *command, const char *libraries);
void switch_off(void);
/* Removes the link if `libraries` is NULL. Returns whether that was a change. */
gboolean set_link(const char *link, const char *libraries);
void update_loader_cache(void);

/* Whether the loader's cache has HarfBuzz in this folder, before any other of its architecture. */
gboolean is_first_in_loader_cache(const char *folder);

/* NULL if only root can change the path or anything that leads to it; or else the weak part. */
char *part_open_to_others(const char *path);

#endif
