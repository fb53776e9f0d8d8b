/* The job explain: it emits one run at a time, so its memory does not grow with the text. */
#include "explanation.h"
#include "jobs/jobs.h"
#include "judge/scripts.h"

#include <string.h>

/* The steps of a run take about a thousand times its size, so a longer one is explained in parts.
 */
enum {
    LONGEST_RUN = 16 << 10
};

static bool is_letter(uint32_t character)
{
    return ai_has_class(character, "consonant") || ai_has_class(character, "vowel");
}

/* After the last space; or else before the last letter that follows another; or anywhere. */
static size_t length_of_first_part(const ai_run *run)
{
    if (run->length <= LONGEST_RUN)
        return run->length;
    const char *cuts[3] = {NULL};
    uint32_t previous = 0;
    for (const char *next = run->text, *p = next; p < run->text + LONGEST_RUN; p = next) {
        const uint32_t character = ai_next(&next);
        cuts[previous == ' ' ? 0
             : is_letter(character) && (is_letter(previous) || ai_has_class(previous, "matra"))
                 ? 1
                 : 2] = p;
        previous = character;
    }
    return (size_t)((cuts[0] ? cuts[0] : cuts[1] ? cuts[1] : cuts[2]) - run->text);
}

static void explain_part(const ai_request *request, const ai_caller *caller, ai_question question)
{
    ai_pool pool = {0};
    hb_buffer_t *buffer = hb_buffer_create();
    hb_font_t *font = question.font->hb;
    const ai_settings settings = ai_under_chosen_tag(request->shaping, font, question.run.script);
    question.settings = &settings;
    ai_json *run = ai_explain(&pool, &question, buffer);
    if (!request->json)
        ai_add_string(run, "result_text",
                      ai_serialize_for_report(&pool, buffer, font, settings.detail));
    if (caller->gallery)
        ai_illustrate_run(caller->gallery, run, question.font);
    if (!pool.failure)
        caller->emit(caller->data, run);
    hb_buffer_destroy(buffer);
    ai_pool_end(&pool, request->pool);
}

static const char *chosen_shaper(const ai_request *request)
{
    ai_pool *pool = request->pool;
    const char *shaper = request->shapers.count ? request->shapers.items[0] : "akshara";
    ai_require(pool, request->shapers.count <= 1, "explain takes one shaper");
    ai_require(pool, akshara_shaper_get_rules(shaper),
               ai_format(pool,
                         "%s gives no reasons; akshara_stock explains the result of stock HarfBuzz",
                         shaper));
    return shaper;
}

ai_json *ai_run_explain(const ai_request *request, const ai_caller *caller)
{
    ai_pool *pool = request->pool;
    ai_question question = {.shaper = chosen_shaper(request)};
    ai_coverage coverage = {0};
    for (ai_line line; !pool->failure && caller->next_line(caller->data, &line);) {
        question.line = line.number;
        for (ai_run run = {0};
             ai_next_run(line.text, line.length, request->shaping.properties.script, &run);) {
            question.font = ai_font_for(caller, run.text, run.length);
            ai_coverage_note(&coverage, question.font, run.text, run.length);
            for (ai_run rest = run; rest.length && !pool->failure;
                 rest.length -= question.run.length) {
                question.run = (ai_run){rest.text, length_of_first_part(&rest), run.script};
                explain_part(request, caller, question);
                rest.text += question.run.length;
            }
        }
    }
    ai_json *report = ai_json_new(pool, AI_OBJECT);
    ai_add(report, "missing", ai_coverage_report(pool, &coverage));
    ai_coverage_clear(&coverage);
    return report;
}
