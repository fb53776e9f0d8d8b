/* akshara check-font. */
#include "files.h"
#include "jobs/check/font-check.h"
#include "lines.h"
#include "options.h"
#include "page.h"
#include "support/encoding.h"

#include <string.h>

typedef struct {
    FontSource source;
    const char *fault; /* Why it cannot be read, if so. */
    const char *name;
} Subject;

typedef struct {
    Subject *items;
    unsigned count;
} Subjects;

static const char *font_in_hand;

static void show_share(double done)
{
    show_progress("checking %.50s: %.0f%%", font_in_hand, 100 * done);
}

static void read_words(ai_pool *pool, List files, ai_own_text *text)
{
    Input *input = input_open(pool, NULL, files, false);
    for (Line line; input_next(input, &line);)
        ai_own_text_add(text, line.text, line.length);
    if (!text->syllables.distinct)
        fail("%s has no Indic text to check", files.items[0]);
    if (text->syllables.left_out)
        warn("the text has too many different syllables; %lu are not checked",
             text->syllables.left_out);
}

/* A shell may have saved it in any of Unicode's encodings. */
static const ai_json *read_baseline(ai_pool *pool, const char *path)
{
    hb_blob_t *blob = read_file(pool, path);
    if (!blob)
        fail("cannot read the baseline %s: %s", path, platform_error());
    unsigned size = 0;
    const char *bytes = hb_blob_get_data(blob, &size);
    const char *text = ai_decode_text(pool, (const uint8_t *)bytes, size);
    hb_blob_destroy(blob);
    const ai_json *report = pool->failure ? NULL : ai_json_read(pool, text, strlen(text));
    if (!ai_is_check_report(report))
        fail("%s is no baseline: that is a report of check-font in JSON, whole, as -o report.json "
             "writes it",
             path);
    return report;
}

static Subject *open_face(ai_pool *pool, const char *name, const FontSettings *settings,
                          Subjects *subjects)
{
    if (!(subjects->count & (subjects->count + 1))) {
        Subject *items = must_allocate(pool, 2 * (size_t)subjects->count + 1, sizeof *items);
        for (unsigned i = 0; i < subjects->count; i++)
            items[i] = subjects->items[i];
        subjects->items = items;
    }
    Subject *subject = &subjects->items[subjects->count++];
    subject->name = name;
    subject->fault = font_source_try(&subject->source, pool, name, settings);
    return subject;
}

/* A file's every face, unless one is asked for. */
static void open_faces(ai_pool *pool, const char *name, FontSettings settings, Subjects *subjects)
{
    const unsigned faces = open_face(pool, name, &settings, subjects)->source.faces;
    if (settings.face_index == NO_FACE_GIVEN)
        for (settings.face_index = 1; settings.face_index < (int)faces; settings.face_index++)
            open_face(pool, name, &settings, subjects);
}

/* Those that cannot be read are named at once. If that is all of them, there is no report. */
static Subjects open_fonts(const Options *options)
{
    Subjects subjects = {0};
    if (!options->font)
        fail("check-font needs a FONT: a file or a family name");
    open_faces(options->pool, options->font, options->font_settings, &subjects);
    for (unsigned i = 0; i < options->more_fonts.count; i++)
        open_faces(options->pool, options->more_fonts.items[i], options->font_settings, &subjects);
    unsigned unreadable = 0;
    for (unsigned i = 0; i < subjects.count; i++)
        if (subjects.items[i].fault)
            (++unreadable < subjects.count ? warn : fail)("%s", subjects.items[i].fault);
    return subjects;
}

static ai_json *check_all(ai_pool *pool, Subjects subjects, const ai_check_options *how)
{
    ai_json *reports = ai_json_new(pool, AI_ARRAY);
    ai_json *unreadable = ai_json_new(pool, AI_ARRAY);
    for (const Subject *subject = subjects.items; subject < subjects.items + subjects.count;
         subject++) {
        const char *slash = strrchr(subject->name, '/');
        font_in_hand = ai_printable(pool, slash ? slash + 1 : subject->name);
        ai_pool work = {0};
        const ai_json *report =
            subject->fault ? NULL : ai_check_font(&work, subject->source.named, how);
        const char *fault = subject->fault;
        if (work.failure)
            warn("%s", fault = ai_format(pool, "%s: %s", subject->name, work.failure));
        ai_json *item = fault ? ai_add_object(unreadable, NULL) : NULL;
        ai_add_string(item, "font", subject->name);
        ai_add_string(item, "reason", fault);
        if (!fault)
            ai_add(reports, NULL, ai_json_copy(pool, report));
        ai_pool_clear(&work);
    }
    hide_progress();
    require_success(pool);
    if (!reports->count)
        platform_give_up();
    return ai_summarise_checks(reports, unreadable);
}

static void draw_reports(const ai_json *summary, Subjects subjects, const ai_check_options *how,
                         Page *page)
{
    const Subject *subject = subjects.items;
    for (ai_json *report = ai_first_check(summary); report; report = report->next) {
        while (subject->fault ||
               strcmp(subject->source.named->name, ai_get_string(report, "font")) != 0 ||
               (long)subject->source.named->face_index != ai_get_number(report, "face_index"))
            subject++;
        ai_illustrate_check(&page->gallery, report, subject->source.named, &how->settings);
        page_add(page, report);
    }
    page_close(page);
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
    List text_files = {0};
    List ignored = {0};
    const char *html = NULL;
    const char *baseline = NULL;
    bool strict = false;
    const Option own[] = {
        {"text-file", 0, "FILE", "Check these words, not the common ones", .list = &text_files},
        {"ignore", 0, "KIND", "Leave out this kind of finding", .list = &ignored},
        {"baseline", 0, "FILE", "Fail only on what this earlier JSON report does not have",
         .text = &baseline},
        {"html", 0, "FILE", "Write a page with the examples drawn", .text = &html},
        {"strict", 0, NULL, "Exit with 1 for warnings too", .flag = &strict},
        {0},
    };
    Options options;
    if (!options_parse(&options, pool, arguments, TAKES_MANY_FONTS,
                       "Lists each font's script tags and consonant forms, and the faults that "
                       "break real text,\nunder every language system and at every instance.",
                       own))
        return STATUS_FINE;
    List kinds = {0};
    for (unsigned i = 0; i < ignored.count; i++)
        list_split(pool, &kinds, ignored.items[i], ",");
    ai_require_kinds(pool, kinds.items);
    require_success(pool);
    const Subjects subjects = open_fonts(&options);
    ai_own_text text = {0};
    if (text_files.count)
        read_words(pool, text_files, &text);
    const ai_check_options how = {.text = text_files.count ? &text : NULL,
                                  .ignored = kinds.items,
                                  .settings = options.shaping,
                                  .one_instance = options.font_settings.variations != NULL,
                                  .baseline = baseline ? read_baseline(pool, baseline) : NULL,
                                  .progress = show_share};
    Page *page = page_open(pool, html, "check-font", "Akshara checks");
    FILE *file = output_open(pool, options.output_file);

    const ai_json *summary = check_all(pool, subjects, &how);
    if (options.json)
        put_json(file, summary);
    put(file, "%s", options.json ? "\n" : ai_check_text(summary, how.text != NULL));
    if (page)
        draw_reports(summary, subjects, &how, page);
    output_close(file);
    ai_own_text_clear(&text);
    for (unsigned i = 0; i < subjects.count; i++)
        font_source_close(&subjects.items[i].source);
    return status_of(summary, strict, baseline != NULL);
}
