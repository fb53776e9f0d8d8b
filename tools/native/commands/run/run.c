/* akshara run: becomes another program, with our library first on its path. */
#include "environment.h"
#include "run-advice.h"
#include "system/own-files.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    STATUS_CANNOT_RUN = 126, /* As a shell has them. */
    STATUS_NOT_FOUND = 127
};

static char *escaped(const char *path)
{
    GString *text = g_string_new(NULL);
    for (const char *p = path; *p; p++) {
        if (strchr("\"\\`$", *p))
            g_string_append_c(text, '\\');
        g_string_append_c(text, *p);
    }
    return g_string_free(text, FALSE);
}

/* Both a shell and systemd's environment.d read this, and keep the path that they already have.
 * systemd passes over the lines that assign nothing. The space before the comment keeps it apart
 * from the last line of a profile that has no final newline. */
static void print_settings(const char *folder, const char *shaper)
{
    g_autofree char *command = own_command();
    g_autofree char *program = escaped(command);
    g_autofree char *libraries = escaped(folder);
    struct stat output;
    gboolean appended =
        fstat(STDOUT_FILENO, &output) == 0 && S_ISREG(output.st_mode) && output.st_size > 0;
    put(stdout, "%s# Akshara. To turn it off, delete the lines from here to \"fi\".\n",
        appended ? "\n" : " ");
    put(stdout, "if [ -x \"%s\" ] && \"%s\" run --check; then\n", program, program);
    put(stdout, "LD_LIBRARY_PATH=\"%s${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}\"\n", libraries);
    put(stdout, "AKSHARA_SHAPER=%s\nexport LD_LIBRARY_PATH AKSHARA_SHAPER\nfi\n", shaper);
}

static int become(char **command, const char *chosen)
{
    prepare_environment(command, chosen);
    execvp(command[0], command);
    int cause = errno;
    warn("cannot run %s: %s", command[0], g_strerror(cause));
    return cause == ENOENT ? STATUS_NOT_FOUND : STATUS_CANNOT_RUN;
}

/* Our options end at "--" or at the command's name. */
static unsigned count_own_arguments(char **arguments)
{
    unsigned count = 1;
    while (arguments[count] && arguments[count][0] == '-' && !g_str_equal(arguments[count], "--"))
        count += g_str_equal(arguments[count], "--shaper") && arguments[count + 1] ? 2 : 1;
    return count;
}

int command_run(char **arguments)
{
    g_autofree char *chosen = NULL;
    gboolean print_only = FALSE;
    gboolean check_only = FALSE;
    const GOptionEntry own[] = {
        TEXT_OPTION("shaper", 0, &chosen,
                    "akshara (the default), akshara_stock, akshara_windows or ot", "NAME"),
        FLAG_OPTION("env", 0, &print_only,
                    "Print the settings, for a shell profile or environment.d"),
        FLAG_OPTION("check", 0, &check_only, "Exit with 1, and say why, if this build is stale"),
        {0},
    };
    g_autoptr(GOptionContext) context = g_option_context_new("-- COMMAND [ARGUMENT...]");
    g_option_context_set_summary(
        context, "Starts a program with Akshara in place of the system's HarfBuzz.");
    g_option_context_add_main_entries(context, own, NULL);
    int count = (int)count_own_arguments(arguments);
    char **command = arguments + count + (arguments[count] && g_str_equal(arguments[count], "--"));
    g_autofree char **ours = g_memdup2(arguments, (count + 1U) * sizeof *arguments);
    g_autoptr(GError) error = NULL;
    if (!g_option_context_parse(context, &count, &ours, &error))
        fail("%s; 'akshara run --help' lists the options", error->message);

    const char *shaper = chosen ? chosen : "akshara";
    if (!akshara_shaper_get_rules(shaper) && !g_str_equal(shaper, "ot"))
        fail("unknown shaper '%s'; there are akshara, akshara_stock, akshara_windows and ot",
             shaper);
    if (print_only + check_only + (*command != NULL) != 1)
        fail("run takes either --env or a command, as in 'akshara run -- libreoffice'");

    g_autofree char *folder = library_folder();
    if (check_only)
        return must_leave_to_system() || must_leave_to_own_harfbuzz(NULL) ? STATUS_FOUND
                                                                          : STATUS_FINE;
    advise_on_libraries(folder);
    if (*command)
        return become(command, chosen);
    if (must_leave_to_system())
        return STATUS_FOUND;
    print_settings(folder, shaper);
    return STATUS_FINE;
}
