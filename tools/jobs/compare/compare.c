/* The job compare: it reads the text, keeps every core shaping it, and reports. */
#include "appearance.h"
#include "batch.h"
#include "fonts/variants.h"

#include <hb-ot.h>
#include <math.h>

enum {
    MOST_THREADS = 64
};

static void collect(const ai_caller *caller, ai_batch *batch, ai_groups *groups)
{
    ai_batch_finish(batch, groups);
    ai_pool pool = {0};
    const ai_progress progress = {
        caller->progress,
        ai_format(&pool, "%lu lines, %lu differ", groups->lines, groups->differing_lines)};
    ai_report_progress(progress, caller->share_read(caller->data));
    ai_pool_clear(&pool);
}

/* Batches are collected in order, and only a few are ever in memory. Returns whether there was
 * text. */
static bool compare_lines(const ai_request *request, const ai_caller *caller, ai_groups *groups)
{
    const unsigned room = 1 + (caller->threads < MOST_THREADS ? caller->threads : MOST_THREADS);
    ai_batch *pending[MOST_THREADS + 1];
    unsigned started = 0;
    unsigned collected = 0;
    bool had_text = false;
    for (bool more = caller->next_line != NULL; more;) {
        ai_batch *batch =
            request->pool->failure ? NULL : ai_batch_new(request, caller, groups->sides);
        more = batch != NULL;
        for (ai_line line;
             more && !ai_batch_is_full(batch) && (more = caller->next_line(caller->data, &line));) {
            ai_batch_add(batch, &line, &groups->coverage);
            had_text |= line.length > 0;
        }
        if (batch)
            ai_batch_start(pending[started++ % room] = batch);
        while (started - collected >= (more ? room : 1))
            collect(caller, pending[collected++ % room], groups);
    }
    return had_text;
}

static const char *why_nothing_is_compared(const ai_request *request, const ai_caller *caller,
                                           bool had_text)
{
    if (request->models && had_text)
        return "the font does not have both tags for any script in the text";
    if (caller->fonts[1])
        return ai_format(request->pool,
                         "there is no text; give some, or use %s, which takes the common syllables",
                         ai_spell_setting(request, "appearance"));
    return request->from_arguments ? "there is no text; give some as an argument, with "
                                     "--text-file, or on standard input"
                                   : "there is no text";
}

static ai_json *compare_glyphs(const ai_request *request, const ai_caller *caller,
                               const ai_sides *sides)
{
    ai_pool *pool = request->pool;
    ai_groups groups = {.sides = sides};
    const bool had_text = compare_lines(request, caller, &groups);
    if (!groups.lines)
        ai_require(pool, false,
                   ai_format(pool, "nothing to compare: %s",
                             why_nothing_is_compared(request, caller, had_text)));
    ai_pool work = {0};
    ai_json *report = pool->failure ? NULL : ai_groups_report(&work, &groups);
    if (caller->gallery)
        ai_illustrate_groups(caller->gallery, report, &groups, (unsigned)request->pictures);
    /* The report points into the groups. */
    report = ai_json_copy(pool, report);
    ai_pool_end(&work, pool);
    ai_groups_clear(&groups);
    return report;
}

static ai_json *compare_appearance(const ai_request *request, const ai_caller *caller,
                                   const ai_sides *sides)
{
    ai_appearance appearance = {.pool = request->pool,
                                .sides = sides,
                                .fonts = {caller->fonts[0], caller->fonts[1]},
                                .tolerance = isnan(request->tolerance) ? AI_USUAL_TOLERANCE
                                                                       : request->tolerance,
                                .one_instance = ai_names_an_instance(request, caller->fonts[0]) ||
                                                ai_names_an_instance(request, caller->fonts[1]),
                                .progress = {caller->progress, "comparing"}};
    for (ai_line line; caller->next_line && caller->next_line(caller->data, &line);)
        ai_appearance_add_line(&appearance, line.text, line.length, line.source, line.number);
    ai_require(request->pool, !caller->next_line || appearance.line_count,
               "nothing to compare: the text is empty");
    ai_json *report = request->pool->failure ? NULL : ai_appearance_report(&appearance);
    if (caller->gallery)
        ai_illustrate_changes(caller->gallery, report, &appearance, (unsigned)request->pictures);
    /* The report points into the words. */
    report = ai_json_copy(request->pool, report);
    ai_appearance_clear(&appearance);
    return report;
}

static void refuse_mistakes(const ai_request *request, const ai_caller *caller)
{
    ai_pool *pool = request->pool;
    const char *other_font = request->from_arguments ? "--other-font" : "the other font";
    const char *appearance = ai_spell_setting(request, "appearance");
    const bool one_shaper = caller->fonts[1] || request->models;
    ai_require(
        pool, !request->appearance || caller->fonts[1],
        ai_format(pool, "%s compares two fonts; give the second as %s", appearance, other_font));
    ai_require(
        pool, isnan(request->tolerance) || request->appearance,
        ai_format(pool, "%s belongs to %s", ai_spell_setting(request, "tolerance"), appearance));
    ai_require(pool, !(request->tolerance < 0 || request->tolerance > 1000),
               ai_format(pool, "'%g' is no tolerance; give thousandths of an em, from 0 to 1000",
                         request->tolerance));
    ai_require(pool, !caller->fonts[1] || !request->models,
               "compare either two fonts or two models, not both");
    ai_require(pool, !caller->fonts[1] || caller->fonts[0],
               ai_format(pool, "%s needs a first FONT to compare with", other_font));
    ai_require(pool, request->shapers.count <= (one_shaper ? 1 : 2),
               ai_format(pool, "%s takes %s here", ai_spell_setting(request, "shaper"),
                         one_shaper ? "one shaper" : "two shapers"));
}

static void add_subject(ai_json *report, const ai_request *request, const ai_caller *caller)
{
    ai_json *fonts = ai_add_array(report, "fonts");
    for (unsigned side = 0; side < 2 && caller->fonts[side]; side++) {
        ai_json *item = ai_add_object(fonts, NULL);
        hb_face_t *face = hb_font_get_face(caller->fonts[side]->hb);
        ai_add_string(item, "font", caller->fonts[side]->name);
        ai_add_string(item, "version",
                      ai_name_in(request->pool, face, HB_OT_NAME_ID_VERSION_STRING));
    }
    ai_add_string(report, "scope", ai_describe_scope(request, caller, caller->fonts[0]));
}

ai_json *ai_run_compare(const ai_request *request, const ai_caller *caller)
{
    refuse_mistakes(request, caller);
    if (request->pool->failure)
        return NULL;
    /* A font's appearance is judged as check judges it, by what most readers see. */
    const char *shapers[] = {request->appearance ? "akshara_stock" : "akshara",
                             request->other_shaper ? request->other_shaper : "ot"};
    for (unsigned i = 0; i < request->shapers.count && i < 2; i++)
        shapers[i] = request->shapers.items[i];
    const ai_sides sides = ai_sides_for(request->pool, &request->shaping, shapers,
                                        caller->font_names, request->models);
    ai_json *report =
        (request->appearance ? compare_appearance : compare_glyphs)(request, caller, &sides);
    add_subject(report, request, caller);
    return report;
}
