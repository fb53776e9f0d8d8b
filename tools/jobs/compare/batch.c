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
    ai_line line;
    Parts runs;
    Parts differing; /* Shrunk. */
    ai_json *description;
    struct Item *next;
} Item;

struct ai_batch {
    ai_pool pool; /* Which holds the batch too. */
    const ai_request *request;
    const ai_caller *caller;
    const ai_sides *sides;
    Item *first, *last;
    size_t bytes;
    void *started;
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

ai_batch *ai_batch_new(const ai_request *request, const ai_caller *caller, const ai_sides *sides)
{
    ai_pool pool = {0};
    ai_batch *batch = ai_allocate(&pool, 1, sizeof *batch);
    if (batch)
        *batch = (ai_batch){pool, request, caller, .sides = sides};
    ai_require(request->pool, batch, ai_out_of_memory);
    return batch;
}

void ai_batch_add(ai_batch *batch, const ai_line *line, ai_coverage *coverage)
{
    const char *text = ai_copy(&batch->pool, line->text, line->length);
    Item *item = ai_allocate(&batch->pool, 1, sizeof *item);
    if (!item || batch->pool.failure)
        return;
    *item = (Item){*line, {.pool = &batch->pool}, {.pool = &batch->pool}, NULL, NULL};
    item->line.text = text;
    batch->bytes += line->length + 1;
    const hb_script_t forced = batch->sides->settings->properties.script;
    for (ai_run run = {0}; ai_next_run(text, line->length, forced, &run);) {
        const ai_font *font = ai_font_for(batch->caller, run.text, run.length);
        const ai_font *other = batch->caller->fonts[1];
        const ai_subject subject = {run, {font, other ? other : font}};
        ai_coverage_note(coverage, font, run.text, run.length);
        if (other)
            ai_coverage_note(coverage, other, run.text, run.length);
        if (ai_has_two_sides(batch->sides, &subject))
            keep_part(&subject, &item->runs);
    }
    *(batch->last ? &batch->last->next : &batch->first) = item;
    batch->last = item;
}

bool ai_batch_is_full(const ai_batch *batch)
{
    return batch->bytes >= FULL_AT_BYTES || batch->pool.failure;
}

static void describe(ai_batch *batch, Item *item, const ai_subject *subject,
                     const ai_comparer *comparer)
{
    if (!item->description) {
        item->description = ai_json_new(&batch->pool, AI_OBJECT);
        ai_add_string(item->description, "file", item->line.source);
        ai_add_number(item->description, "line", (double)item->line.number);
        ai_add_string(item->description, "text", item->line.text);
        ai_add_array(item->description, "runs");
    }
    ai_json *run = ai_add_object(ai_get(item->description, "runs"), NULL);
    ai_add_boolean(run, "flags_only", ai_only_flags_differ(comparer, subject));
    ai_json *sides = ai_add_array(run, "sides");
    ai_json *results = ai_add_array(run, "results");
    for (unsigned side = 0; side < 2; side++) {
        ai_add_string(sides, NULL, batch->sides->labels[side]);
        ai_add_string(results, NULL, ai_describe_side(comparer, subject, side));
    }
}

static void *shape(void *data)
{
    ai_batch *batch = data;
    ai_comparer comparer = ai_comparer_new(&batch->pool, batch->sides);
    for (Item *item = batch->first; item; item = item->next) {
        for (const Part *run = item->runs.first; run; run = run->next) {
            if (!ai_differs(&comparer, &run->subject))
                continue;
            if (batch->request->shows_lines)
                describe(batch, item, &run->subject, &comparer);
            ai_shrink(&comparer, &run->subject, keep_part, &item->differing);
        }
    }
    ai_comparer_clear(&comparer);
    return NULL;
}

void ai_batch_start(ai_batch *batch)
{
    batch->started = batch->caller->threads ? batch->caller->start(shape, batch) : shape(batch);
}

void ai_batch_finish(ai_batch *batch, ai_groups *groups)
{
    const ai_caller *caller = batch->caller;
    if (caller->threads)
        caller->wait(batch->started);
    for (const Item *item = batch->first; item && !batch->pool.failure; item = item->next) {
        groups->lines += item->runs.first != NULL;
        groups->differing_lines += item->differing.first != NULL;
        for (const Part *part = item->differing.first; part; part = part->next)
            ai_groups_add(groups, &part->subject, item->line.source, item->line.number);
        if (item->description)
            caller->emit(caller->data, item->description);
    }
    ai_pool pool = batch->pool;
    ai_pool_end(&pool, batch->request->pool);
}
