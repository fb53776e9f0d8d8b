#include "batch.h"

#include "report.h"

enum {
    FULL_AT_BYTES = 32768
};

typedef struct {
    const char *source;
    unsigned long number;
    GString *text;
    GArray *subjects;
    GArray *parts; /* Those that differ, shrunk. */
} Item;

struct Batch {
    const ai_sides *sides;
    GArray *items;
    size_t bytes;
    GString *description; /* NULL if lines are not shown. */
    ai_pool pool;
    GAsyncQueue *done;
};

static void clear_item(void *data)
{
    Item *item = data;
    g_string_free(item->text, TRUE);
    g_array_unref(item->subjects);
    g_array_unref(item->parts);
}

Batch *batch_new(const ai_sides *sides, gboolean show_lines)
{
    Batch *batch = g_new(Batch, 1);
    *batch = (Batch){sides, g_array_new(FALSE, FALSE, sizeof(Item)),
                     0,     show_lines ? g_string_new(NULL) : NULL,
                     {0},   g_async_queue_new()};
    g_array_set_clear_func(batch->items, clear_item);
    return batch;
}

void batch_add(Batch *batch, const Line *line, FontSource *const fonts[2], ai_coverage *coverage)
{
    Item item = {line->source, line->number,
                 g_string_new_len(line->text->str, (gssize)line->text->len),
                 g_array_new(FALSE, FALSE, sizeof(ai_subject)),
                 g_array_new(FALSE, FALSE, sizeof(ai_subject))};
    const hb_script_t forced = batch->sides->settings->properties.script;
    for (ai_run run = {0}; ai_next_run(item.text->str, item.text->len, forced, &run);) {
        ai_subject subject = {.run = run};
        for (unsigned side = 0; side < 2 && fonts[side]; side++) {
            subject.fonts[side] = subject.fonts[1] =
                font_source_get(fonts[side], run.text, run.length);
            ai_coverage_note(coverage, subject.fonts[side], run.text, run.length);
        }
        if (ai_has_two_sides(batch->sides, &subject))
            g_array_append_val(item.subjects, subject);
    }
    if (item.subjects->len) {
        g_array_append_val(batch->items, item);
        batch->bytes += item.text->len;
    } else {
        clear_item(&item);
    }
}

gboolean batch_is_full(const Batch *batch)
{
    return batch->bytes >= FULL_AT_BYTES;
}

static void describe(Batch *batch, const Item *item, const ai_subject *subject,
                     const ai_comparer *comparer)
{
    if (!item->parts->len)
        g_string_append_printf(batch->description, "%s: %s\n",
                               describe_place(&batch->pool, item->source, item->number),
                               ai_printable(&batch->pool, item->text->str));
    if (ai_only_flags_differ(comparer, subject))
        g_string_append(batch->description, "  (only the glyph flags differ)\n");
    for (unsigned side = 0; side < 2; side++)
        g_string_append_printf(batch->description, "  %s: %s\n", batch->sides->labels[side],
                               ai_describe_side(comparer, subject, side));
}

static void keep_part(const ai_subject *part, void *parts)
{
    g_array_append_vals(parts, part, 1);
}

void batch_shape(void *data, G_GNUC_UNUSED void *unused)
{
    Batch *batch = data;
    ai_comparer comparer = ai_comparer_new(&batch->pool, batch->sides);
    for (unsigned i = 0; i < batch->items->len; i++) {
        const Item *item = &g_array_index(batch->items, Item, i);
        for (unsigned j = 0; j < item->subjects->len; j++) {
            const ai_subject *subject = &g_array_index(item->subjects, ai_subject, j);
            if (!ai_differs(&comparer, subject))
                continue;
            if (batch->description)
                describe(batch, item, subject, &comparer);
            ai_shrink(&comparer, subject, keep_part, item->parts);
        }
    }
    ai_comparer_clear(&comparer);
    g_autoptr(GAsyncQueue) done = g_async_queue_ref(batch->done);
    g_async_queue_push(done, batch);
}

void batch_wait(Batch *batch)
{
    g_async_queue_pop(batch->done);
    require_success(&batch->pool);
}

gboolean batch_prints(const Batch *batch)
{
    return batch->description && batch->description->len;
}

void batch_finish(Batch *batch, ai_groups *groups, FILE *file)
{
    for (unsigned i = 0; i < batch->items->len; i++) {
        const Item *item = &g_array_index(batch->items, Item, i);
        groups->lines++;
        groups->differing_lines += item->parts->len > 0;
        for (unsigned j = 0; j < item->parts->len; j++)
            ai_groups_add(groups, &g_array_index(item->parts, ai_subject, j), item->source,
                          item->number);
    }
    if (batch->description) {
        put(file, "%s", batch->description->str);
        g_string_free(batch->description, TRUE);
    }
    ai_pool_clear(&batch->pool);
    g_array_unref(batch->items);
    g_async_queue_unref(batch->done);
    g_free(batch);
}
