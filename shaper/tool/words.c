/* Putting things into words, for messages and reports. */
#include "tool.h"

#include <glib/gprintf.h>
#include <stdlib.h>
#include <uniname.h>

static void say(const char *format, va_list arguments)
{
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    g_autofree char *line = printable(message);
    (void)fflush(stdout);
    put(stderr, "akshara: %s\n", line);
}

void warn(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    say(format, arguments);
    va_end(arguments);
}

void fail(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    say(format, arguments);
    va_end(arguments);
    exit(STATUS_BAD);
}

void put(FILE *file, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    (void)g_vfprintf(file, format, arguments);
    va_end(arguments);
}

char *printable(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    GString *result = g_string_new(NULL);
    for (const char *p = valid; *p; p = g_utf8_next_char(p)) {
        gunichar character = g_utf8_get_char(p);
        if (g_unichar_iscntrl(character))
            g_string_append_printf(result, "\\x%02X", character);
        else
            g_string_append_unichar(result, character);
    }
    return g_string_free(result, FALSE);
}

char *code_points_of(const char *text)
{
    GString *result = g_string_new(NULL);
    for (const char *p = text; *p; p = g_utf8_next_char(p))
        g_string_append_printf(result, "%s%04X", p == text ? "" : " ", g_utf8_get_char(p));
    return g_string_free(result, FALSE);
}

char *character_name(gunichar character)
{
    char name[UNINAME_MAX];
    return g_strdup(unicode_character_name(character, name) ? name : "(no name)");
}

char *glyph_name(hb_font_t *font, hb_codepoint_t glyph)
{
    char name[128];
    hb_font_glyph_to_string(font, glyph, name, sizeof name);
    return printable(name);
}

char *tag_name(hb_tag_t tag)
{
    char name[5] = "none";
    if (tag)
        hb_tag_to_string(tag, name);
    return printable(name);
}

char *serialized(hb_buffer_t *buffer, hb_font_t *font, hb_buffer_serialize_format_t format,
                 hb_buffer_serialize_flags_t flags)
{
    GString *text = g_string_new(NULL);
    unsigned count = hb_buffer_get_length(buffer);
    unsigned written = 1;
    for (unsigned start = 0; start < count && written;) {
        char piece[32768];
        start += hb_buffer_serialize(buffer, start, count, piece, sizeof piece, &written, font,
                                     format, flags);
        g_string_append_len(text, piece, written);
    }
    return g_string_free(text, FALSE);
}
