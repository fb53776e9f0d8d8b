#include "script-runs.h"

#include "common/script-runs.h"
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

static const char *end_of_run(const char *start, const char *end, hb_script_t *script)
{
    ak_run_reader reader = {hb_unicode_funcs_get_default(), HB_SCRIPT_INVALID, HB_SCRIPT_COMMON, 0};
    for (const char *p = start; p < end; *script = reader.script) {
        const size_t place = (size_t)(p - start);
        const size_t next_start = ak_read_into_run(&reader, ai_next(&p), place);
        if (next_start)
            return start + next_start;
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
