/* Finds and opens fonts. Any failure ends the program. */
#ifndef TOOL_FONT_H
#define TOOL_FONT_H

#include "inspect/shaping.h"
#include "tool.h"

enum {
    NO_FACE_GIVEN = G_MININT
};

typedef struct {
    int face_index;
    char *variations;
    char *size;
    char *ppem;
    char *functions;
    double ptem;
    double slant;
    const hb_feature_t *features; /* Only to warn of those that the font lacks. */
    unsigned feature_count;
} FontSettings;

/* The font that the user named, or else whichever fontconfig picks for each text. */
typedef struct FontSource FontSource;

/* `name` is a file, what font-names.h takes, or NULL. */
FontSource *font_source_new(const char *name, const FontSettings *settings);
void font_source_free(FontSource *source);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(FontSource, font_source_free)

/* Lasts as long as the source. The text is ignored if a font was named. */
const ai_font *font_source_get(FontSource *source, const char *text, size_t length);

/* Whether an argument is meant as a font rather than as text. */
gboolean names_font(const char *argument);

#endif
