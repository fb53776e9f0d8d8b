#include "arguments.h"

#include "file-kinds.h"

#include <hb-ot.h>
#include <string.h>
#include <unictype.h>

/* Takes the many ways of writing them that hb-shape takes: U+0915, 0x915, \u0915, <915>. */
static char *decode_code_points(const char *list)
{
    GString *text = g_string_new(NULL);
    for (const char *p = list; *(p += strspn(p, "<+-|>{},;&#\\xXuUnNiI\n\t\v\f\r "));) {
        char *end = NULL;
        guint64 character = g_ascii_strtoull(p, &end, 16);
        if (end == p || !character || character > 0x10FFFF ||
            !g_unichar_validate((gunichar)character))
            fail("expected the hex number of a Unicode character at '%s'", p);
        g_string_append_unichar(text, (gunichar)character);
        p = end;
    }
    return g_string_free(text, FALSE);
}

void settle_text(char **text, const char *code_points)
{
    if (*text && code_points)
        fail("the same text is given twice, as characters and as code points");
    if (code_points)
        *text = decode_code_points(code_points);
    const char *bad = NULL;
    if (*text && !g_utf8_validate(*text, -1, &bad))
        fail("the text is invalid UTF-8 at byte 0x%02X: the terminal probably uses a legacy "
             "encoding",
             (guint8)*bad);
}

/* A path or a font's name, shaped as text, would give a result that looks like an answer. */
static void refuse_mistaken_text(const char *text, Takes takes)
{
    const gboolean compares = takes == TAKES_MANY_FILES;
    const gboolean is_file =
        g_file_test(text, G_FILE_TEST_IS_REGULAR) && (compares || strpbrk(text, "./"));
    const gboolean ascii = g_str_is_ascii(text);
    if ((is_file && is_font_file(text)) ||
        (compares && !is_file && ascii &&
         (has_font_suffix(text) || (!strchr(text, '/') && names_font(text)))))
        fail("'%s' is a font, but stands where the text belongs; %suse --text to shape it as it is",
             text, compares ? "use --other-font to compare two fonts, or " : "");
    if (is_file ||
        (compares && ascii && (g_str_has_suffix(text, ".txt") || g_str_has_prefix(text, "/dev/"))))
        fail("'%s' names a file, but stands where the text belongs; use --text-file to read it, or "
             "--text to shape it as it is",
             text);
}

void take_arguments(Options *options, char **rest, Takes takes, gboolean has_text)
{
    if (!options->font && *rest &&
        (takes == TAKES_MANY_FONTS || has_text || rest[1] || names_font(*rest)))
        options->font = g_strdup(*rest++);
    if (takes == TAKES_MANY_FONTS) {
        options->more_fonts = g_strdupv(rest);
        return;
    }
    if (*rest && !options->files)
        refuse_mistaken_text(*rest, takes);
    if (!has_text && *rest)
        options->text = g_strdup(*rest++);
    if (takes == TAKES_MANY_FILES && options->files) {
        g_autoptr(GStrvBuilder) files = g_strv_builder_new();
        g_strv_builder_addv(files, (const char **)options->files);
        for (; *rest; rest++)
            g_strv_builder_add(files, *rest);
        g_strfreev(options->files);
        options->files = g_strv_builder_end(files);
    }
    if (*rest)
        fail("unexpected argument '%s'; put text that has spaces in quotes", *rest);
}

hb_script_t script_named(const char *name)
{
    if (name && g_ascii_strcasecmp(name, "Odia") == 0)
        return HB_SCRIPT_ORIYA;
    if (!name || strlen(name) <= 4)
        return name && g_ascii_isdigit(name[strlen(name) - !!*name])
                   ? hb_ot_tag_to_script(hb_tag_from_string(name, -1))
                   : hb_script_from_string(name, -1);
    g_autofree char *spelt =
        g_ascii_strdown(g_ascii_strcasecmp(name, "Bangla") == 0 ? "Bengali" : name, -1);
    spelt[0] = g_ascii_toupper(spelt[0]);
    const uc_script_t *script = uc_script_byname(spelt);
    for (ucs4_t character = 0; script && character <= 0x10FFFF; character++)
        if (uc_script(character) == script)
            return hb_unicode_script(hb_unicode_funcs_get_default(), character);
    fail("unknown script '%s'; give a code such as Knda, a name such as Kannada, or a tag such as "
         "knd2",
         name);
}
