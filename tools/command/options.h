/* A command's options, of which those that the commands share are in hb-shape's spelling. */
#ifndef AI_OPTIONS_H
#define AI_OPTIONS_H

#include "fonts.h"
#include "option-parser.h"

typedef struct {
    ai_pool *pool;
    const char *font;
    List more_fonts; /* For TAKES_MANY_FONTS. */
    FontSettings font_settings;

    const char *text; /* If NULL, the text is in the files, or else on standard input. */
    List files;
    bool one_paragraph;
    int iterations;

    List shapers;
    ai_settings shaping;

    bool json;
    const char *output_file;
} Options;

typedef enum {
    TAKES_MANY_FONTS,
    TAKES_TEXT,
    TAKES_MANY_FILES
} Takes;

/* `own` are the command's own options. Bad usage ends the program. Returns false if the user only
 * asked for help, and got it. */
bool options_parse(Options *options, ai_pool *pool, char **arguments, Takes takes,
                   const char *summary, const Option *own);

#endif
