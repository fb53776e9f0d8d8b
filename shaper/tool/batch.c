#include "batch.h"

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
    const Sides *sides;
    GArray *items;
    size_t bytes;
    GString *description; /* NULL if lines are not shown. */
    GAsyncQueue *done;
};

static void clear_item(void *data)
{
    Item *item = data;
    g_string_free(item->text, TRUE);
    g_array_unref(item->subjects);
    g_array_unref(item->parts);
}

Batch *batch_new(const Sides *sides, gboolean show_lines)
{
    Batch *batch = g_new(Batch, 1);
    *batch = (Batch){sides, g_array_new(FALSE, FALSE, sizeof(Item)), 0,
                     show_lines ? g_string_new(NULL) : NULL, g_async_queue_new()};
    g_array_set_clear_func(batch->items, clear_item);
    return batch;
}

void batch_add(Batch *batch, const Line *line, FontSource *const fonts[2], Missing *missing)
{
    Item item = {
        line->source, line->number, g_string_new_len(line->text->str, (gssize)line->text->len),
        g_array_new(FALSE, FALSE, sizeof(Subject)), g_array_new(FALSE, FALSE, sizeof(Subject))};
    for (Run run = {0}; next_run(item.text, batch->sides->options->properties.script, &run);) {
        Subject subject = {.run = run};
        for (unsigned side = 0; side < 2 && fonts[side]; side++) {
            subject.fonts[side] = subject.fonts[1] =
                font_source_get(fonts[side], run.text, run.length);
            missing_note(missing, subject.fonts[side], run.text, run.length);
        }
        if (sides_apply_to(batch->sides, &subject))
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

static void describe(const Batch *batch, const Item *item, const Subject *subject,
                     const Results *results)
{
    if (!item->parts->len) {
        g_autofree char *place = describe_place(item->source, item->number);
        g_autofree char *text = printable(item->text->str);
        g_string_append_printf(batch->description, "%s: %s\n", place, text);
    }
    for (unsigned side = 0; side < 2; side++) {
        g_autofree char *result = sides_describe(batch->sides, subject, results, side);
        g_string_append_printf(batch->description, "  %s: %s\n", batch->sides->labels[side],
                               result);
    }
}

void batch_shape(void *data, G_GNUC_UNUSED void *unused)
{
    Batch *batch = data;
    g_auto(Results) results = results_new();
    for (unsigned i = 0; i < batch->items->len; i++) {
        const Item *item = &g_array_index(batch->items, Item, i);
        for (unsigned j = 0; j < item->subjects->len; j++) {
            const Subject *subject = &g_array_index(item->subjects, Subject, j);
            if (!sides_differ(batch->sides, subject, &results))
                continue;
            if (batch->description)
                describe(batch, item, subject, &results);
            sides_shrink(batch->sides, subject, &results, item->parts);
        }
    }
    g_autoptr(GAsyncQueue) done = g_async_queue_ref(batch->done);
    g_async_queue_push(done, batch);
}

void batch_wait(Batch *batch)
{
    g_async_queue_pop(batch->done);
}

gboolean batch_prints(const Batch *batch)
{
    return batch->description && batch->description->len;
}

void batch_finish(Batch *batch, Tally *tally, FILE *file)
{
    for (unsigned i = 0; i < batch->items->len; i++) {
        const Item *item = &g_array_index(batch->items, Item, i);
        tally->lines++;
        tally->differing_lines += item->parts->len > 0;
        for (unsigned j = 0; j < item->parts->len; j++)
            tally_add(tally, &g_array_index(item->parts, Subject, j), item->source, item->number);
    }
    if (batch->description) {
        put(file, "%s", batch->description->str);
        g_string_free(batch->description, TRUE);
    }
    g_array_unref(batch->items);
    g_async_queue_unref(batch->done);
    g_free(batch);
}
