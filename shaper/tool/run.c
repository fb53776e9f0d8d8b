/* akshara run: becomes another program, with our library first on its path. */
#include "options.h"
#include "run-advice.h"

#include <dlfcn.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    STATUS_CANNOT_RUN = 126, /* As a shell has them. */
    STATUS_NOT_FOUND = 127
};

/* Wherever the library is that this command itself has loaded. */
static char *library_folder(void)
{
    Dl_info library;
    char *path =
        dladdr(akshara_version_string(), &library) ? realpath(library.dli_fname, NULL) : NULL;
    if (!path)
        fail("cannot find Akshara's own library");
    char *folder = g_path_get_dirname(path);
    free(path);
    if (strpbrk(folder, ":;$"))
        fail("the dynamic loader cannot be given the folder %s, which has ':', ';' or '$' in its "
             "path",
             folder);
    return folder;
}

/* Both a shell and systemd's environment.d read this, and keep the path that they already have. */
static void print_settings(const char *folder, const char *shaper)
{
    g_autoptr(GString) quoted = g_string_new(NULL);
    for (const char *p = folder; *p; p++) {
        if (strchr("\"\\`", *p))
            g_string_append_c(quoted, '\\');
        g_string_append_c(quoted, *p);
    }
    put(stdout, "LD_LIBRARY_PATH=\"%s${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}\"\n", quoted->str);
    put(stdout, "AKSHARA_SHAPER=%s\n", shaper);
    put(stdout, "export LD_LIBRARY_PATH AKSHARA_SHAPER\n");
}

static int become(char **command, const char *folder, const char *shaper)
{
    /* An empty entry would mean the current folder. */
    const char *own = g_getenv("LD_LIBRARY_PATH");
    g_autofree char *path = own && *own ? g_strconcat(folder, ":", own, NULL) : g_strdup(folder);
    g_setenv("LD_LIBRARY_PATH", path, TRUE);
    g_setenv("AKSHARA_SHAPER", shaper, TRUE);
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
    const GOptionEntry own[] = {
        TEXT_OPTION("shaper", 0, &chosen,
                    "akshara (the default), akshara_stock, akshara_windows or ot", "NAME"),
        FLAG_OPTION("env", 0, &print_only,
                    "Print the settings, for a shell profile or environment.d"),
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
    if (print_only == (*command != NULL))
        fail("run takes either --env or a command, as in 'akshara run -- libreoffice'");

    g_autofree char *folder = library_folder();
    advise_on_libraries(folder);
    if (print_only) {
        print_settings(folder, shaper);
        return STATUS_FINE;
    }
    advise_on_program(command[0]);
    return become(command, folder, shaper);
}
