/* akshara explain: has each run explained, and hands that to the views. */
#include "input/lines.h"
#include "inspect/fonts/coverage.h"
#include "options.h"
#include "output.h"
#include "page.h"
#include "text.h"

typedef struct {
    const Options *options;
    FILE *file; /* NULL if there is only the page. */
    Page *page;
    unsigned long runs;
} Outputs;

static void explain_run(Outputs *outputs, const ai_question *question)
{
    g_auto(ai_pool) pool = {0};
    g_autoptr(hb_buffer_t) buffer = hb_buffer_create();
    hb_font_t *font = question->font->hb;
    ai_json *run = ai_explain(&pool, question, buffer);
    require_success(&pool);
    if (outputs->file && outputs->options->json) {
        put(outputs->file, "%s\n", outputs->runs ? "," : "");
        put_json(outputs->file, run);
    } else if (outputs->file) {
        put(outputs->file, "%s", outputs->runs ? "\n" : "");
        print_run(run,
                  ai_serialize(&pool, buffer, font, HB_BUFFER_SERIALIZE_FORMAT_TEXT,
                               question->settings->detail),
                  outputs->file);
    }
    if (outputs->page) {
        ai_illustrate_run(page_gallery(outputs->page), run, question->font);
        page_add(outputs->page, run);
    }
    outputs->runs++;
}

static const char *chosen_shaper(const Options *options)
{
    const char *shaper = options->shapers ? options->shapers[0] : "akshara";
    if (options->shapers && options->shapers[1])
        fail("explain takes one shaper");
    if (!akshara_shaper_get_rules(shaper))
        fail("%s gives no reasons; akshara_stock explains the result of stock HarfBuzz", shaper);
    return shaper;
}

int command_explain(char **arguments)
{
    g_autofree char *html = NULL;
    const GOptionEntry own[] = {
        TEXT_OPTION("html", 0, &html, "Write a page with the glyphs drawn at every step", "FILE"),
        {0}};
    g_auto(Options) options = options_parse(
        arguments, TAKES_TEXT, "Tells, for each syllable, what the shaper did and why.", own);
    ai_question question = {.settings = &options.shaping, .shaper = chosen_shaper(&options)};
    g_autoptr(FontSource) fonts = font_source_new(options.font, &options.font_settings);
    g_autoptr(Input) input = input_open(options.text, options.files, options.one_paragraph);
    ai_coverage coverage = {0};
    Outputs outputs = {.options = &options,
                       .page = html ? page_open(html, "explain", "Akshara explains") : NULL};
    if (!html || options.json || options.output_file)
        outputs.file = output_open(options.output_file);

    if (options.json)
        put(outputs.file, "{\"runs\":[");
    for (Line line; input_next(input, &line);) {
        question.line = line.number;
        ai_run *run = &question.run;
        for (*run = (ai_run){0};
             ai_next_run(line.text->str, line.text->len, options.shaping.properties.script, run);) {
            question.font = font_source_get(fonts, run->text, run->length);
            ai_coverage_note(&coverage, question.font, run->text, run->length);
            explain_run(&outputs, &question);
        }
    }
    if (options.json)
        put(outputs.file, "\n]}\n");

    output_close(outputs.file);
    if (outputs.page)
        page_close(outputs.page);
    warn_of_missing(ai_coverage_report(&coverage.pool, &coverage));
    ai_coverage_clear(&coverage);
    return STATUS_FINE;
}
