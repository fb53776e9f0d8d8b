/* akshara shape: what hb-shape prints. */
#include "input/lines.h"
#include "inspect/fonts/coverage.h"
#include "options.h"
#include "output.h"

typedef struct {
    const Options *options;
    gboolean show_text, show_unicode, show_line_number, verbose, trace, list_shapers;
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
    g_auto(ai_pool) pool = {0};
    const char *text = ai_serialize(&pool, buffer, font,
                                    printer->options->json ? HB_BUFFER_SERIALIZE_FORMAT_JSON
                                                           : HB_BUFFER_SERIALIZE_FORMAT_TEXT,
                                    printer->options->shaping.detail);
    require_success(&pool);
    put(printer->file, "%s\n", text);
}

static hb_bool_t print_message(hb_buffer_t *buffer, hb_font_t *font, const char *message,
                               void *data)
{
    const Printer *printer = data;
    start_line(printer);
    put(printer->file, "trace: %s\tbuffer: ", message);
    print_buffer(printer, buffer, font);
    return TRUE;
}

static void shape_line(const Printer *printer, hb_buffer_t *buffer, hb_font_t *font,
                       const GString *text)
{
    g_auto(ai_pool) pool = {0};
    const Options *options = printer->options;
    ai_fill(&options->shaping, buffer, text->str, text->len, HB_SCRIPT_INVALID);
    if (printer->show_text || printer->verbose) {
        start_line(printer);
        put(printer->file, "(%s)\n", text->str);
    }
    if (printer->show_unicode || printer->verbose) {
        start_line(printer);
        put(printer->file, "%s\n",
            ai_serialize(&pool, buffer, font, HB_BUFFER_SERIALIZE_FORMAT_TEXT, 0));
    }
    for (int i = 1; i < options->iterations; i++) {
        ai_shape(&pool, &options->shaping, font, buffer, (const char *const *)options->shapers);
        ai_fill(&options->shaping, buffer, text->str, text->len, HB_SCRIPT_INVALID);
    }
    ai_shape(&pool, &options->shaping, font, buffer, (const char *const *)options->shapers);
    require_success(&pool);
    start_line(printer);
    print_buffer(printer, buffer, font);
}

int command_shape(char **arguments)
{
    Printer printer = {0};
    const GOptionEntry own[] = {
        FLAG_OPTION("show-text", 0, &printer.show_text, "Print each line's text first"),
        FLAG_OPTION("show-unicode", 0, &printer.show_unicode,
                    "Print each line's code points first"),
        FLAG_OPTION("show-line-num", 0, &printer.show_line_number, "Number the lines"),
        FLAG_OPTION("verbose", 'v', &printer.verbose, "All three of those"),
        FLAG_OPTION("trace", 'V', &printer.trace, "Print HarfBuzz's messages as it shapes"),
        FLAG_OPTION("list-shapers", 0, &printer.list_shapers, "List the shapers, and stop"),
        {0},
    };
    g_auto(Options) options = options_parse(
        arguments, TAKES_TEXT, "Shapes each line, and prints its glyphs as hb-shape does.", own);
    if (printer.list_shapers) {
        for (const char **shaper = hb_shape_list_shapers(); *shaper; shaper++)
            put(stdout, "%s\n", *shaper);
        return STATUS_FINE;
    }

    g_autoptr(FontSource) fonts = font_source_new(options.font, &options.font_settings);
    g_autoptr(Input) input = input_open(options.text, options.files, options.one_paragraph);
    g_autoptr(hb_buffer_t) buffer = hb_buffer_create();
    ai_coverage coverage = {0};
    printer.options = &options;
    printer.file = output_open(options.output_file);
    if (printer.trace)
        hb_buffer_set_message_func(buffer, print_message, &printer, NULL);
    for (Line line; input_next(input, &line);) {
        const ai_font *font = font_source_get(fonts, line.text->str, line.text->len);
        ai_coverage_note(&coverage, font, line.text->str, line.text->len);
        printer.line_number++;
        shape_line(&printer, buffer, font->hb, line.text);
    }
    output_close(printer.file);
    warn_of_missing(ai_coverage_report(&coverage.pool, &coverage));
    ai_coverage_clear(&coverage);
    return STATUS_FINE;
}
