/* akshara shape: what hb-shape prints. */
#include "files.h"
#include "session.h"

typedef struct {
    Session session;
    bool show_text, show_unicode, show_line_number, verbose, trace, list_shapers;
    unsigned long lines_done;
} Printer;

static void print_line(const Printer *printer, const char *before, const char *text,
                       const char *after)
{
    if (printer->show_line_number || printer->verbose)
        put(printer->session.file, "%lu: ", printer->lines_done + 1);
    put(printer->session.file, "%s%s%s\n", before, text, after);
}

static void print_item(void *data, const ai_json *item)
{
    Printer *printer = data;
    if (ai_get(item, "text")) {
        if (printer->show_text || printer->verbose)
            print_line(printer, "(", ai_get_string(item, "text"), ")");
        if (printer->show_unicode || printer->verbose)
            print_line(printer, "", ai_get_string(item, "characters"), "");
    } else if (ai_get(item, "trace")) {
        print_line(printer,
                   ai_format(item->pool, "trace: %s\tbuffer: ", ai_get_string(item, "trace")),
                   ai_get_string(item, "glyphs"), "");
    } else {
        print_line(printer, "", ai_get_string(item, "glyphs"), "");
        printer->lines_done++;
    }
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
    Session *session = &printer.session;
    if (!session_begin(session, pool, arguments, AI_SHAPE,
                       "Shapes each line, and prints its glyphs as hb-shape does.", own))
        return STATUS_FINE;
    if (printer.list_shapers) {
        for (const char **shaper = hb_shape_list_shapers(); *shaper; shaper++)
            put(stdout, "%s\n", *shaper);
        return STATUS_FINE;
    }
    ai_request *request = &session->options.request;
    request->shows_input = printer.show_text || printer.show_unicode || printer.verbose;
    request->traces = printer.trace;
    session->caller.emit = print_item;
    session_open_fonts(session, NULL);
    session_open_text(session);
    session->file = output_open(pool, session->options.output_file);
    session_end(session, ai_run_shape(request, &session->caller));
    return STATUS_FINE;
}
