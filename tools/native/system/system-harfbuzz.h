/* The system's HarfBuzz, and whether this build may stand in for it. */
#ifndef TOOL_SYSTEM_HARFBUZZ_H
#define TOOL_SYSTEM_HARFBUZZ_H

#include "tool.h"

#define LIBRARY_NAME "libharfbuzz.so.0"

typedef struct {
    char *path;    /* NULL if there is none. */
    char *version; /* "6.0.0", or NULL if the library does not load. */
    char *package; /* dpkg's version of it, or "". */
    gboolean has_akshara;
    int age; /* Negative if it is older than the one in Akshara, and positive if newer. */
} Library;

Library library_at(const char *path);
Library system_library(void);
void library_clear(Library *library);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Library, library_clear)

/* "6.0.0 (package 6.0.0+dfsg-3)" */
char *describe_library(const Library *library);
char *describe_own_harfbuzz(void);

/* NULL if this build may stand in for the system's library. */
char *why_stale(const Library *system);
/* Where, and with which commands. */
char *how_to_rebuild(void);

#endif
