#include "difference-groups.h"

#include "fonts/names.h"
#include "judge/flaws/flaws.h"
#include "judge/scripts.h"

enum {
    MOST_EXAMINED = 16 /* Syllables of a group. */
};

void ai_groups_add(ai_groups *groups, const ai_subject *part, const char *source,
                   unsigned long line)
{
    ai_count(&groups->parts, &(ai_counted){.run = part->run,
                                           .fonts = {part->fonts[0], part->fonts[1]},
                                           .source = source,
                                           .line = line});
}

static void add_symptoms(const ai_comparer *comparer, const ai_subject *subject, unsigned side,
                         ai_json *symptoms)
{
    const ai_run *run = &subject->run;
    akshara_syllable_t syllables[MOST_EXAMINED];
    const int count =
        akshara_find_syllables_utf8(NULL, run->text, (int)run->length, syllables, MOST_EXAMINED);
    if (!ai_find_script(run->script) || count > MOST_EXAMINED)
        return;
    const ai_settings settings = ai_settings_of(comparer->sides, subject, side);
    ai_examiner examiner;
    ai_examiner_init(&examiner, comparer->pool, subject->fonts[side]->hb, &settings,
                     comparer->sides->shapers[side], run->script);
    AI_FOR_EACH (circle, ai_diagnose_circles(&examiner, run->text, run->length))
        ai_add_diagnosis(symptoms, ai_diagnosis_in(circle));
    for (int i = 0; i < count; i++) {
        const ai_examined examined =
            ai_examine(&examiner, run->text + syllables[i].start, syllables[i].length);
        ai_add_faults(symptoms, &examiner, &examined, 0);
    }
    ai_examiner_clear(&examiner);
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
    ai_add_boolean(group, "flags_only", ai_only_flags_differ(comparer, &subject));
    ai_json *symptoms = ai_add_array(group, "symptoms");
    for (unsigned side = 0; side < 2; side++)
        add_symptoms(comparer, &subject, side, ai_add_array(symptoms, NULL));
}

/* Those that differ in flags alone come last, since no reader sees that. */
static void add_groups(const ai_comparer *comparer, const ai_counts *counts, ai_json *list)
{
    const ai_counted *parts = ai_by_frequency(comparer->pool, counts);
    for (int flags_only = 0; parts && flags_only < 2; flags_only++) {
        for (const ai_counted *part = parts; part < parts + counts->distinct; part++) {
            const ai_subject subject = {part->run, {part->fonts[0], part->fonts[1]}};
            ai_differs(comparer, &subject);
            if (ai_only_flags_differ(comparer, &subject) == flags_only)
                add_group(comparer, part, ai_add_object(list, NULL));
        }
    }
}

ai_json *ai_groups_report(ai_pool *pool, const ai_groups *groups)
{
    ai_json *report = ai_json_new(pool, AI_OBJECT);
    ai_json *sides = ai_add_array(report, "sides");
    for (unsigned side = 0; side < 2; side++)
        ai_add_string(sides, NULL, groups->sides->labels[side]);
    ai_add_number(report, "lines", (double)groups->lines);
    ai_add_number(report, "differing_lines", (double)groups->differing_lines);

    ai_comparer comparer = ai_comparer_new(pool, groups->sides);
    add_groups(&comparer, &groups->parts, ai_add_array(report, "groups"));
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
