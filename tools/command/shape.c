/* akshara shape: what hb-shape prints. */
#include "files.h"
#include "fonts/coverage.h"
#include "lines.h"
#include "options.h"

typedef struct {
    const Options *options;
    bool show_text, show_unicode, show_line_number, verbose, trace, list_shapers;
    FILE *file;
    unsigned long line_number;
} Printer;

static void start_line(const Printer *printer)
{
    if (printer->show_line_number || printer->verbose)
        put(printer->file, "%lu: ", printer->line_number);
}

static void print_buffer(const Printer *printer, hb_buffer_t *buffer, hb_font_t *font)
{
    ai_pool pool = {0};
    const char *text = ai_serialize(&pool, buffer, font,
                                    printer->options->json ? HB_BUFFER_SERIALIZE_FORMAT_JSON
                                                           : HB_BUFFER_SERIALIZE_FORMAT_TEXT,
                                    printer->options->shaping.detail);
    require_success(&pool);
    put(printer->file, "%s\n", text);
    ai_pool_clear(&pool);
}

static hb_bool_t print_message(hb_buffer_t *buffer, hb_font_t *font, const char *message,
                               void *data)
{
    const Printer *printer = data;
    start_line(printer);
    put(printer->file, "trace: %s\tbuffer: ", message);
    print_buffer(printer, buffer, font);
    return true;
}

static void shape_line(const Printer *printer, hb_buffer_t *buffer, hb_font_t *font,
                       const Line *line)
{
    ai_pool pool = {0};
    const Options *options = printer->options;
    ai_fill(&options->shaping, buffer, line->text, line->length, HB_SCRIPT_INVALID);
    if (printer->show_text || printer->verbose) {
        start_line(printer);
        put(printer->file, "(%s)\n", line->text);
    }
    if (printer->show_unicode || printer->verbose) {
        start_line(printer);
        put(printer->file, "%s\n",
            ai_serialize(&pool, buffer, font, HB_BUFFER_SERIALIZE_FORMAT_TEXT, 0));
    }
    for (int i = 1; i < options->iterations; i++) {
        ai_shape(&pool, &options->shaping, font, buffer, options->shapers.items);
        ai_fill(&options->shaping, buffer, line->text, line->length, HB_SCRIPT_INVALID);
    }
    ai_shape(&pool, &options->shaping, font, buffer, options->shapers.items);
    require_success(&pool);
    ai_pool_clear(&pool);
    start_line(printer);
    print_buffer(printer, buffer, font);
}

int command_shape(ai_pool *pool, char **arguments)
{
    Printer printer = {0};
    const Option own[] = {
        {"show-text", 0, NULL, "Print each line's text first", .flag = &printer.show_text},
        {"show-unicode", 0, NULL, "Print each line's code points first",
         .flag = &printer.show_unicode},
        {"show-line-num", 0, NULL, "Number the lines", .flag = &printer.show_line_number},
        {"verbose", 'v', NULL, "All three of those", .flag = &printer.verbose},
        {"trace", 'V', NULL, "Print HarfBuzz's messages as it shapes", .flag = &printer.trace},
        {"list-shapers", 0, NULL, "List the shapers, and stop", .flag = &printer.list_shapers},
        {0},
    };
    Options options;
    if (!options_parse(&options, pool, arguments, TAKES_TEXT,
                       "Shapes each line, and prints its glyphs as hb-shape does.", own))
        return STATUS_FINE;
    if (printer.list_shapers) {
        for (const char **shaper = hb_shape_list_shapers(); *shaper; shaper++)
            put(stdout, "%s\n", *shaper);
        return STATUS_FINE;
    }

    FontSource fonts = font_source_open(pool, options.font, &options.font_settings);
    Input *input = input_open(pool, options.text, options.files, options.one_paragraph);
    hb_buffer_t *buffer = hb_buffer_create();
    ai_coverage coverage = {0};
    printer.options = &options;
    printer.file = output_open(pool, options.output_file);
    if (printer.trace)
        hb_buffer_set_message_func(buffer, print_message, &printer, NULL);
    for (Line line; input_next(input, &line);) {
        const ai_font *font = font_source_get(&fonts, line.text, line.length);
        ai_coverage_note(&coverage, font, line.text, line.length);
        printer.line_number++;
        shape_line(&printer, buffer, font->hb, &line);
    }
    output_close(printer.file);
    warn_of_missing(ai_coverage_report(pool, &coverage));
    ai_coverage_clear(&coverage);
    hb_buffer_destroy(buffer);
    font_source_close(&fonts);
    return STATUS_FINE;
}
