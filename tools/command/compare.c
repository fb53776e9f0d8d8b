/* akshara compare. */
#include "files.h"
#include "session.h"
#include "words/words.h"

enum {
    DEFAULT_GROUPS = 50
};

static void print_line(void *session, const ai_json *line)
{
    hide_progress();
    put(((Session *)session)->file, "%s", differing_line_in_words(line));
}

static void write_report(const Session *session, const ai_json *report, unsigned most_groups)
{
    hide_progress();
    require_success(session->options.pool);
    if (session->options.request.json) {
        put_json(session->file, report);
        put(session->file, "\n");
    } else {
        put(session->file, "%s", comparison_in_words(report, session->page ? 0 : most_groups));
    }
    if (session->page)
        page_add(session->page, report);
}

int command_compare(ai_pool *pool, char **arguments)
{
    const char *other_font = NULL;
    const char *html = NULL;
    bool summary = false;
    int most = DEFAULT_GROUPS;
    const Option own[] = {
        {"other-font", 0, "FONT", "Compare FONT with this one, not two shapers",
         .text = &other_font},
        {"html", 0, "FILE", "Write a page that draws both sides", .text = &html},
        {"summary", 0, NULL, "Show the groups only, not each line", .flag = &summary},
        {"max-groups", 0, "N", "Show so many groups (default: 50)", .number = &most},
        {0},
    };
    Session session = {0};
    if (!session_begin(&session, pool, arguments, AI_COMPARE,
                       "Shapes each line twice, by default with --shapers=akshara,ot, and shows "
                       "what differs.\n"
                       "With --text-file, arguments after FONT are further files.",
                       own))
        return STATUS_FINE;
    if (most < 0)
        fail("--max-groups cannot be negative");
    ai_request *request = &session.options.request;
    request->pictures = most;
    request->shows_lines = !summary && !request->json && !html;
    session.caller.emit = print_line;
    session_open_fonts(&session, other_font);
    /* A comparison of appearance reads standard input only if it is named, since no text means the
     * common syllables. */
    if (!request->appearance || session.options.text || session.options.files.count)
        session_open_text(&session);
    session_open_page(&session, html, "compare", "Akshara compares");
    session.file = output_open(pool, session.options.output_file);

    show_progress("", -1);
    const ai_json *report = ai_run_compare(request, &session.caller);
    write_report(&session, report, (unsigned)most);
    session_end(&session, report);
    return ai_get_number(report, "differing_lines") ? STATUS_FOUND : STATUS_FINE;
}
