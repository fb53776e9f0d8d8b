/* akshara compare: reads the text, keeps every core shaping it, and reports. */
#include "batch.h"
#include "files.h"
#include "jobs/compare/appearance.h"
#include "options.h"
#include "page.h"

#include <stdlib.h>

enum {
    DEFAULT_GROUPS = 50,
    MOST_THREADS = 64
};

typedef struct {
    Options options;
    const char *other_font, *html;
    bool models, summary, appearance;
    double tolerance;
    int most;
    ai_sides sides;
    FontSource fonts[2];
    Input *input;
    Page *page;
    FILE *file;
} Work;

static void collect(const Work *work, Batch *batch, ai_groups *groups)
{
    batch_finish(batch, groups, work->file);
    if (input_progress(work->input) >= 0)
        show_progress("%lu lines, %lu differ (%.0f%%)", groups->lines, groups->differing_lines,
                      100 * input_progress(work->input));
    else
        show_progress("%lu lines, %lu differ", groups->lines, groups->differing_lines);
}

/* Batches are collected in order, and only a few are ever in memory. */
static void compare_lines(Work *work, ai_groups *groups)
{
    const unsigned room =
        1 + (platform_threads() < MOST_THREADS ? platform_threads() : MOST_THREADS);
    const bool show_lines = !work->summary && !work->options.json && !work->html;
    Batch *pending[MOST_THREADS + 1];
    unsigned started = 0;
    unsigned collected = 0;
    show_progress("%s", "");
    for (bool more = true; more;) {
        Batch *batch = batch_new(&work->sides, show_lines);
        for (Line line; !batch_is_full(batch) && (more = input_next(work->input, &line));)
            batch_add(batch, &line, work->fonts, &groups->coverage);
        batch_start(batch);
        pending[started++ % room] = batch;
        while (started - collected >= (more ? room : 1))
            collect(work, pending[collected++ % room], groups);
    }
}

static int write_report(const Work *work, const ai_json *report)
{
    hide_progress();
    require_success(work->options.pool);
    if (work->options.json) {
        put_json(work->file, report);
        put(work->file, "\n");
    } else {
        put(work->file, "%s", ai_comparison_text(report, work->html ? 0 : (unsigned)work->most));
    }
    return ai_get_number(report, "differing_lines") ? STATUS_FOUND : STATUS_FINE;
}

static void finish(const Work *work, const ai_json *report)
{
    if (work->page)
        page_add(work->page, report);
    page_close(work->page);
    output_close(work->file);
    warn_of_missing(ai_get(report, "missing"));
}

static int compare_glyphs(Work *work)
{
    ai_groups groups = {.sides = &work->sides};
    compare_lines(work, &groups);
    if (!groups.lines)
        fail("nothing to compare: %s",
             work->models && input_had_text(work->input)
                 ? "the font does not have both tags for any script in the text"
             : work->other_font ? "there is no text; give some, or use --appearance, which takes "
                                  "the common syllables"
                                : "there is no text; give some as an argument, with --text-file, "
                                  "or on standard input");
    ai_json *report = ai_groups_report(work->options.pool, &groups);
    const int status = write_report(work, report);
    if (work->page)
        ai_illustrate_groups(&work->page->gallery, report, &groups, (unsigned)work->most);
    finish(work, report);
    ai_groups_clear(&groups);
    return status;
}

static void show_share(double done)
{
    show_progress("comparing: %.0f%%", 100 * done);
}

/* Standard input is read only if it is named, since no text means the common syllables. */
static int compare_appearance(Work *work)
{
    const Options *options = &work->options;
    ai_appearance appearance = {.pool = options->pool,
                                .sides = &work->sides,
                                .fonts = {work->fonts[0].named, work->fonts[1].named},
                                .tolerance = work->tolerance,
                                .one_instance = options->font_settings.variations != NULL,
                                .progress = show_share};
    const bool has_text = options->text || options->files.count;
    for (Line line; has_text && input_next(work->input, &line);)
        ai_appearance_add_line(&appearance, line.text, line.length, line.source, line.number);
    if (has_text && !appearance.line_count)
        fail("nothing to compare: the text is empty");
    ai_json *report = ai_appearance_report(&appearance);
    const int status = write_report(work, report);
    if (work->page)
        ai_illustrate_changes(&work->page->gallery, report, &appearance, (unsigned)work->most);
    finish(work, report);
    ai_appearance_clear(&appearance);
    return status;
}

