/* Telling a font from other files, without opening it as one. */
#ifndef TOOL_FILE_KINDS_H
#define TOOL_FILE_KINDS_H

#include <glib.h>

/* By its first bytes, and by its name. */
gboolean is_font_file(const char *path);
gboolean has_font_suffix(const char *path);

#endif
