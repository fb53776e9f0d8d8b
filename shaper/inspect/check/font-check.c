#include "font-check.h"

#include "check.h"
#include "inspect/support/characters.h"

/* Fonts for other scripts often have a few letters of one, as symbols. */
enum {
    FEWEST_CONSONANTS = 5
};

static void find_letters(ai_check *check)
{
    const ai_script *script = check->script;
    check->ka = ai_next_of_class(script, "consonant", 0);
    check->ra = ai_next_of_class(script, "ra", 0);
    check->halant = ai_next_of_class(script, "halant", 0);
    /* The alphabet ends before the signs begin. */
    for (uint32_t letter = check->ka; !ai_is_mark(letter); letter++)
        if ((letter == check->ra || ai_has_class(letter, "consonant")) &&
            ai_glyph_of(check->font, letter))
            check->consonants[check->consonant_count++] = letter;
    const hb_tag_t tags[] = {ai_tags_of(script).indic2, ai_tags_of(script).old};
    for (size_t i = 0; i < AI_COUNT(tags) && check->consonant_count; i++)
        if (ai_has_script_tag(check->font, tags[i]))
            check->tags[check->tag_count++] = tags[i];
}

static void find_faults(ai_check *check)
{
    const bool has_conjuncts = ai_glyph_of(check->font, check->halant);
    if (!check->options->text) {
        ai_check_characters(check);
        if (has_conjuncts)
            ai_check_tags(check);
        /* All the rest would follow from these. */
        if (!has_conjuncts || !check->tag_count)
            return;
    }
    ai_check_syllables(check);
    ai_check_agreement(check);
}

static void check_script(ai_check *check, ai_json *scripts)
{
    const ai_own_text *own = check->options->text;
    find_letters(check);
    if (!own && !check->tag_count && check->consonant_count < FEWEST_CONSONANTS)
        return;
    check->syllables = own ? ai_own_probes(check->pool, own, check->script->code)
                           : ai_read_probes(check->pool, check->script->syllables);
    if (!check->syllables.count)
        return;

    ai_json *report = ai_add_object(scripts, NULL);
    ai_add_string(report, "script", ai_tag_name(check->pool, check->script->code));
    ai_add_string(report, "name", check->script->name);
    ai_json *list = ai_add_array(report, "tags");
    for (unsigned i = 0; i < check->tag_count; i++) {
        ai_json *tag = ai_add_object(list, NULL);
        ai_add_string(tag, "tag", ai_tag_name(check->pool, check->tags[i]));
        ai_read_forms(check, check->tags[i], ai_add_object(tag, "forms"));
    }
    find_faults(check);
    ai_report_findings(check, ai_add_array(report, "findings"));
}

static unsigned count_findings(const ai_json *scripts, const char *severity)
{
    unsigned count = 0;
    AI_FOR_EACH (script, scripts)
        AI_FOR_EACH (finding, ai_get(script, "findings"))
            count += ai_is(finding, "severity", severity);
    return count;
}

ai_json *ai_check_font(ai_pool *pool, const ai_font *font, const ai_check_options *options)
{
    ai_json *scripts = ai_json_new(pool, AI_ARRAY);
    for (unsigned i = 0; i < AI_SCRIPT_COUNT; i++) {
        ai_check check = {
            .pool = pool, .font = font->hb, .options = options, .script = &ai_scripts[i]};
        check_script(&check, scripts);
        if (options->progress)
            options->progress((i + 1.0) / AI_SCRIPT_COUNT);
    }
    ai_json *report = ai_json_new(pool, AI_OBJECT);
    ai_add_string(report, "font", font->name);
    ai_add_number(report, "face_index", font->face_index);
    ai_add_number(report, "errors", count_findings(scripts, "error"));
    ai_add_number(report, "warnings", count_findings(scripts, "warning"));
    ai_add(report, "scripts", scripts);
    return report;
}
