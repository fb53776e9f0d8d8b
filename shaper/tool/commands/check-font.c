/* akshara check-font. */
#include "file-kinds.h"
#include "input/font-file.h"
#include "input/lines.h"
#include "inspect/check/font-check.h"
#include "options.h"
#include "output.h"
#include "page.h"

static void print_tag(const ai_json *tag, FILE *file)
{
    put(file, "  tag %s\n", ai_get_string(tag, "tag"));
    AI_FOR_EACH (form, ai_get(tag, "forms")) {
        if (!form->count)
            continue;
        put(file, "    %-10s (%s) ", form->key, ai_feature_of_form(form->key));
        AI_FOR_EACH (letter, form)
            put(file, " %s", letter->string);
        put(file, "\n");
    }
}

static void print_finding(const ai_json *finding, FILE *file)
{
    put(file, "  %s [%s]: %s\n    example: %s (%s)\n", ai_get_string(finding, "severity"),
        ai_get_string(finding, "kind"),
        ai_printable(finding->pool, ai_get_string(finding, "message")),
        ai_get_string(finding, "example"), ai_get_string(finding, "code_points"));
    if (ai_get_string(finding, "cause"))
        put(file, "    cause: %s\n", ai_get_string(finding, "cause"));
    put(file, "    remedy: %s\n", ai_get_string(finding, "remedy"));
}

static void print_report(const ai_json *report, gboolean own_text, FILE *file)
{
    const char *name = ai_printable(report->pool, ai_get_string(report, "font"));
    if (ai_get_number(report, "face_index"))
        name = ai_format(report->pool, "%s, face %ld", name, ai_get_number(report, "face_index"));
    AI_FOR_EACH (script, ai_get(report, "scripts")) {
        put(file, "%s\n", ai_get_string(script, "name"));
        AI_FOR_EACH (tag, ai_get(script, "tags"))
            print_tag(tag, file);
        AI_FOR_EACH (finding, ai_get(script, "findings"))
            print_finding(finding, file);
        put(file, "\n");
    }
    if (ai_first(ai_get(report, "scripts")) || own_text)
        put(file, "%s: errors: %ld, warnings: %ld\n", name, ai_get_number(report, "errors"),
            ai_get_number(report, "warnings"));
    else
        put(file, "%s covers no Indic script, so there is nothing to check\n", name);
}

static GStrv kinds_named(char **lists)
{
    g_autofree char *all = lists ? g_strjoinv(",", lists) : g_strdup("");
    GStrv kinds = g_strsplit(all, ",", -1);
    for (char **kind = kinds; *kind; kind++)
        if (!g_strv_contains(ai_finding_kinds, *kind))
            fail("there is no kind of finding '%s'; there are %s", *kind,
                 g_strjoinv(", ", (char **)ai_finding_kinds));
    return kinds;
}

static void read_words(char **files, ai_own_text *text)
{
    g_autoptr(Input) input = input_open(NULL, files, FALSE);
    for (Line line; input_next(input, &line);)
        ai_own_text_add(text, line.text->str, line.text->len);
    if (!text->syllables.distinct)
        fail("%s has no Indic text to check", files[0]);
    if (text->syllables.left_out)
        warn("the text has too many different syllables; %lu are not checked",
             text->syllables.left_out);
}

/* A file's every face, unless one is asked for. */
static void open_fonts(const char *name, FontSettings settings, GPtrArray *sources)
{
    const gboolean every = settings.face_index == NO_FACE_GIVEN && is_font_file(name);
    const unsigned faces = every ? font_file_count_faces(name) : 1;
    for (unsigned face = 0; face < MAX(faces, 1); face++) {
        settings.face_index = every ? (int)face : settings.face_index;
        g_ptr_array_add(sources, font_source_new(name, &settings));
    }
}

/* The report on several fonts is that on the first, with the counts of all, and `fonts` besides. */
static ai_json *summary_of(ai_json *reports)
{
    if (reports->count == 1)
        return reports->first;
    ai_json *summary = ai_json_new(reports->pool, AI_OBJECT);
    ai_add_string(summary, "font", ai_get_string(reports->first, "font"));
    for (unsigned i = 0; i < 2; i++) {
        long total = 0;
        AI_FOR_EACH (report, reports)
            total += ai_get_number(report, i ? "warnings" : "errors");
        ai_add_number(summary, i ? "warnings" : "errors", (double)total);
    }
    ai_add_alias(summary, "scripts", ai_get(reports->first, "scripts"));
    ai_add(summary, "fonts", reports);
    return summary;
}

static void write_reports(const ai_json *reports, const ai_json *summary, const Options *options,
                          gboolean own_text, FILE *file)
{
    if (options->json) {
        put_json(file, summary);
        put(file, "\n");
        return;
    }
    AI_FOR_EACH (report, reports) {
        print_report(report, own_text, file);
        put(file, "%s", report->next ? "\n" : "");
    }
}

static void draw_reports(const ai_json *reports, const GPtrArray *sources, Page *page)
{
    unsigned index = 0;
    AI_FOR_EACH (report, reports) {
        ai_illustrate_check(page_gallery(page), report,
                            font_source_get(sources->pdata[index++], "", 0));
        page_add(page, report);
    }
    page_close(page);
}

int command_check_font(char **arguments)
{
    g_auto(GStrv) text_files = NULL;
    g_auto(GStrv) ignored = NULL;
    g_autofree char *html = NULL;
    gboolean strict = FALSE;
    const GOptionEntry own[] = {
        {"text-file", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &text_files,
         "Check these words, not the common ones", "FILE"},
        {"ignore", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &ignored, "Leave out this kind of finding",
         "KIND"},
        TEXT_OPTION("html", 0, &html, "Write a page with the examples drawn", "FILE"),
        FLAG_OPTION("strict", 0, &strict, "Exit with 1 for warnings too"),
        {0},
    };
    g_auto(Options) options = options_parse(
        arguments, TAKES_MANY_FONTS,
        "Lists each font's script tags and consonant forms, and the faults that break real text.",
        own);
    if (!options.font)
        fail("check-font needs a FONT: a file or a family name");
    g_auto(GStrv) kinds = kinds_named(ignored);
    g_autoptr(GPtrArray) sources = g_ptr_array_new_with_free_func((GDestroyNotify)font_source_free);
    open_fonts(options.font, options.font_settings, sources);
    for (char **name = options.more_fonts; *name; name++)
        open_fonts(*name, options.font_settings, sources);
    ai_own_text text = {0};
    if (text_files)
        read_words(text_files, &text);
    Page *page = html ? page_open(html, "check-font", "Akshara checks") : NULL;
    FILE *file = output_open(options.output_file);

    g_auto(ai_pool) pool = {0};
    const ai_check_options how = {.text = text_files ? &text : NULL,
                                  .ignored = (const char *const *)kinds};
    ai_json *reports = ai_json_new(&pool, AI_ARRAY);
    for (unsigned i = 0; i < sources->len; i++)
        ai_add(reports, NULL,
               ai_check_font(&pool, font_source_get(sources->pdata[i], "", 0), &how));
    require_success(&pool);
    const ai_json *summary = summary_of(reports);
    write_reports(reports, summary, &options, how.text != NULL, file);
    if (page)
        draw_reports(reports, sources, page);
    output_close(file);
    ai_pool_clear(&text.syllables.pool);
    return ai_get_number(summary, "errors") || (strict && ai_get_number(summary, "warnings"))
               ? STATUS_FOUND
               : STATUS_FINE;
}
