#include "arguments.h"

#include "files.h"

#include <hb-ot.h>
#include <stdlib.h>
#include <string.h>

/* Takes the many ways of writing them that hb-shape takes: U+0915, 0x915, \u0915, <915>. */
static const char *decode_code_points(ai_pool *pool, const char *list)
{
    ai_text text = {.pool = pool};
    for (const char *p = list; *(p += strspn(p, "<+-|>{},;&#\\xXuUnNiI\n\t\v\f\r "));) {
        char *end = NULL;
        const unsigned long long character = strtoull(p, &end, 16);
        if (end == p || !character || character > 0x10FFFF || (character & ~0x7FFULL) == 0xD800)
            fail("expected the hex number of a Unicode character at '%s'", p);
        ai_append_character(&text, (uint32_t)character);
        p = end;
    }
    return ai_string(&text);
}

void settle_text(ai_pool *pool, const char **text, const char *code_points)
{
    if (*text && code_points)
        fail("the same text is given twice, as characters and as code points");
    if (code_points)
        *text = decode_code_points(pool, code_points);
    uint32_t character = 0;
    for (const char *p = *text; p && *p; ai_next(&p))
        if (ai_decode(p, 4, &character) <= 0)
            fail("the text is invalid UTF-8 at byte 0x%02X: the terminal probably uses a legacy "
                 "encoding",
                 (uint8_t)*p);
}

/* A path or a font's name, shaped as text, would give a result that looks like an answer. */
static void refuse_mistaken_text(const char *text, Takes takes)
{
    const bool compares = takes == TAKES_MANY_FILES;
    const bool is_file = facts_of(text).kind == PLATFORM_FILE && (compares || strpbrk(text, "./"));
    const bool ascii = ai_is_ascii(text);
    if ((is_file && is_font_file(text)) ||
        (compares && !is_file && ascii &&
         (has_font_suffix(text) || (!strchr(text, '/') && names_font(text)))))
        fail("'%s' is a font, but stands where the text belongs; %suse --text to shape it as it is",
             text, compares ? "use --other-font to compare two fonts, or " : "");
    if (is_file ||
        (compares && ascii && (ai_ends_with(text, ".txt") || !strncmp(text, "/dev/", 5))))
        fail("'%s' names a file, but stands where the text belongs; use --text-file to read it, or "
             "--text to shape it as it is",
             text);
}

void take_arguments(Options *options, List list, Takes takes, bool has_text)
{
    const char **rest = list.items;
    if (!rest)
        return;
    if (!options->font && (takes == TAKES_MANY_FONTS || has_text || rest[1] || names_font(*rest)))
        options->font = *rest++;
    while (takes == TAKES_MANY_FONTS && *rest)
        list_add(options->pool, &options->more_fonts, *rest++);
    if (*rest && !options->files.count)
        refuse_mistaken_text(*rest, takes);
    if (!has_text && *rest)
        options->text = *rest++;
    while (takes == TAKES_MANY_FILES && options->files.count && *rest)
        list_add(options->pool, &options->files, *rest++);
    if (*rest)
        fail("unexpected argument '%s'; put text that has spaces in quotes", *rest);
}

hb_script_t script_named(const char *name)
{
    if (!name || !*name)
        return HB_SCRIPT_INVALID;
    if (ai_equal_in_any_case(name, "Odia"))
        return HB_SCRIPT_ORIYA;
    if (ai_equal_in_any_case(name, "Bangla"))
        return HB_SCRIPT_BENGALI;
    if (strlen(name) <= 4)
        return strchr("0123456789", name[strlen(name) - 1])
                   ? hb_ot_tag_to_script(hb_tag_from_string(name, -1))
                   : hb_script_from_string(name, -1);
    const hb_script_t script = platform_script_named(name);
    if (!script)
        fail("unknown script '%s'; give a code such as Knda, a name such as Kannada, or a tag such "
             "as knd2",
             name);
    return script;
}
