/* What reached the shaper from a program, or else the likely cause. */
#include "commands/run/environment.h"
#include "commands/run/run-advice.h"
#include "diagnose.h"
#include "system/own-files.h"
#include "system/system-harfbuzz.h"

#include <string.h>
#include <sys/wait.h>

/* The fields of a line of the library's report. */
enum {
    FACT = 1,
    SCRIPT,
    GIVEN_SCRIPT,
    LANGUAGE,
    FONT,
    FIELD_COUNT
};

static ai_json *text_for(ai_json *texts, char **fields)
{
    static const char *const keys[FIELD_COUNT] = {[SCRIPT] = "script",
                                                  [GIVEN_SCRIPT] = "given_script",
                                                  [LANGUAGE] = "language",
                                                  [FONT] = "font"};
    const char *values[FIELD_COUNT];
    for (unsigned i = SCRIPT; i < FIELD_COUNT; i++)
        values[i] = ai_format(texts->pool, "%s", ai_printable(texts->pool, fields[i]));
    AI_FOR_EACH (text, texts) {
        unsigned i = SCRIPT;
        while (i < FIELD_COUNT && ai_is(text, keys[i], values[i]))
            i++;
        if (i == FIELD_COUNT)
            return text;
    }
    ai_json *text = ai_add_object(texts, NULL);
    for (unsigned i = SCRIPT; i < FIELD_COUNT; i++)
        ai_add_string(text, keys[i], values[i]);
    ai_add_boolean(text, "in_font", false);
    ai_add_boolean(text, "lone_signs", false);
    ai_add_array(text, "rules");
    require_success(texts->pool);
    return text;
}

static void read_lines(ai_json *texts, const char *report)
{
    g_auto(GStrv) lines = g_strsplit(report, "\n", -1);
    for (char **line = lines; *line; line++) {
        g_auto(GStrv) fields = g_strsplit(*line, "\t", FIELD_COUNT);
        if (g_strv_length(fields) < FIELD_COUNT ||
            !ai_find_script(hb_script_from_string(fields[SCRIPT], -1)))
            continue;
        ai_json *text = text_for(texts, fields);
        const char *rule = akshara_rule_to_string(akshara_rule_from_string(fields[FACT]));
        if (g_str_equal(fields[FACT], "drawn"))
            ai_get(text, "in_font")->number = true;
        else if (g_str_equal(fields[FACT], "lone-sign"))
            ai_get(text, "lone_signs")->number = true;
        else if (rule && !ai_has_string(ai_get(text, "rules"), rule))
            ai_add_string(ai_get(text, "rules"), NULL, rule);
    }
}

static void set_cause(ai_json *report, const char *kind, const char *words)
{
    if (ai_get(report, "cause"))
        return;
    ai_add_string(report, "cause", kind);
    ai_add_string(report, "explanation", words);
}

static void blame_library(ai_json *report, const char *path)
{
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *conda = g_build_filename(folder, "..", "conda-meta", NULL);
    g_auto(Library) system = system_library();
    const char *shown = ai_printable(report->pool, path);
    if (file_contains(path, "akshara_stock"))
        return;
    if (same_file(path, system.path))
        set_cause(report, "system-harfbuzz",
                  "it loaded the system's HarfBuzz, since something cleared LD_LIBRARY_PATH on the "
                  "way; 'sudo akshara enable' needs no variable");
    else if (g_file_test(conda, G_FILE_TEST_IS_DIR))
        set_cause(report, "own-harfbuzz",
                  ai_format(report->pool, "it loaded %s: %s", shown, conda_advice));
    else
        set_cause(report, "own-harfbuzz",
                  ai_format(report->pool,
                            "it loaded a HarfBuzz of its own, in %s; use a build of it that loads "
                            "the system's",
                            shown));
}

/* The first that fits is given. */
static void find_cause(ai_json *report, const Watch *watch, char **command, gboolean turned_on)
{
    GHashTableIter each;
    gpointer path = NULL;
    for (g_hash_table_iter_init(&each, watch->libraries);
         g_hash_table_iter_next(&each, &path, NULL);)
        if (turned_on || !g_str_has_prefix(path, "/usr/lib/"))
            blame_library(report, path);
    if (!turned_on)
        set_cause(report, "left-off", "Akshara was left off, for the reason that is given above");
    for (g_hash_table_iter_init(&each, watch->programs);
         g_hash_table_iter_next(&each, &path, NULL);)
        if (has_own_harfbuzz(path) && !file_contains(path, "akshara_stock"))
            set_cause(report, "own-harfbuzz",
                      ai_format(report->pool, "%s has a HarfBuzz of its own linked in",
                                ai_printable(report->pool, path)));
    if (watch->status)
        set_cause(report, "failed", "it failed, perhaps before it drew any text");
    if (strstr(watch->lines->str, "\tother-text\t"))
        set_cause(report, "no-indic-text",
                  "it shaped text through Akshara, but none of that was Indic; if it showed Indic "
                  "text, it drew that without HarfBuzz");
    if (runs_in_conda(command))
        set_cause(report, "own-harfbuzz", conda_advice);
    set_cause(
        report, "never-called",
        "it never called HarfBuzz's OpenType shaper. Some programs draw letter by letter: LÖVE, "
        "gnuplot's "
        "png terminal (use pngcairo) and ffmpeg's subtitles filter (convert the file, and use its "
        "ass filter). Or it drew no text, or handed its work to a copy that was running already");
}

ai_json *diagnose_program(ai_pool *pool, char **command, gboolean quiet)
{
    g_autoptr(GString) lines = g_string_new(NULL);
    g_autoptr(GHashTable) programs = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GHashTable) libraries = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Watch watch = {.lines = lines, .programs = programs, .libraries = libraries};
    const gboolean turned_on = prepare_environment(command, "akshara");
    watch_program(&watch, command, quiet);

    ai_json *report = ai_json_new(pool, AI_OBJECT);
    ai_add_string(report, "program", ai_printable(pool, command[0]));
    ai_add_number(report, "status",
                  WIFSIGNALED(watch.status) ? 128 + WTERMSIG(watch.status)
                                            : WEXITSTATUS(watch.status));
    ai_add_boolean(report, "still_running", watch.still_runs);
    ai_json *texts = ai_add_array(report, "texts");
    require_success(pool);
    read_lines(texts, lines->str);
    ai_add_boolean(report, "reached", texts->count > 0);
    if (!texts->count)
        find_cause(report, &watch, command, turned_on);
    set_cause(report, NULL, NULL);
    return report;
}