static void choose_sides(Work *work)
{
    const Options *options = &work->options;
    const unsigned named = options->shapers.count;
    const bool one_shaper = work->other_font || work->models;
    if (work->other_font && work->models)
        fail("compare either two fonts or two models, not both");
    if (work->other_font && !options->font)
        fail("--other-font needs a first FONT to compare with");
    if (named > (one_shaper ? 1 : 2))
        fail("--shapers takes %s here", one_shaper ? "one shaper" : "two shapers");
    /* A font's appearance is judged as check-font judges it, by what most readers see. */
    const char *usual = work->appearance ? "akshara_stock" : "akshara";
    work->sides = ai_sides_for(options->pool, &options->shaping,
                               (const char *[]){named ? options->shapers.items[0] : usual,
                                                named == 2 ? options->shapers.items[1] : "ot"},
                               (const char *[]){options->font, work->other_font}, work->models);
}

static void refuse_mistakes(Work *work, const char *tolerance)
{
    if (work->most < 0)
        fail("--max-groups cannot be negative");
    if (work->appearance && !work->other_font)
        fail("--appearance compares two fonts; name the second with --other-font");
    if (tolerance && !work->appearance)
        fail("--tolerance belongs to --appearance");
    char *end = NULL;
    work->tolerance = tolerance ? strtod(tolerance, &end) : AI_USUAL_TOLERANCE;
    if (tolerance && (end == tolerance || *end || !ai_is_tolerance(work->tolerance)))
        fail("'%s' is no tolerance; give thousandths of an em, from 0 to 1000", tolerance);
}

int command_compare(ai_pool *pool, char **arguments)
{
    Work work = {.most = DEFAULT_GROUPS};
    const char *tolerance = NULL;
    const Option own[] = {
        {"other-font", 0, "FONT", "Compare FONT with this one, not two shapers",
         .text = &work.other_font},
        {"appearance", 0, NULL, "Compare what the two fonts draw, not their glyphs' names",
         .flag = &work.appearance},
        {"tolerance", 0, "N", "Overlook so many thousandths of an em there (default: 10)",
         .text = &tolerance},
        {"models", 0, NULL, "Compare the font's Indic2 tag with its old one", .flag = &work.models},
        {"html", 0, "FILE", "Write a page that draws both sides", .text = &work.html},
        {"summary", 0, NULL, "Show the groups only, not each line", .flag = &work.summary},
        {"max-groups", 0, "N", "Show so many groups (default: 50)", .number = &work.most},
        {0},
    };
    platform_keep_ot_stock();
    if (!options_parse(&work.options, pool, arguments, TAKES_MANY_FILES,
                       "Shapes each line twice, by default with --shapers=akshara,ot, and shows "
                       "what differs.\n"
                       "With --text-file, arguments after FONT are further files.",
                       own))
        return STATUS_FINE;
    const Options *options = &work.options;
    refuse_mistakes(&work, tolerance);
    choose_sides(&work);
    work.fonts[0] = font_source_open(pool, options->font, &options->font_settings);
    work.fonts[1] = font_source_open(pool, work.other_font, &options->font_settings);
    work.input = input_open(pool, options->text, options->files, options->one_paragraph);
    work.page = page_open(pool, work.html, "compare", "Akshara compares");
    work.file = output_open(pool, options->output_file);
    const int status = work.appearance ? compare_appearance(&work) : compare_glyphs(&work);
    font_source_close(&work.fonts[0]);
    font_source_close(&work.fonts[1]);
    return status;
}
