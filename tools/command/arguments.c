#include "arguments.h"

#include "files.h"
#include "fonts.h"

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
static void refuse_mistaken_text(const char *text, ai_job job)
{
    const bool compares = job == AI_COMPARE;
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

void take_arguments(Options *options, ai_list list, bool has_text)
{
    const ai_job job = options->request.job;
    const char **rest = list.items;
    if (!rest)
        return;
    if (!options->font && (job == AI_CHECK || has_text || rest[1] || names_font(*rest)))
        options->font = *rest++;
    while (job == AI_CHECK && *rest)
        ai_list_add(options->pool, &options->more_fonts, *rest++);
    if (*rest && !options->files.count)
        refuse_mistaken_text(*rest, job);
    if (!has_text && *rest)
        options->text = *rest++;
    while (job == AI_COMPARE && options->files.count && *rest)
        ai_list_add(options->pool, &options->files, *rest++);
    if (*rest)
        fail("unexpected argument '%s'; put text that has spaces in quotes", *rest);
}
