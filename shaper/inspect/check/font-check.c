#include "inspect/font-check.h"

#include "check.h"
#include "inspect/characters.h"

/* Fonts for other scripts often have a few letters of one, as symbols. */
enum {
    FEWEST_CONSONANTS = 5
};

static void check_script(ai_check check, ai_json *scripts)
{
    const ai_script *script = check.script;
    for (uint32_t letter = script->ka; letter <= script->last_consonant; letter++)
        if (ai_category(letter) == HB_UNICODE_GENERAL_CATEGORY_OTHER_LETTER &&
            ai_glyph_of(check.font, letter))
            check.consonants[check.consonant_count++] = letter;
    const hb_tag_t tags[] = {ai_tags_of(script).indic2, ai_tags_of(script).old};
    for (size_t i = 0; i < AI_COUNT(tags) && check.consonant_count; i++)
        if (ai_has_script_tag(check.font, tags[i]))
            check.tags[check.tag_count++] = tags[i];
    if (!check.tag_count && check.consonant_count < FEWEST_CONSONANTS)
        return;

    ai_json *report = ai_add_object(scripts, NULL);
    ai_add_string(report, "script", ai_tag_name(check.pool, script->code));
    ai_json *list = ai_add_array(report, "tags");
    for (unsigned i = 0; i < check.tag_count; i++) {
        ai_json *tag = ai_add_object(list, NULL);
        ai_add_string(tag, "tag", ai_tag_name(check.pool, check.tags[i]));
        ai_read_forms(&check, i, ai_add_object(tag, "forms"));
    }
    check.findings = ai_add_array(report, "findings");
    ai_find_faults(&check);
}

static unsigned count_findings(const ai_json *scripts, const char *severity)
{
    unsigned count = 0;
    AI_FOR_EACH (script, scripts)
        AI_FOR_EACH (finding, ai_get(script, "findings"))
            count += ai_is(finding, "severity", severity);
    return count;
}

ai_json *ai_check_font(ai_pool *pool, const ai_font *font)
{
    ai_json *scripts = ai_json_new(pool, AI_ARRAY);
    for (unsigned i = 0; i < AI_SCRIPT_COUNT; i++)
        check_script((ai_check){.pool = pool, .font = font->hb, .script = &ai_scripts[i]}, scripts);
    ai_json *report = ai_json_new(pool, AI_OBJECT);
    ai_add_string(report, "font", font->name);
    ai_add_number(report, "errors", count_findings(scripts, "error"));
    ai_add_number(report, "warnings", count_findings(scripts, "warning"));
    ai_add(report, "scripts", scripts);
    return report;
}
