#include "batch.h"

enum {
    FULL_AT_BYTES = 32768
};

typedef struct Part {
    ai_subject subject;
    struct Part *next;
} Part;

typedef struct {
    Part *first, *last;
    ai_pool *pool;
} Parts;

typedef struct Item {
    Line line;
    Parts runs;
    Parts differing; /* Shrunk. */
    struct Item *next;
} Item;

struct Batch {
    ai_pool pool; /* Which holds the batch too. */
    const ai_sides *sides;
    Item *first, *last;
    size_t bytes;
    bool show_lines;
    ai_text description;
    void *job;
};

static void keep_part(const ai_subject *subject, void *data)
{
    Parts *parts = data;
    Part *part = ai_allocate(parts->pool, 1, sizeof *part);
    if (!part)
        return;
    part->subject = *subject;
    *(parts->last ? &parts->last->next : &parts->first) = part;
    parts->last = part;
}

Batch *batch_new(const ai_sides *sides, bool show_lines)
{
    ai_pool pool = {0};
    Batch *batch = must_allocate(&pool, 1, sizeof *batch);
    *batch = (Batch){pool, sides, .show_lines = show_lines, .description.pool = &batch->pool};
    return batch;
}

void batch_add(Batch *batch, const Line *line, FontSource fonts[2], ai_coverage *coverage)
{
    Item *item = must_allocate(&batch->pool, 1, sizeof *item);
    *item = (Item){*line, {.pool = &batch->pool}, {.pool = &batch->pool}, NULL};
    item->line.text = ai_copy(&batch->pool, line->text, line->length);
    require_success(&batch->pool);
    batch->bytes += line->length + 1;
    const hb_script_t forced = batch->sides->settings->properties.script;
    for (ai_run run = {0}; ai_next_run(item->line.text, line->length, forced, &run);) {
        ai_subject subject = {.run = run};
        for (unsigned side = 0; side < (fonts[1].named ? 2 : 1); side++) {
            subject.fonts[side] = subject.fonts[1] =
                font_source_get(&fonts[side], run.text, run.length);
            ai_coverage_note(coverage, subject.fonts[side], run.text, run.length);
        }
        if (ai_has_two_sides(batch->sides, &subject))
            keep_part(&subject, &item->runs);
    }
    *(batch->last ? &batch->last->next : &batch->first) = item;
    batch->last = item;
}

bool batch_is_full(const Batch *batch)
{
    return batch->bytes >= FULL_AT_BYTES;
}

static void describe(Batch *batch, const Item *item, const ai_subject *subject,
                     const ai_comparer *comparer)
{
    if (!item->differing.first)
        ai_append(&batch->description, "%s: %s\n",
                  ai_describe_place(&batch->pool, item->line.source, item->line.number),
                  ai_printable(&batch->pool, item->line.text));
    if (ai_only_flags_differ(comparer, subject))
        ai_append(&batch->description, "  (only the glyph flags differ)\n");
    for (unsigned side = 0; side < 2; side++)
        ai_append(&batch->description, "  %s: %s\n", batch->sides->labels[side],
                  ai_describe_side(comparer, subject, side));
}

static void *shape(void *data)
{
    Batch *batch = data;
    ai_comparer comparer = ai_comparer_new(&batch->pool, batch->sides);
    for (Item *item = batch->first; item; item = item->next) {
        for (const Part *run = item->runs.first; run; run = run->next) {
            if (!ai_differs(&comparer, &run->subject))
                continue;
            if (batch->show_lines)
                describe(batch, item, &run->subject, &comparer);
            ai_shrink(&comparer, &run->subject, keep_part, &item->differing);
        }
    }
    ai_comparer_clear(&comparer);
    return NULL;
}

void batch_start(Batch *batch)
{
    batch->job = platform_start(shape, batch);
}

void batch_finish(Batch *batch, ai_groups *groups, FILE *file)
{
    platform_wait(batch->job);
    require_success(&batch->pool);
    for (const Item *item = batch->first; item; item = item->next) {
        groups->lines += item->runs.first != NULL;
        groups->differing_lines += item->differing.first != NULL;
        for (const Part *part = item->differing.first; part; part = part->next)
            ai_groups_add(groups, &part->subject, item->line.source, item->line.number);
    }
    if (batch->description.length) {
        hide_progress();
        put(file, "%s", ai_string(&batch->description));
    }
    ai_pool pool = batch->pool;
    ai_pool_clear(&pool);
}
