/* hb-shape's options for a font. */
#ifndef TOOL_FONT_SETTINGS_H
#define TOOL_FONT_SETTINGS_H

#include "font.h"

/* Warns of an axis or a feature that the font lacks. A bad value ends the program. */
void apply_font_settings(const ai_font *font, const FontSettings *settings);

#endif
