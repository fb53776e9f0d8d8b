/* The options that the commands share, in hb-shape's spelling. */
#ifndef TOOL_OPTIONS_H
#define TOOL_OPTIONS_H

#include "input/font.h"

typedef struct {
    char *font;
    char **more_fonts; /* For TAKES_MANY_FONTS. */
    FontSettings font_settings;

    char *text;   /* If NULL, the text is in the files. */
    char **files; /* Never empty then. */
    gboolean one_paragraph;
    int iterations;

    char **shapers; /* NULL unless given. */
    ai_settings shaping;

    gboolean json;
    char *output_file;
} Options;

typedef enum {
    TAKES_MANY_FONTS,
    TAKES_TEXT,
    TAKES_MANY_FILES
} Takes;

/* `own` are the command's own options. Bad usage ends the program. */
Options options_parse(char **arguments, Takes takes, const char *summary, const GOptionEntry *own);
void options_clear(Options *options);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Options, options_clear)

/* Values stay bytes: GLib would convert a "string" from the locale's encoding. */
#define TEXT_OPTION(name, letter, target, help, value)                                             \
    {                                                                                              \
        name, letter, 0, G_OPTION_ARG_FILENAME, target, help, value                                \
    }
#define NUMBER_OPTION(name, letter, target, help)                                                  \
    {                                                                                              \
        name, letter, 0, G_OPTION_ARG_INT, target, help, "N"                                       \
    }
#define FLAG_OPTION(name, letter, target, help)                                                    \
    {                                                                                              \
        name, letter, 0, G_OPTION_ARG_NONE, target, help, NULL                                     \
    }

#endif
