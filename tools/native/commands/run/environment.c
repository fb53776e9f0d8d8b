#include "environment.h"

#include "python-advice.h"
#include "run-advice.h"
#include "system/own-files.h"
#include "system/switch.h"

#include <string.h>

/* The package's link vanishes with an update, also under a session that has begun. */
char *library_folder(void)
{
    g_autofree char *folder = own_libraries();
    if (same_file(PACKAGED_LINK, folder))
        return g_strdup(PACKAGED_LINK);
    if (strpbrk(folder, ":;$\n"))
        fail("the dynamic loader cannot be given the folder %s, which has ':', ';', '$' or a line "
             "break in its path",
             folder);
    return g_steal_pointer(&folder);
}

/* HB_SHAPER_LIST wins over AKSHARA_SHAPER, but not over a shaper named on the command line. */
static void overrule_shaper_list(const char *shaper)
{
    const char *list = g_getenv("HB_SHAPER_LIST");
    if (!list)
        return;
    g_auto(GStrv) names = g_strsplit(list, ",", -1);
    for (char **name = names; *name; name++) {
        if (akshara_shaper_get_rules(*name) || g_str_equal(*name, "ot")) {
            g_free(*name);
            *name = g_strdup(shaper);
        }
    }
    g_autofree char *changed = g_strjoinv(",", names);
    g_setenv("HB_SHAPER_LIST", changed, TRUE);
}

static void turn_on(const char *folder, const char *shaper)
{
    /* An empty entry would mean the current folder. */
    const char *own = g_getenv("LD_LIBRARY_PATH");
    g_autofree char *path = own && *own ? g_strconcat(folder, ":", own, NULL) : g_strdup(folder);
    g_setenv("LD_LIBRARY_PATH", path, TRUE);
    g_setenv("AKSHARA_SHAPER", shaper, TRUE);
}

/* A profile, or an outer `akshara run`, may have put it there. */
static void turn_off(const char *folder)
{
    const char *own = g_getenv("LD_LIBRARY_PATH");
    if (!own)
        return;
    g_auto(GStrv) folders = g_strsplit(own, ":", -1);
    g_autoptr(GString) path = g_string_new(NULL);
    for (char **other = folders; *other; other++)
        if (!same_file(*other, folder))
            g_string_append_printf(path, "%s%s", path->len ? ":" : "", *other);
    if (path->len)
        g_setenv("LD_LIBRARY_PATH", path->str, TRUE);
    else
        g_unsetenv("LD_LIBRARY_PATH");
}

gboolean prepare_environment(char **command, const char *chosen)
{
    g_autofree char *folder = library_folder();
    turn_off(folder);
    if (must_leave_to_system() || must_leave_to_own_harfbuzz(command[0]))
        return FALSE;
    advise_on_program(command[0]);
    advise_on_python(command[0]);
    if (runs_in_conda(command))
        warn("%s", conda_advice);
    turn_on(folder, chosen ? chosen : "akshara");
    if (chosen)
        overrule_shaper_list(chosen);
    return TRUE;
}
