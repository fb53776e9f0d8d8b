/* Finds and opens fonts. */
#ifndef AI_FONTS_H
#define AI_FONTS_H

#include "commands.h"
#include "fonts/shaping.h"

enum {
    NO_FACE_GIVEN = INT32_MIN
};

typedef struct {
    int face_index;
    const char *variations;
    const char *size;
    const char *ppem;
    const char *functions;
    double ptem;
    double slant;
    const hb_feature_t *features; /* Only to warn of those that the font lacks. */
    unsigned feature_count;
} FontSettings;

/* The font that the user named, or else whichever the platform picks for each text. */
typedef struct {
    ai_pool *pool;
    FontSettings settings;
    const ai_font *named;
    unsigned faces; /* In the file that was named. */
    struct OpenFont *opened;
} FontSource;

/* `name` is a file, an installed font, or NULL. Returns NULL, or why the font cannot be used. */
const char *font_source_try(FontSource *source, ai_pool *pool, const char *name,
                            const FontSettings *settings);
/* Ends the program for such a reason. */
FontSource font_source_open(ai_pool *pool, const char *name, const FontSettings *settings);
void font_source_close(FontSource *source);

/* Lasts as long as the source. The text is ignored if a font was named. */
const ai_font *font_source_get(FontSource *source, const char *text, size_t length);

/* Whether an argument is meant as a font rather than as text. */
bool names_font(const char *argument);

/* font-settings.c: warns of an axis or a feature that the font lacks. A bad value ends the program.
 */
void apply_font_settings(ai_pool *pool, const ai_font *font, const FontSettings *settings);

#endif
