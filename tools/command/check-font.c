/* akshara check-font. */
#include "files.h"
#include "jobs/check/font-check.h"
#include "session.h"
#include "words/words.h"

typedef struct Face {
    FontSource source;
    ai_checked_font checked;
    struct Face *next;
} Face;

/* Each opens its faces at `end` of the list, and returns the new end. */
static Face **open_face(Session *session, const char *name, int index, Face **end)
{
    Face *face = *end = must_allocate(session->options.pool, 1, sizeof *face);
    face->source = (FontSource){&session->options, &session->caller, .face_index = index};
    const char *fault = font_source_open(&face->source, name);
    face->checked = (ai_checked_font){name, face->source.named, fault};
    session->caller.checked_count++;
    return &face->next;
}

/* A file's every face, unless one is asked for. */
static Face **open_faces(Session *session, const char *name, Face **end)
{
    Face **first = end;
    end = open_face(session, name, session->options.face_index, end);
    for (unsigned i = 1; session->options.face_index == NO_FACE_GIVEN && i < (*first)->source.faces;
         i++)
        end = open_face(session, name, (int)i, end);
    return end;
}

static Face *open_fonts(Session *session)
{
    const Options *options = &session->options;
    if (!options->font)
        fail("check-font needs a FONT: a file or a family name");
    Face *faces = NULL;
    Face **end = open_faces(session, options->font, &faces);
    for (unsigned i = 0; i < options->more_fonts.count; i++)
        end = open_faces(session, options->more_fonts.items[i], end);
    ai_checked_font *checked =
        must_allocate(options->pool, session->caller.checked_count, sizeof *checked);
    session->caller.checked = checked;
    for (const Face *face = faces; face; face = face->next)
        *checked++ = face->checked;
    return faces;
}

static void read_baseline(ai_request *request, const char *path)
{
    hb_blob_t *blob = read_file(request->pool, path);
    if (!blob)
        fail("cannot read the baseline %s: %s", path, platform_error());
    unsigned size = 0;
    const char *bytes = hb_blob_get_data(blob, &size);
    ai_read_baseline(request, path, bytes, size);
    hb_blob_destroy(blob);
    require_success(request->pool);
}

static int status_of(const ai_json *summary, bool strict, bool has_baseline)
{
    if (ai_get(summary, "unreadable"))
        return STATUS_BAD;
    return ai_get_number(summary, has_baseline ? "new_errors" : "errors") ||
                   (strict && ai_get_number(summary, has_baseline ? "new_warnings" : "warnings"))
               ? STATUS_FOUND
               : STATUS_FINE;
}

int command_check_font(ai_pool *pool, char **arguments)
{
    Session session = {0};
    const char *html = NULL;
    const char *baseline = NULL;
    bool strict = false;
    const Option own[] = {
        {"text-file", 0, "FILE", "Check these words, not the common ones",
         .list = &session.options.files},
        {"baseline", 0, "FILE", "Fail only on what this earlier JSON report does not have",
         .text = &baseline},
        {"html", 0, "FILE", "Write a page with the examples drawn", .text = &html},
        {"strict", 0, NULL, "Exit with 1 for warnings too", .flag = &strict},
        {0},
    };
    if (!session_begin(&session, pool, arguments, AI_CHECK,
                       "Lists each font's script tags and consonant forms, and the faults that "
                       "break real text,\nunder every language system and at every instance.",
                       own))
        return STATUS_FINE;
    ai_request *request = &session.options.request;
    Face *faces = open_fonts(&session);
    if (session.options.files.count)
        session_open_text(&session);
    if (baseline)
        read_baseline(request, baseline);
    session_open_page(&session, html, "check-font", "Akshara checks");
    session.file = output_open(pool, session.options.output_file);

    const ai_json *summary = ai_run_check(request, &session.caller);
    hide_progress();
    require_success(pool);
    if (request->json)
        put_json(session.file, summary);
    put(session.file, "%s", request->json ? "\n" : check_in_words(summary, session.input != NULL));
    for (const ai_json *report = ai_first_check(summary); session.page && report;
         report = report->next)
        page_add(session.page, report);
    AI_FOR_EACH (font, session.page ? ai_get(summary, "unreadable") : NULL)
        page_add(session.page, font);
    session_end(&session, summary);
    for (; faces; faces = faces->next)
        font_source_close(&faces->source);
    return status_of(summary, strict, baseline != NULL);
}
