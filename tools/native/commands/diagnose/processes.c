/* Which copies of HarfBuzz a program's processes have loaded. One that lives for only a moment may
 * be missed, so this gives a likely cause and no more. */
#include "diagnose.h"

#include <stdlib.h>
#include <string.h>

static gboolean has_variable(const char *process, const char *mark)
{
    g_autofree char *path = g_build_filename("/proc", process, "environ", NULL);
    g_autofree char *variables = NULL;
    gsize size = 0;
    return g_file_get_contents(path, &variables, &size, NULL) &&
           memmem(variables, size, mark, strlen(mark));
}

static gboolean is_child_of(const char *process, GHashTable *parents)
{
    g_autofree char *path = g_build_filename("/proc", process, "status", NULL);
    g_autofree char *status = NULL;
    const char *line =
        g_file_get_contents(path, &status, NULL, NULL) ? strstr(status, "\nPPid:") : NULL;
    return line && g_hash_table_contains(parents, GINT_TO_POINTER(strtol(line + 6, NULL, 10)));
}

/* A wheel's copy has a hash in its name. Firefox has its own inside libxul. */
static void note_libraries(Watch *watch, const char *process)
{
    g_autofree char *path = g_build_filename("/proc", process, "maps", NULL);
    g_autofree char *maps = NULL;
    if (!g_file_get_contents(path, &maps, NULL, NULL))
        return;
    g_autoptr(GRegex) pattern =
        g_regex_new(" (/.*/(libharfbuzz(-[0-9a-f]{8})*|libxul|_harfbuzz[^/]*)\\.so[.0-9]*)$",
                    G_REGEX_MULTILINE | G_REGEX_RAW, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    for (g_regex_match(pattern, maps, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL))
        g_hash_table_add(watch->libraries, g_match_info_fetch(match, 1));
}

void look_at_processes(Watch *watch, GPid first, const char *mark)
{
    g_autoptr(GHashTable) family = g_hash_table_new(NULL, NULL);
    g_autoptr(GDir) all = g_dir_open("/proc", 0, NULL);
    for (const char *process; all && (process = g_dir_read_name(all));) {
        const long number = strtol(process, NULL, 10);
        if (number < first ||
            !(number == first || is_child_of(process, family) || has_variable(process, mark)))
            continue;
        g_hash_table_add(family, GINT_TO_POINTER(number));
        note_libraries(watch, process);
        g_autofree char *link = g_build_filename("/proc", process, "exe", NULL);
        char *program = g_file_read_link(link, NULL);
        if (program)
            g_hash_table_add(watch->programs, program);
    }
}
