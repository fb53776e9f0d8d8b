/* A comparison in words. */
#include "words.h"

#include <akshara.h>

/* "words.txt:12", or "line 12" */
static const char *place_of(const ai_json *item)
{
    const char *file = ai_get_string(item, "file");
    const long line = ai_get_number(item, "line");
    return file ? ai_format(item->pool, "%s:%ld", ai_printable(item->pool, file), line)
                : ai_format(item->pool, "line %ld", line);
}

static const char *of_side(const ai_json *object, const char *key, unsigned side)
{
    return ai_at(ai_get(object, key), side)->string;
}

static const char *describe_total(const ai_json *report)
{
    return ai_format(report->pool, "%ld of %ld lines differ between %s and %s",
                     ai_get_number(report, "differing_lines"), ai_get_number(report, "lines"),
                     of_side(report, "sides", 0), of_side(report, "sides", 1));
}

/* NULL if all is shown. */
static const char *describe_rest(const ai_json *report, unsigned most)
{
    long rest = ai_get_number(report, "ungrouped");
    for (const ai_json *group = ai_at(ai_get(report, "groups"), most); group; group = group->next)
        rest += ai_get_number(group, "count");
    return rest ? ai_format(report->pool,
                            "%ld rarer differences are not shown; --max-groups shows more", rest)
                : NULL;
}

static const char *describe_rule(const ai_json *name)
{
    return akshara_rule_get_description(akshara_rule_from_string(name->string));
}

static void write_group(const ai_json *report, const ai_json *group, ai_text *out)
{
    ai_append(out, "%6ld  %s  (%s)  first at %s%s\n", ai_get_number(group, "count"),
              ai_printable(group->pool, ai_get_string(group, "text")),
              ai_get_string(group, "code_points"), place_of(group),
              ai_get_number(group, "flags_only") ? "  (only the glyph flags differ)" : "");
    AI_FOR_EACH (rule, ai_get(group, "rules"))
        ai_append(out, "        rule %s: %s\n", rule->string, describe_rule(rule));
    for (unsigned side = 0; side < 2; side++) {
        ai_append(out, "        %s: %s\n", of_side(report, "sides", side),
                  of_side(group, "results", side));
        AI_FOR_EACH (symptom, ai_at(ai_get(group, "symptoms"), side))
            ai_append(out, "          ! %s: %s\n", ai_get_string(symptom, "kind"),
                      ai_get_string(symptom, "cause"));
    }
}

static void write_list(const char *start, const ai_json *list, ai_text *out)
{
    AI_FOR_EACH (item, list)
        ai_append(out, "%s%s%s", item == list->first ? start : ", ",
                  ai_printable(out->pool, item->string), item->next ? "" : "\n");
}

static void write_change(const ai_json *group, ai_text *out)
{
    ai_append(out, "%6ld  %s\n", ai_get_number(group, "count"), ai_get_string(group, "cause"));
    write_list("        in: ", ai_get(group, "examples"), out);
    write_list("        only: ", ai_get(group, "only"), out);
    for (unsigned side = 2; side-- > 0;)
        AI_FOR_EACH (symptom, ai_get(group, side ? "adds" : "removes"))
            ai_append(out, "        %s %s in %s: %s\n", side ? "! adds" : "removes",
                      ai_get_string(symptom, "kind"),
                      ai_printable(out->pool, ai_get_string(symptom, "text")),
                      ai_get_string(symptom, "cause"));
}

const char *differing_line_in_words(const ai_json *line)
{
    ai_text text = {.pool = line->pool};
    ai_append(&text, "%s: %s\n", place_of(line),
              ai_printable(line->pool, ai_get_string(line, "text")));
    AI_FOR_EACH (run, ai_get(line, "runs")) {
        if (ai_get_number(run, "flags_only"))
            ai_append(&text, "  (only the glyph flags differ)\n");
        for (unsigned side = 0; side < 2; side++)
            ai_append(&text, "  %s: %s\n", of_side(run, "sides", side),
                      of_side(run, "results", side));
    }
    return ai_string(&text);
}

const char *comparison_in_words(const ai_json *report, unsigned most)
{
    ai_text text = {.pool = report->pool};
    const bool appearance = ai_get(report, "tolerance");
    const ai_json *group = ai_first(ai_get(report, "groups"));
    if (group && most)
        ai_append(&text, "%s:\n",
                  appearance ? "What has changed, those that add a symptom first"
                             : "Syllables that differ, most frequent first");
    for (unsigned i = 0; group && i < most; group = group->next, i++) {
        if (appearance)
            write_change(group, &text);
        else
            write_group(report, group, &text);
    }
    const char *rest = describe_rest(report, most);
    if (rest && most)
        ai_append(&text, "%s\n", rest);
    AI_FOR_EACH (note, ai_get(report, "notes"))
        ai_append(&text, "%s\n", note->string);
    ai_append(&text, "%s\n", describe_total(report));
    return ai_string(&text);
}
