#include "script-runs.h"

#include "scripts.h"
#include "support/characters.h"

hb_script_t ai_main_script(const char *text, size_t length)
{
    hb_script_t first = HB_SCRIPT_COMMON;
    for (const char *p = text; p < text + length;) {
        hb_script_t script = ai_script_of(ai_next(&p));
        if (ai_find_script(script))
            return script;
        first = first == HB_SCRIPT_COMMON ? script : first;
    }
    return first;
}

/* A mark of another script stays with the letter that it is on, as Grantha's do in Tamil. On a
 * placeholder, it takes the placeholder into a run of its own script. */
static const char *end_of_run(const char *start, const char *end, hb_script_t *script)
{
    const char *placeholder = NULL;
    for (const char *next = start, *p = start; p < end; p = next) {
        uint32_t character = ai_next(&next);
        hb_script_t own = ai_script_of(character);
        bool mark = ai_is_mark(character);
        if (*script == HB_SCRIPT_COMMON)
            *script = own;
        else if (own != HB_SCRIPT_COMMON && own != *script && (!mark || placeholder))
            return mark ? placeholder : p;
        if (!mark && ai_category(character) != HB_UNICODE_GENERAL_CATEGORY_FORMAT)
            placeholder = own == HB_SCRIPT_COMMON && p > start ? p : NULL;
    }
    return end;
}

bool ai_next_run(const char *line, size_t length, hb_script_t forced, ai_run *run)
{
    const char *start = run->text ? run->text + run->length : line;
    const char *end = line + length;
    if (start == end)
        return false;
    hb_script_t script = forced ? forced : HB_SCRIPT_COMMON;
    if (!forced)
        end = end_of_run(start, end, &script);
    *run = (ai_run){start, (size_t)(end - start), script};
    return true;
}
