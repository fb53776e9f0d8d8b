#include "difference-groups.h"

#include "names.h"

void ai_groups_add(ai_groups *groups, const ai_subject *part, const char *source,
                   unsigned long line)
{
    ai_count(&groups->parts, &(ai_counted){.run = part->run,
                                           .fonts = {part->fonts[0], part->fonts[1]},
                                           .source = source,
                                           .line = line});
}

static void add_group(const ai_comparer *comparer, const ai_counted *part, ai_json *group)
{
    ai_pool *pool = comparer->pool;
    const ai_subject subject = {part->run, {part->fonts[0], part->fonts[1]}};
    ai_add_string(group, "text", part->run.text);
    ai_add_string(group, "code_points", ai_code_points(pool, part->run.text));
    ai_add_string(group, "script", ai_tag_name(pool, part->run.script));
    ai_add_number(group, "count", (double)part->count);
    ai_add_string(group, "file", part->source);
    ai_add_number(group, "line", (double)part->line);
    ai_json *rules = ai_add_array(group, "rules");
    const akshara_rules_t blamed = ai_blame(comparer, &subject);
    AI_FOR_EACH_RULE (rule, blamed)
        ai_add_string(rules, NULL, akshara_rule_to_string(rule));
    ai_differs(comparer, &subject);
    ai_json *results = ai_add_array(group, "results");
    for (unsigned side = 0; side < 2; side++)
        ai_add_string(results, NULL, ai_describe_side(comparer, &subject, side));
}

ai_json *ai_groups_report(ai_pool *pool, const ai_groups *groups, unsigned most)
{
    ai_json *report = ai_json_new(pool, AI_OBJECT);
    ai_json *sides = ai_add_array(report, "sides");
    for (unsigned side = 0; side < 2; side++)
        ai_add_string(sides, NULL, groups->sides->labels[side]);
    ai_add_number(report, "lines", (double)groups->lines);
    ai_add_number(report, "differing_lines", (double)groups->differing_lines);

    ai_json *list = ai_add_array(report, "groups");
    const ai_counted *parts = ai_by_frequency(pool, &groups->parts);
    ai_comparer comparer = ai_comparer_new(pool, groups->sides);
    for (unsigned i = 0; parts && i < groups->parts.distinct && i < most; i++)
        add_group(&comparer, &parts[i], ai_add_object(list, NULL));
    ai_comparer_clear(&comparer);
    ai_add_number(report, "ungrouped", (double)groups->parts.left_out);
    ai_add(report, "missing", ai_coverage_report(pool, &groups->coverage));
    return report;
}

void ai_groups_clear(ai_groups *groups)
{
    ai_pool_clear(&groups->parts.pool);
    ai_coverage_clear(&groups->coverage);
}
