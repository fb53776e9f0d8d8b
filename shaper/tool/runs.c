#include "runs.h"

#include "script.h"

hb_script_t script_of(gunichar character)
{
    hb_script_t script = hb_unicode_script(hb_unicode_funcs_get_default(), character);
    return script == HB_SCRIPT_INHERITED || script == HB_SCRIPT_UNKNOWN ? HB_SCRIPT_COMMON : script;
}

hb_script_t main_script(const char *text, size_t length)
{
    hb_script_t first = HB_SCRIPT_COMMON;
    for (const char *p = text; p < text + length; p = g_utf8_next_char(p)) {
        hb_script_t script = script_of(g_utf8_get_char(p));
        if (script_find(script))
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
    for (const char *p = start; p < end; p = g_utf8_next_char(p)) {
        gunichar character = g_utf8_get_char(p);
        hb_script_t own = script_of(character);
        gboolean mark = g_unichar_ismark(character);
        if (*script == HB_SCRIPT_COMMON)
            *script = own;
        else if (own != HB_SCRIPT_COMMON && own != *script && (!mark || placeholder))
            return mark ? placeholder : p;
        if (!mark && g_unichar_type(character) != G_UNICODE_FORMAT)
            placeholder = own == HB_SCRIPT_COMMON && p > start ? p : NULL;
    }
    return end;
}

gboolean next_run(const GString *line, hb_script_t forced, Run *run)
{
    const char *start = run->text ? run->text + run->length : line->str;
    const char *end = line->str + line->len;
    if (start == end)
        return FALSE;
    hb_script_t script = forced ? forced : HB_SCRIPT_COMMON;
    if (!forced)
        end = end_of_run(start, end, &script);
    *run = (Run){start, (size_t)(end - start), script};
    return TRUE;
}
