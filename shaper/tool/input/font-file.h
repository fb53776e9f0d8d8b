/* Opens one font file, or says exactly why not and ends the program. */
#ifndef TOOL_FONT_FILE_H
#define TOOL_FONT_FILE_H

#include "font.h"

ai_font *font_file_open(const char *path, const FontSettings *settings);
void font_file_close(ai_font *font);
unsigned font_file_count_faces(const char *path);

#endif
