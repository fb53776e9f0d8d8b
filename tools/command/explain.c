/* akshara explain: has each run explained, and hands that to the views. */
#include "files.h"
#include "fonts/coverage.h"
#include "jobs/explain/explanation.h"
#include "lines.h"
#include "options.h"
#include "page.h"

typedef struct {
    const Options *options;
    FILE *file; /* NULL if there is only the page. */
    Page *page;
    unsigned long runs;
} Outputs;

static void explain_run(Outputs *outputs, const ai_question *question)
{
    ai_pool pool = {0};
    hb_buffer_t *buffer = hb_buffer_create();
    hb_font_t *font = question->font->hb;
    ai_json *run = ai_explain(&pool, question, buffer);
    require_success(&pool);
    if (outputs->file && outputs->options->json) {
        put(outputs->file, "%s\n", outputs->runs ? "," : "");
        put_json(outputs->file, run);
    } else if (outputs->file) {
        const char *result = ai_serialize(&pool, buffer, font, HB_BUFFER_SERIALIZE_FORMAT_TEXT,
                                          question->settings->detail);
        put(outputs->file, "%s%s", outputs->runs ? "\n" : "", ai_explanation_text(run, result));
    }
    if (outputs->page) {
        ai_illustrate_run(&outputs->page->gallery, run, question->font);
        page_add(outputs->page, run);
    }
    outputs->runs++;
    require_success(&pool);
    hb_buffer_destroy(buffer);
    ai_pool_clear(&pool);
}

static const char *chosen_shaper(const Options *options)
{
    const char *shaper = options->shapers.count ? options->shapers.items[0] : "akshara";
    if (options->shapers.count > 1)
        fail("explain takes one shaper");
    if (!akshara_shaper_get_rules(shaper))
        fail("%s gives no reasons; akshara_stock explains the result of stock HarfBuzz", shaper);
    return shaper;
}

int command_explain(ai_pool *pool, char **arguments)
{
    const char *html = NULL;
    const Option own[] = {
        {"html", 0, "FILE", "Write a page with the glyphs drawn at every step", .text = &html},
        {0}};
    Options options;
    if (!options_parse(&options, pool, arguments, TAKES_TEXT,
                       "Tells, for each syllable, what the shaper did and why.", own))
        return STATUS_FINE;
    ai_question question = {.settings = &options.shaping, .shaper = chosen_shaper(&options)};
    FontSource fonts = font_source_open(pool, options.font, &options.font_settings);
    Input *input = input_open(pool, options.text, options.files, options.one_paragraph);
    ai_coverage coverage = {0};
    Outputs outputs = {.options = &options,
                       .page = page_open(pool, html, "explain", "Akshara explains")};
    if (!html || options.json || options.output_file)
        outputs.file = output_open(pool, options.output_file);

    if (options.json)
        put(outputs.file, "{\"runs\":[");
    for (Line line; input_next(input, &line);) {
        question.line = line.number;
        ai_run *run = &question.run;
        for (*run = (ai_run){0};
             ai_next_run(line.text, line.length, options.shaping.properties.script, run);) {
            question.font = font_source_get(&fonts, run->text, run->length);
            ai_coverage_note(&coverage, question.font, run->text, run->length);
            explain_run(&outputs, &question);
        }
    }
    if (options.json)
        put(outputs.file, "\n]}\n");

    if (outputs.file)
        output_close(outputs.file);
    page_close(outputs.page);
    warn_of_missing(ai_coverage_report(pool, &coverage));
    ai_coverage_clear(&coverage);
    font_source_close(&fonts);
    return STATUS_FINE;
}
