/* akshara proof. */
#include "files.h"
#include "jobs/check/font-check.h"
#include "session.h"

int command_proof(ai_pool *pool, char **arguments)
{
    Session session = {0};
    const char *html = NULL;
    const char *reference = NULL;
    const Option own[] = {
        {"html", 0, "FILE", "The page to write", .text = &html},
        {"reference", 0, "FONT", "Draw each text in this font too", .text = &reference},
        {0},
    };
    if (!session_begin(
            &session, pool, arguments, AI_CHECK,
            "Writes a proof sheet: common syllables, the font's own forms, and words, with "
            "findings marked.",
            own))
        return STATUS_FINE;
    const Options *options = &session.options;
    if (!options->font || options->more_fonts.count || !html)
        fail("proof needs one FONT, and --html FILE");
    if (options->output_file || options->request.json)
        fail("proof writes only the page that --html names; check-font writes text and JSON");
    session_open_fonts(&session, reference);
    session.options.request.proof = 1;
    session.caller.checked = &(ai_checked_font){options->font, session.caller.fonts[0], NULL};
    session.caller.checked_count = 1;
    session_open_page(&session, html, "proof", "Akshara proof");
    const ai_json *report = ai_run_check(&options->request, &session.caller);
    hide_progress();
    require_success(pool);
    if (ai_get_string(report, "unchecked"))
        fail("%s: %s", options->font, ai_get_string(report, "unchecked"));
    page_add(session.page, report);
    session_end(&session, report);
    return STATUS_FINE;
}
