/* A comparison's groups as text, as a page and as JSON. */
#include "output.h"

#include "tally.h"

#define FOR_EACH_RULE(rule, rules)                                                                 \
    for (akshara_rules_t rule = 1; rule; (rule) <<= 1)                                             \
        if ((rule) & (rules))

char *describe_place(const char *source, unsigned long line)
{
    g_autofree char *place =
        source ? g_strdup_printf("%s:%lu", source, line) : g_strdup_printf("line %lu", line);
    return printable(place);
}

static char *describe_total(const Tally *tally)
{
    return g_strdup_printf("%lu of %lu lines differ between %s and %s", tally->differing_lines,
                           tally->lines, tally->sides->labels[0], tally->sides->labels[1]);
}

/* NULL if all is shown. */
static char *describe_rest(const Tally *tally, unsigned most)
{
    unsigned long rest = tally->ungrouped;
    for (unsigned i = most; i < tally->groups->len; i++)
        rest += ((const Group *)tally->groups->pdata[i])->count;
    return rest ? g_strdup_printf("%lu rarer differences are not shown; --max-groups shows more",
                                  rest)
                : NULL;
}

static void print_group(const Sides *sides, const Group *group, FILE *file)
{
    g_auto(Results) results = results_new();
    sides_differ(sides, &group->subject, &results);
    g_autofree char *text = printable(group->subject.run.text);
    g_autofree char *points = code_points_of(group->subject.run.text);
    g_autofree char *place = describe_place(group->source, group->line);
    put(file, "%6lu  %s  (%s)  first at %s\n", group->count, text, points, place);
    FOR_EACH_RULE (rule, group->rules)
        put(file, "        rule %s: %s\n", akshara_rule_to_string(rule),
            akshara_rule_get_description(rule));
    for (unsigned side = 0; side < 2; side++) {
        g_autofree char *result = sides_describe(sides, &group->subject, &results, side);
        put(file, "        %s: %s\n", sides->labels[side], result);
    }
}

void tally_print(const Tally *tally, unsigned most, FILE *file)
{
    if (tally->groups->len && most)
        put(file, "Syllables that differ, most frequent first:\n");
    for (unsigned i = 0; i < MIN(most, tally->groups->len); i++)
        print_group(tally->sides, tally->groups->pdata[i], file);
    g_autofree char *rest = describe_rest(tally, most);
    g_autofree char *total = describe_total(tally);
    if (rest && most)
        put(file, "%s\n", rest);
    put(file, "%s\n", total);
}

static void draw_group(const Sides *sides, const Group *group, Page *page)
{
    g_auto(Results) results = results_new();
    sides_differ(sides, &group->subject, &results);
    g_autofree char *points = code_points_of(group->subject.run.text);
    g_autofree char *place = describe_place(group->source, group->line);
    page_put(page, "<section><h3>%s <small>%s · %lu× · first at %s</small></h3>\n",
             group->subject.run.text, points, group->count, place);
    FOR_EACH_RULE (rule, group->rules)
        page_put(page, "<p><span class=\"rule\">%s</span>: %s</p>\n", akshara_rule_to_string(rule),
                 akshara_rule_get_description(rule));
    page_put(page, "<div class=\"row sides\">");
    for (unsigned side = 0; side < 2; side++) {
        g_autofree char *result = sides_describe(sides, &group->subject, &results, side);
        page_put(page, "<figure>");
        page_draw_buffer(page, group->subject.fonts[side]->hb, results.buffers[side], result);
        page_put(page,
                 "<figcaption><b>%s</b><br><code class=\"faint\">%s</code></figcaption></figure>",
                 sides->labels[side], result);
    }
    page_put(page, "</div></section>\n");
}

void tally_draw(const Tally *tally, unsigned most, Page *page)
{
    g_autofree char *total = describe_total(tally);
    page_put(page, "<p>%s.</p>\n", total);
    for (unsigned i = 0; i < MIN(most, tally->groups->len); i++)
        draw_group(tally->sides, tally->groups->pdata[i], page);
    g_autofree char *rest = describe_rest(tally, most);
    if (rest)
        page_put(page, "<p>%s.</p>\n", rest);
}

static void add_group(const Sides *sides, const Group *group, JsonBuilder *json)
{
    g_auto(Results) results = results_new();
    sides_differ(sides, &group->subject, &results);
    json_builder_begin_object(json);
    json_add_string(json, "text", group->subject.run.text);
    json_take_string(json, "code_points", code_points_of(group->subject.run.text));
    json_take_string(json, "script", tag_name(group->subject.run.script));
    json_add_number(json, "count", (gint64)group->count);
    json_add_string(json, "file", group->source);
    json_add_number(json, "line", (gint64)group->line);
    json_begin_array(json, "rules");
    FOR_EACH_RULE (rule, group->rules)
        json_add_string(json, NULL, akshara_rule_to_string(rule));
    json_builder_end_array(json);
    json_begin_array(json, "results");
    for (unsigned side = 0; side < 2; side++)
        json_take_string(json, NULL, sides_describe(sides, &group->subject, &results, side));
    json_builder_end_array(json);
    json_builder_end_object(json);
}

void tally_print_json(const Tally *tally, const Missing *missing, FILE *file)
{
    g_autoptr(JsonBuilder) json = json_builder_new();
    json_builder_begin_object(json);
    json_begin_array(json, "sides");
    for (unsigned side = 0; side < 2; side++)
        json_add_string(json, NULL, tally->sides->labels[side]);
    json_builder_end_array(json);
    json_add_number(json, "lines", (gint64)tally->lines);
    json_add_number(json, "differing_lines", (gint64)tally->differing_lines);
    json_begin_array(json, "groups");
    for (unsigned i = 0; i < tally->groups->len; i++)
        add_group(tally->sides, tally->groups->pdata[i], json);
    json_builder_end_array(json);
    json_add_number(json, "ungrouped", (gint64)tally->ungrouped);
    missing_add_to_json(missing, json);
    json_builder_end_object(json);
    json_put(file, json);
    put(file, "\n");
}
