/* One entry for each cause, with the words that it changes. */
#include "changes.h"
#include "fonts/names.h"

#include <stdlib.h>
#include <string.h>

enum {
    MOST_EXAMPLES = 8
};

typedef struct {
    ai_cause cause;
    const ai_change *example;
    const ai_counted *last_word;
    unsigned long count;
    unsigned order;
    uint64_t instances;
    uint32_t languages;
    ai_json *examples;
    ai_json *symptoms[2];
} Group;

static const struct {
    const char *name;
    const char *sentence; /* The glyph's name follows. */
} types[] = {
    [AI_GLYPH_CHANGED] = {"glyph", "the glyph "},
    [AI_SPACING_AFTER] = {"spacing", "the spacing after "},
    [AI_SPACING_BEFORE] = {"spacing", "the place of "},
    [AI_MARKS_MOVED_ON] = {"anchor", "the anchors of "},
    [AI_MARK_MOVED] = {"anchor", "the anchor of the mark "},
    [AI_GLYPH_UNUSED] = {"substitution", "other glyphs replace "},
    [AI_GLYPH_USED] = {"substitution", "other glyphs give way to "},
};

static hb_codepoint_t key_of(ai_cause cause)
{
    return cause.glyph * (unsigned)AI_COUNT(types) + cause.type;
}

static unsigned value_in(const hb_map_t *map, hb_codepoint_t key)
{
    return hb_map_has(map, key) ? hb_map_get(map, key) : 0;
}

static ai_cause likeliest(const ai_change *change, const hb_map_t *votes)
{
    ai_cause best = change->causes[0];
    for (unsigned i = 1; i < change->cause_count; i++)
        if (value_in(votes, key_of(change->causes[i])) > value_in(votes, key_of(best)))
            best = change->causes[i];
    return best;
}

/* The best example adds a symptom, is of the default place, and is short. */
static unsigned long demerit(const ai_change *change)
{
    return 4000UL * !change->symptoms[1] + 2000UL * (change->instance || change->language) +
           change->word->run.length;
}

static void join(Group *group, const ai_change *change)
{
    if (!group->example || demerit(change) < demerit(group->example))
        group->example = change;
    group->instances |= change->instances;
    group->languages |= change->languages;
    if (group->last_word != change->word) {
        group->count += change->word->count;
        if (group->examples && group->examples->count < MOST_EXAMPLES)
            ai_add_string(group->examples, NULL,
                          ai_copy(group->examples->pool, change->word->run.text,
                                  strcspn(change->word->run.text + 1, " ") + 1));
    }
    group->last_word = change->word;
    for (unsigned side = 0; side < 2; side++) {
        AI_FOR_EACH (symptom, change->symptoms[side]) {
            bool known = false;
            AI_FOR_EACH (other, group->symptoms[side])
                known |= ai_is(other, "kind", ai_get_string(symptom, "kind"));
            if (!known)
                ai_add_alias(group->symptoms[side], NULL, symptom);
        }
    }
}

static int by_weight(const void *first, const void *second)
{
    const Group *a = first;
    const Group *b = second;
    if (!ai_first(a->symptoms[1]) != !ai_first(b->symptoms[1]))
        return ai_first(a->symptoms[1]) ? -1 : 1;
    if (a->count != b->count)
        return a->count > b->count ? -1 : 1;
    return a->order < b->order ? -1 : 1;
}

/* Empty if the change shows at the default instance and under the default language. */
static void add_only(const Group *group, const ai_places *places, ai_json *only)
{
    for (unsigned i = 1; only && i < places->language_count && !(group->languages & 1); i++)
        if (group->languages >> i & 1)
            ai_add_string(only, NULL,
                          ai_format(only->pool, "under %s",
                                    ai_describe_language(only->pool, places->languages[i])));
    for (unsigned i = 1; only && i < places->instance_count && !(group->instances & 1); i++)
        if (group->instances >> i & 1)
            ai_add_string(only, NULL, ai_format(only->pool, "at %s", places->instances[i].name));
}

static void add_group(const ai_appearance *appearance, const ai_places *places, const Group *group,
                      ai_json *item)
{
    ai_pool *pool = appearance->pool;
    const ai_change *example = group->example;
    const ai_counted *word = example->word;
    const char *glyph = ai_glyph_name(
        pool, appearance->fonts[group->cause.type == AI_GLYPH_USED]->hb, group->cause.glyph);
    ai_add_string(item, "change", types[group->cause.type].name);
    ai_add_string(item, "glyph", glyph);
    ai_add_string(
        item, "cause",
        ai_format(pool, "%s%s: %s", types[group->cause.type].sentence, glyph, example->detail));
    ai_add_string(item, "text", ai_copy(pool, word->run.text, word->run.length));
    ai_add_string(item, "code_points", ai_code_points(pool, word->run.text));
    ai_add_string(item, "script", ai_tag_name(pool, word->run.script));
    ai_add_number(item, "count", (double)group->count);
    ai_add_string(item, "file", word->source);
    ai_add_number(item, "line", (double)word->line);
    const hb_tag_t language = places->languages[example->language];
    ai_add_string(item, "language",
                  language ? hb_language_to_string(ai_language_of(language)) : NULL);
    ai_json *variations = ai_add_array(item, "variations");
    for (unsigned side = 0; side < 2; side++)
        ai_add_string(variations, NULL, places->instances[example->instance].variations[side]);
    ai_add(item, "examples", group->examples);
    add_only(group, places, ai_add_array(item, "only"));
    ai_add(item, "adds", group->symptoms[1]);
    ai_add(item, "removes", group->symptoms[0]);
}

static unsigned count_votes(const ai_appearance *appearance, ai_change *const *by_word,
                            hb_map_t *votes)
{
    for (unsigned word = 0; word < appearance->words.distinct; word++)
        for (const ai_change *change = by_word[word]; change; change = change->next)
            for (unsigned i = 0; i < change->cause_count; i++)
                hb_map_set(votes, key_of(change->causes[i]),
                           value_in(votes, key_of(change->causes[i])) + 1);
    return hb_map_get_population(votes);
}

void ai_add_change_groups(const ai_appearance *appearance, const ai_places *places,
                          ai_change *const *by_word, ai_json *list)
{
    ai_pool *pool = appearance->pool;
    hb_map_t *votes = hb_map_create();
    hb_map_t *numbers = hb_map_create(); /* Of the groups, from one. */
    Group *groups = ai_allocate(pool, count_votes(appearance, by_word, votes) + 1, sizeof *groups);
    unsigned count = 0;
    ai_require(pool, hb_map_allocation_successful(votes), ai_out_of_memory);
    for (unsigned word = 0; groups && word < appearance->words.distinct; word++) {
        for (const ai_change *change = by_word[word]; change && !pool->failure;
             change = change->next) {
            const ai_cause cause = likeliest(change, votes);
            unsigned number = value_in(numbers, key_of(cause));
            if (!number) {
                groups[count] =
                    (Group){cause, .order = count, .examples = ai_json_new(pool, AI_ARRAY),
                            .symptoms = {ai_json_new(pool, AI_ARRAY), ai_json_new(pool, AI_ARRAY)}};
                hb_map_set(numbers, key_of(cause), number = ++count);
                ai_require(pool, hb_map_allocation_successful(numbers), ai_out_of_memory);
            }
            join(&groups[number - 1], change);
        }
    }
    hb_map_destroy(votes);
    hb_map_destroy(numbers);
    if (groups)
        qsort(groups, count, sizeof *groups, by_weight);
    for (unsigned i = 0; i < count; i++)
        add_group(appearance, places, &groups[i], ai_add_object(list, NULL));
}
