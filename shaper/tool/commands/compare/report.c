#include "report.h"

const char *describe_place(ai_pool *pool, const char *source, unsigned long line)
{
    return source ? ai_format(pool, "%s:%lu", ai_printable(pool, source), line)
                  : ai_format(pool, "line %lu", line);
}

static const char *place_of(const ai_json *group)
{
    return describe_place(group->pool, ai_get_string(group, "file"),
                          (unsigned long)ai_get_number(group, "line"));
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

static void print_group(const ai_json *report, const ai_json *group, FILE *file)
{
    put(file, "%6ld  %s  (%s)  first at %s%s\n", ai_get_number(group, "count"),
        ai_printable(group->pool, ai_get_string(group, "text")),
        ai_get_string(group, "code_points"), place_of(group),
        ai_get_number(group, "flags_only") ? "  (only the glyph flags differ)" : "");
    AI_FOR_EACH (rule, ai_get(group, "rules"))
        put(file, "        rule %s: %s\n", rule->string, describe_rule(rule));
    for (unsigned side = 0; side < 2; side++) {
        put(file, "        %s: %s\n", of_side(report, "sides", side),
            of_side(group, "results", side));
        AI_FOR_EACH (symptom, ai_at(ai_get(group, "symptoms"), side))
            put(file, "          ! %s: %s\n", ai_get_string(symptom, "kind"),
                ai_get_string(symptom, "cause"));
    }
}

void print_groups(const ai_json *report, unsigned most, FILE *file)
{
    const ai_json *group = ai_first(ai_get(report, "groups"));
    if (group && most)
        put(file, "Syllables that differ, most frequent first:\n");
    for (unsigned i = 0; group && i < most; group = group->next, i++)
        print_group(report, group, file);
    const char *rest = describe_rest(report, most);
    if (rest && most)
        put(file, "%s\n", rest);
    put(file, "%s\n", describe_total(report));
}
