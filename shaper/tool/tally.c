#include "tally.h"

#include <string.h>

enum {
    MOST_GROUP_BYTES = 8 << 20
};

static guint hash_subject(const void *key)
{
    const Subject *subject = key;
    guint hash = subject->run.script;
    for (size_t i = 0; i < subject->run.length; i++)
        hash = hash * 33 + (guint8)subject->run.text[i];
    return hash;
}

static gboolean subjects_equal(const void *first, const void *second)
{
    const Subject *a = first;
    const Subject *b = second;
    return a->run.script == b->run.script && a->fonts[0] == b->fonts[0] &&
           a->run.length == b->run.length && memcmp(a->run.text, b->run.text, a->run.length) == 0;
}

static void free_group(void *data)
{
    Group *group = data;
    g_free((char *)group->subject.run.text);
    g_free(group);
}

Tally tally_new(const Sides *sides)
{
    return (Tally){.sides = sides,
                   .index = g_hash_table_new(hash_subject, subjects_equal),
                   .groups = g_ptr_array_new_with_free_func(free_group)};
}

void tally_clear(Tally *tally)
{
    g_hash_table_unref(tally->index);
    g_ptr_array_unref(tally->groups);
}

void tally_add(Tally *tally, const Subject *part, const char *source, unsigned long line)
{
    Group *group = g_hash_table_lookup(tally->index, part);
    if (group) {
        group->count++;
    } else if (tally->group_bytes > MOST_GROUP_BYTES) {
        tally->ungrouped++;
    } else {
        group = g_new(Group, 1);
        *group = (Group){*part, 1, source, line, tally->groups->len, 0};
        group->subject.run.text = g_strndup(part->run.text, part->run.length);
        g_ptr_array_add(tally->groups, group);
        g_hash_table_insert(tally->index, &group->subject, group);
        tally->group_bytes += sizeof *group + part->run.length;
    }
}

static int by_frequency(const void *first, const void *second)
{
    const Group *a = *(Group *const *)first;
    const Group *b = *(Group *const *)second;
    if (a->count != b->count)
        return a->count > b->count ? -1 : 1;
    return a->order < b->order ? -1 : 1;
}

void tally_finish(Tally *tally)
{
    g_ptr_array_sort(tally->groups, by_frequency);
    for (unsigned i = 0; i < tally->groups->len; i++) {
        Group *group = tally->groups->pdata[i];
        group->rules = sides_blame(tally->sides, &group->subject);
    }
}
