/* akshara explain: each run as words, as JSON or on a page, as soon as it is explained. */
#include "files.h"
#include "session.h"
#include "words/words.h"

typedef struct {
    Session session; /* Its file is NULL if there is only the page. */
    unsigned long runs;
} Printer;

static const char json_opening[] = "{\"runs\":[";

static void print_run(void *data, const ai_json *run)
{
    Printer *printer = data;
    const Session *session = &printer->session;
    if (session->options.request.json) {
        put(session->file, "%s\n", printer->runs ? "," : json_opening);
        put_json(session->file, run);
    } else if (session->file) {
        put(session->file, "%s%s", printer->runs ? "\n" : "", explanation_in_words(run));
    }
    if (session->page)
        page_add(session->page, run);
    printer->runs++;
}

int command_explain(ai_pool *pool, char **arguments)
{
    const char *html = NULL;
    const Option own[] = {
        {"html", 0, "FILE", "Write a page with the glyphs drawn at every step", .text = &html},
        {0}};
    Printer printer = {0};
    Session *session = &printer.session;
    if (!session_begin(session, pool, arguments, AI_EXPLAIN,
                       "Tells, for each syllable, what the shaper did and why.", own))
        return STATUS_FINE;
    const Options *options = &session->options;
    session->caller.emit = print_run;
    session_open_fonts(session, NULL);
    session_open_text(session);
    session_open_page(session, html, "explain", "Akshara explains");
    if (!html || options->request.json || options->output_file)
        session->file = output_open(pool, options->output_file);

    const ai_json *report = ai_run_explain(&options->request, &session->caller);
    require_success(pool);
    if (options->request.json)
        put(session->file, "%s\n]}\n", printer.runs ? "" : json_opening);
    session_end(session, report);
    return STATUS_FINE;
}
