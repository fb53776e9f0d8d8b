#include "diagnose.h"

#include "command/files.h"

int command_diagnose(char **arguments)
{
    g_autofree char *format = NULL;
    g_autofree char *path = NULL;
    const GOptionEntry own[] = {
        TEXT_OPTION("output-format", 'O', &format, "text (the default) or json", "FORMAT"),
        TEXT_OPTION("output-file", 'o', &path, "Write the report to this file", "FILE"),
        {0},
    };
    g_autoptr(GOptionContext) context = g_option_context_new("[-- PROGRAM [ARGUMENT...]]");
    g_option_context_set_summary(
        context, "Says which fonts the system picks for Indic text, and whether they break it.\n"
                 "With a program, runs that under Akshara and says what reached the shaper.");
    g_option_context_add_main_entries(context, own, NULL);
    g_option_context_set_strict_posix(context, TRUE);
    int count = (int)g_strv_length(arguments);
    g_autofree char **rest = g_memdup2(arguments, (count + 1U) * sizeof *arguments);
    g_autoptr(GError) error = NULL;
    if (!g_option_context_parse(context, &count, &rest, &error))
        fail("%s; 'akshara diagnose --help' lists the options", error->message);
    const gboolean json = format && g_str_equal(format, "json");
    if (format && !json && !g_str_equal(format, "text"))
        fail("unknown output format '%s'; there are text and json", format);
    char **command = rest + 1 + (rest[1] && g_str_equal(rest[1], "--"));
    if (!*command && g_strv_contains((const char *const *)arguments, "--"))
        fail("no program follows '--'");
    g_autofree char *program = *command ? g_find_program_in_path(*command) : NULL;
    if (*command && !program)
        fail("cannot run %s: %s", *command,
             g_file_test(*command, G_FILE_TEST_EXISTS)
                 ? "it is not executable, or needs ./ before its name"
                 : "there is no such program");

    ai_pool pool = {0};
    FILE *file = output_open(&pool, path);
    const ai_json *report =
        *command ? diagnose_program(&pool, command, json && !path) : survey_fonts(&pool);
    hide_progress();
    require_success(&pool);
    if (json)
        put_json(file, report);
    put(file, "%s", json ? "\n" : *command ? program_in_words(report) : survey_in_words(report));
    if (path)
        output_close(file);
    const gboolean fine =
        *command ? ai_get_number(report, "reached") != 0 : !ai_get_number(report, "left_broken");
    ai_pool_clear(&pool);
    return fine ? STATUS_FINE : STATUS_FOUND;
}
