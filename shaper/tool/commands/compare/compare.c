/* akshara compare: reads the text, keeps every core shaping it, and reports. */
#include "batch.h"
#include "options.h"
#include "output.h"
#include "page.h"
#include "report.h"

#include <unistd.h>

enum {
    DEFAULT_GROUPS = 50,
    PROGRESS_DELAY = G_USEC_PER_SEC / 2,
    PROGRESS_INTERVAL = G_USEC_PER_SEC / 5
};

typedef struct {
    Input *input;
    FontSource *fonts[2];
    ai_groups *groups;
    FILE *file;
    gboolean show_lines;
    gint64 next_progress;
    gboolean progress_shown;
} Work;

static void hide_progress(Work *work)
{
    if (work->progress_shown)
        put(stderr, "\r\033[K");
    work->progress_shown = FALSE;
}

static void show_progress(Work *work)
{
    if (g_get_monotonic_time() < work->next_progress || !isatty(STDERR_FILENO))
        return;
    work->next_progress = g_get_monotonic_time() + PROGRESS_INTERVAL;
    work->progress_shown = TRUE;
    (void)fflush(work->file);
    put(stderr, "\r\033[K%lu lines, %lu differ", work->groups->lines,
        work->groups->differing_lines);
    if (input_progress(work->input) >= 0)
        put(stderr, " (%.0f%%)", 100 * input_progress(work->input));
}

static void collect(Work *work, Batch *batch)
{
    batch_wait(batch);
    if (batch_prints(batch))
        hide_progress(work);
    batch_finish(batch, work->groups, work->file);
    show_progress(work);
}

/* Batches are collected in order, and only a few are ever in memory. */
static void compare_all(Work *work)
{
    unsigned threads = g_get_num_processors();
    GThreadPool *pool = g_thread_pool_new(batch_shape, NULL, (int)threads, FALSE, NULL);
    GQueue pending = G_QUEUE_INIT;
    work->next_progress = g_get_monotonic_time() + PROGRESS_DELAY;
    for (gboolean more = TRUE; more;) {
        Batch *batch = batch_new(work->groups->sides, work->show_lines);
        for (Line line; !batch_is_full(batch) && (more = input_next(work->input, &line));)
            batch_add(batch, &line, work->fonts, &work->groups->coverage);
        g_queue_push_tail(&pending, batch);
        g_thread_pool_push(pool, batch, NULL);
        while (pending.length > (more ? 2 * threads : 0))
            collect(work, g_queue_pop_head(&pending));
    }
    g_thread_pool_free(pool, FALSE, TRUE);
    hide_progress(work);
}

static ai_sides choose_sides(ai_pool *pool, const Options *options, const char *other_font,
                             gboolean models)
{
    ai_sides sides = {.settings = &options->shaping, .models = models};
    unsigned named = options->shapers ? g_strv_length(options->shapers) : 0;
    gboolean one_shaper = other_font || models;
    if (other_font && models)
        fail("compare either two fonts or two models, not both");
    if (other_font && !options->font)
        fail("--other-font needs a first FONT to compare with");
    if (named > (one_shaper ? 1 : 2))
        fail("--shapers takes %s here", one_shaper ? "one shaper" : "two shapers");
    sides.shapers[0] = named ? options->shapers[0] : "akshara";
    sides.shapers[1] = one_shaper ? sides.shapers[0] : named == 2 ? options->shapers[1] : "ot";

    const char *const fonts[] = {options->font, other_font};
    const char *const model_names[] = {"the Indic2 tag", "the old tag"};
    for (unsigned side = 0; side < 2; side++)
        sides.labels[side] = ai_printable(pool, other_font ? fonts[side]
                                                : models   ? model_names[side]
                                                           : sides.shapers[side]);
    return sides;
}

int command_compare(char **arguments)
{
    g_autofree char *other_font = NULL;
    g_autofree char *html = NULL;
    gboolean models = FALSE;
    gboolean summary = FALSE;
    int most = DEFAULT_GROUPS;
    const GOptionEntry own[] = {
        TEXT_OPTION("other-font", 0, &other_font, "Compare FONT with this one, not two shapers",
                    "FONT"),
        FLAG_OPTION("models", 0, &models, "Compare the font's Indic2 tag with its old one"),
        TEXT_OPTION("html", 0, &html, "Write a page that draws both sides", "FILE"),
        FLAG_OPTION("summary", 0, &summary, "Show the groups only, not each line"),
        NUMBER_OPTION("max-groups", 0, &most, "Show so many groups (default: 50)"),
        {0},
    };
    /* Or ot would not be stock. */
    g_unsetenv("AKSHARA_SHAPER");
    g_auto(Options) options = options_parse(
        arguments, TAKES_MANY_FILES,
        "Shapes each line twice, by default with --shapers=akshara,ot, and shows what differs.\n"
        "With --text-file, arguments after FONT are further files.",
        own);
    if (most < 0)
        fail("--max-groups cannot be negative");
    g_auto(ai_pool) pool = {0};
    const ai_sides sides = choose_sides(&pool, &options, other_font, models);
    g_autoptr(FontSource) first = font_source_new(options.font, &options.font_settings);
    g_autoptr(FontSource) second =
        other_font ? font_source_new(other_font, &options.font_settings) : NULL;
    g_autoptr(Input) input = input_open(options.text, options.files, options.one_paragraph);
    ai_groups groups = {.sides = &sides};
    Page *page = html ? page_open(html, "compare", "Akshara compares") : NULL;
    Work work = {.input = input,
                 .fonts = {first, second},
                 .groups = &groups,
                 .file = output_open(options.output_file),
                 .show_lines = !summary && !options.json && !html};

    compare_all(&work);
    if (models && !groups.lines)
        fail("nothing to compare: the font does not have both tags for any script in the text");
    ai_json *report = ai_groups_report(&pool, &groups);
    require_success(&pool);
    if (options.json) {
        put_json(work.file, report);
        put(work.file, "\n");
    } else {
        print_groups(report, html ? 0 : (unsigned)most, work.file);
    }
    if (page) {
        ai_illustrate_groups(page_gallery(page), report, &groups, (unsigned)most);
        page_add(page, report);
        page_close(page);
    }
    output_close(work.file);
    warn_of_missing(ai_get(report, "missing"));
    ai_groups_clear(&groups);
    return groups.differing_lines ? STATUS_FOUND : STATUS_FINE;
}
