/* What all parts of the akshara command share. */
#ifndef TOOL_H
#define TOOL_H

#include <akshara.h>
#include <glib.h>
#include <stdio.h>

enum {
    STATUS_FINE,
    STATUS_FOUND, /* Differences, or errors in a font. */
    STATUS_BAD    /* Bad usage or input. */
};

/* Each takes the arguments after its name, with that name first. */
int command_shape(char **arguments);
int command_compare(char **arguments);
int command_explain(char **arguments);
int command_check_font(char **arguments);
int command_run(char **arguments);
int command_enable(char **arguments);
int command_disable(char **arguments);
int command_status(char **arguments);
int command_refresh(char **arguments);

/* One line on standard error. */
void warn(const char *format, ...) G_GNUC_PRINTF(1, 2);
/* The same, and the end of the program. */
G_NORETURN void fail(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* Writes UTF-8 as it is, whatever the locale. A failure shows when the file is closed. */
void put(FILE *file, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Text of the user's or a font's, with nothing in it that a terminal would obey. */
char *printable(const char *text);
/* "0915 094D" */
char *code_points_of(const char *text);
/* "DEVANAGARI LETTER KA" */
char *character_name(gunichar character);
char *glyph_name(hb_font_t *font, hb_codepoint_t glyph);
char *tag_name(hb_tag_t tag);
/* The buffer as hb-shape prints it. */
char *serialized(hb_buffer_t *buffer, hb_font_t *font, hb_buffer_serialize_format_t format,
                 hb_buffer_serialize_flags_t flags);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(hb_buffer_t, hb_buffer_destroy)

#endif
