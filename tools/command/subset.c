/* akshara subset. */
#include "files.h"
#include "session.h"

int command_subset(ai_pool *pool, char **arguments)
{
    Session session = {0};
    if (!session_begin(&session, pool, arguments, AI_SUBSET,
                       "Prints the arguments with which hb-subset and pyftsubset keep all that the "
                       "text needs;\nor, without a text, all that the font's Indic scripts need.",
                       (const Option[]){{0}}))
        return STATUS_FINE;
    const Options *options = &session.options;
    if (!options->font)
        fail("subset needs a FONT: a file or a family name");
    session_open_fonts(&session, NULL);
    if (options->text || options->files.count)
        session_open_text(&session);
    session.file = output_open(pool, options->output_file);
    const ai_json *needs = ai_run_subset(&options->request, &session.caller);
    require_success(pool);
    if (options->request.json)
        put_json(session.file, needs);
    else
        put(session.file, "--unicodes=%s --layout-features=%s", ai_get_string(needs, "unicodes"),
            ai_get_string(needs, "layout_features"));
    put(session.file, "\n");
    session_end(&session, needs);
    return STATUS_FINE;
}
