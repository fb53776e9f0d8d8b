#include "session.h"

#include "files.h"

static bool next_line(void *session, ai_line *line)
{
    return input_next(((Session *)session)->input, line);
}

static double share_read(void *session)
{
    return input_progress(((Session *)session)->input);
}

static const ai_font *pick_font(void *session, const char *text, size_t length)
{
    return font_source_pick(((Session *)session)->fonts, text, length);
}

static void pass_warning(void *session, const char *message)
{
    (void)session;
    warn("%s", message);
}

bool session_begin(Session *session, ai_pool *pool, char **arguments, ai_job job,
                   const char *summary, const Option *own)
{
    session->caller = (ai_caller){.data = session,
                                  .share_read = share_read,
                                  .pick_font = pick_font,
                                  .warn = pass_warning,
                                  .progress = show_progress,
                                  .threads = platform_threads(),
                                  .start = platform_start,
                                  .wait = platform_wait};
    return read_request(&session->options, pool, arguments, job, summary, own);
}

void session_open_fonts(Session *session, const char *other)
{
    const Options *options = &session->options;
    const char *names[] = {options->font, other};
    for (unsigned side = 0; side < 2; side++) {
        FontSource *source = &session->fonts[side];
        *source = (FontSource){options, &session->caller, .face_index = options->face_index};
        const char *fault = font_source_open(source, names[side]);
        if (fault)
            fail("%s", fault);
        session->caller.fonts[side] = source->named;
        session->caller.font_names[side] = names[side];
    }
}

void session_open_text(Session *session)
{
    const Options *options = &session->options;
    session->input =
        input_open(options->pool, options->text, options->files, options->one_paragraph);
    session->caller.next_line = next_line;
    session->caller.text_name =
        ai_name_text(options->pool, options->text,
                     options->files.count ? options->files.items[0] : NULL, options->files.count);
}

void session_open_page(Session *session, const char *path, const char *view, const char *title)
{
    session->page = page_open(session->options.pool, path, view, title);
    session->caller.gallery = session->page ? &session->page->gallery : NULL;
}

void session_end(Session *session, const ai_json *report)
{
    require_success(session->options.pool);
    page_close(session->page);
    if (session->file)
        output_close(session->file);
    warn_of_missing(ai_get(report, "missing"));
    font_source_close(&session->fonts[0]);
    font_source_close(&session->fonts[1]);
}
