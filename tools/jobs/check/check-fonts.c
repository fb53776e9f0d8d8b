/* The job check: each font in turn, and a summary of them all. */
#include "font-check.h"
#include "jobs/jobs.h"

#include <string.h>

static void read_words(const ai_request *request, const ai_caller *caller, ai_own_text *words)
{
    ai_pool *pool = request->pool;
    for (ai_line line; caller->next_line(caller->data, &line);)
        ai_own_text_add(words, &line);
    ai_require(pool, words->syllables.distinct || words->misspelt.distinct,
               ai_format(pool, "%s has no Indic text to check", caller->text_name));
    if (words->syllables.left_out)
        caller->warn(caller->data,
                     ai_format(pool,
                               "the text has too many different syllables; %lu are not checked",
                               words->syllables.left_out));
}

/* Returns NULL, or why the font could not be checked. */
static const char *check_one(const ai_request *request, const ai_caller *caller,
                             const ai_checked_font *subject, const ai_own_text *words,
                             ai_json *reports)
{
    ai_pool *pool = request->pool;
    const char *slash = strrchr(subject->name, '/');
    const ai_check_options options = {
        .text = words,
        .ignored = request->ignored.items,
        .settings = request->shaping,
        .shaper = request->shapers.count ? request->shapers.items[0] : "akshara_stock",
        .one_instance = ai_names_an_instance(request, subject->font),
        .baseline = request->baseline,
        .scope = ai_describe_scope(request, caller, subject->font),
        .progress = {caller->progress,
                     ai_format(pool, "checking %.50s", slash ? slash + 1 : subject->name)}};
    ai_pool work = {0};
    ai_json *report = ai_check_font(&work, subject->font, &options);
    if (request->proof)
        ai_add_proof(caller->gallery, report, subject->font, caller->fonts[1], &options.settings);
    if (caller->gallery)
        ai_illustrate_check(caller->gallery, report, subject->font, &options.settings);
    const char *fault =
        work.failure ? ai_format(pool, "%s: %s", subject->name, work.failure) : NULL;
    if (!fault)
        ai_add(reports, NULL, ai_json_copy(pool, report));
    ai_pool_clear(&work);
    return fault;
}

ai_json *ai_run_check(const ai_request *request, const ai_caller *caller)
{
    ai_pool *pool = request->pool;
    ai_own_text words = {0};
    if (caller->next_line)
        read_words(request, caller, &words);
    ai_json *reports = ai_json_new(pool, AI_ARRAY);
    ai_json *unreadable = ai_json_new(pool, AI_ARRAY);
    for (unsigned i = 0; i < caller->checked_count && !pool->failure; i++) {
        const ai_checked_font *subject = &caller->checked[i];
        const char *fault = subject->fault ? subject->fault
                                           : check_one(request, caller, subject,
                                                       caller->next_line ? &words : NULL, reports);
        if (!fault)
            continue;
        /* If no font is left, the last fault is the job's own. */
        if (ai_require(pool, reports->count || i + 1 < caller->checked_count, fault))
            caller->warn(caller->data, fault);
        ai_json *item = ai_add_object(unreadable, NULL);
        ai_add_string(item, "font", subject->name);
        ai_add_string(item, "reason", fault);
    }
    ai_own_text_clear(&words);
    return pool->failure ? NULL : ai_summarise_checks(reports, unreadable);
}
