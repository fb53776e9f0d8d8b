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

static void draw_group(const ai_comparer *comparer, const ai_json *group, const ai_counted *part,
                       Page *page)
{
    ai_differs(comparer, &(ai_subject){part->run, {part->fonts[0], part->fonts[1]}});
    page_put(page, "<section><h3>%s <small>%s · %lu× · first at %s</small></h3>\n", part->run.text,
             ai_get_string(group, "code_points"), part->count, place_of(group));
    AI_FOR_EACH (rule, ai_get(group, "rules"))
        page_put(page, "<p><span class=\"rule\">%s</span>: %s</p>\n", rule->string,
                 describe_rule(rule));
    page_put(page, "<div class=\"row sides\">");
    for (unsigned side = 0; side < 2; side++) {
        const char *result = of_side(group, "results", side);
        page_put(page, "<figure>");
        page_draw_buffer(page, part->fonts[side]->hb, comparer->buffers[side], result);
        page_put(page,
                 "<figcaption><b>%s</b><br><code class=\"faint\">%s</code></figcaption></figure>",
                 comparer->sides->labels[side], result);
    }
    page_put(page, "</div></section>\n");
}

void draw_groups(const ai_json *report, const ai_groups *groups, unsigned most, Page *page)
{
    page_put(page, "<p>%s.</p>\n", describe_total(report));
    const ai_counted *parts = ai_by_frequency(report->pool, &groups->parts);
    require_success(report->pool);
    ai_comparer comparer = ai_comparer_new(report->pool, groups->sides);
    const ai_json *group = ai_first(ai_get(report, "groups"));
    for (unsigned i = 0; group && i < most; group = group->next, i++) {
        const ai_counted *part = parts;
        while (part->run.text != ai_get_string(group, "text"))
            part++;
        draw_group(&comparer, group, part, page);
    }
    ai_comparer_clear(&comparer);
    const char *rest = describe_rest(report, most);
    if (rest)
        page_put(page, "<p>%s.</p>\n", rest);
}
