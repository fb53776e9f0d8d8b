/* Installed fonts, through fontconfig. */
#ifndef TOOL_FONT_NAMES_H
#define TOOL_FONT_NAMES_H

#include "tool.h"

#include <fontconfig/fontconfig.h>

const char *text_of(const FcPattern *pattern, const char *property, int index);
gboolean is_usable(const FcPattern *pattern);

/* All, with the best for the language first. */
FcFontSet *fonts_for_language(const char *language);
FcFontSet *fonts_for_family(const char *family, const char *language);
/* As they would be if a weak alias preferred those families. */
FcFontSet *fonts_if_preferred(const char *const *preferred, const char *family,
                              const char *language);
/* NULL if none has it. */
const FcPattern *first_with(const FcFontSet *fonts, uint32_t character);
gboolean has_character(const FcPattern *pattern, uint32_t character);
/* By a family, full or PostScript name, or a pattern such as "Noto Sans:bold"; or NULL. */
FcPattern *find_installed(const char *name);
/* The installed name that is most like it; NULL if none is near. */
char *nearest_installed_name(const char *name);

#endif
