#include "run-advice.h"

#include "system/own-files.h"
#include "system/system-harfbuzz.h"

#include <glib/gstdio.h>
#include <string.h>
#include <unistd.h>

gboolean must_leave_to_system(void)
{
    g_auto(Library) system = system_library();
    g_autofree char *stale = why_stale(&system);
    g_autofree char *remedy = how_to_rebuild();
    if (stale)
        warn("%s, so programs use that one; %s", stale, remedy);
    return stale != NULL;
}

static char *path_of_program(const char *command)
{
    g_autofree char *found = command ? g_find_program_in_path(command) : NULL;
    return real_path(found);
}

static char *library_in(const char *const *folders)
{
    for (; *folders; folders++) {
        g_autofree char *path = g_build_filename(*folders, LIBRARY_NAME, NULL);
        if (**folders && g_file_test(path, G_FILE_TEST_EXISTS))
            return g_steal_pointer(&path);
    }
    return NULL;
}

/* The loader knows best, with RUNPATH, $ORIGIN and the program's other libraries. */
static char *library_loaded_by(const char *program)
{
    const char *command[] = {"ldd", program, NULL};
    g_autofree char *list = NULL;
    g_spawn_sync(NULL, (char **)command, NULL, G_SPAWN_SEARCH_PATH | G_SPAWN_STDERR_TO_DEV_NULL,
                 NULL, NULL, &list, NULL, NULL, NULL);
    const char *arrow = list ? strstr(list, LIBRARY_NAME " => /") : NULL;
    const char *path = arrow ? strchr(arrow, '/') : NULL;
    const char *end = path ? strstr(path, " (0x") : NULL;
    return end ? g_strndup(path, (gsize)(end - path)) : NULL;
}

/* A launcher script, or a program that loads its libraries later, keeps them close by. */
static char *library_near(const char *program)
{
    g_autofree char *folder = g_path_get_dirname(program);
    g_autofree char *below = g_build_filename(folder, "lib", NULL);
    g_autofree char *beside = g_build_filename(folder, "..", "lib", NULL);
    return library_in((const char *const[]){folder, below, beside, NULL});
}

static char *library_for(const char *command)
{
    g_autofree char *program = path_of_program(command);
    char *path = program ? library_loaded_by(program) : NULL;
    const char *own = g_getenv("LD_LIBRARY_PATH");
    g_auto(GStrv) folders = g_strsplit(own ? own : "", ":", -1);
    if (!path)
        path = library_in((const char *const *)folders);
    return path || !program ? path : library_near(program);
}

/* LD_LIBRARY_PATH ranks above RUNPATH, so ours would take the place of the program's own. */
gboolean must_leave_to_own_harfbuzz(const char *command)
{
    g_autofree char *path = library_for(command);
    g_auto(Library) system = system_library();
    if (!path || same_file(path, system.path))
        return FALSE;
    g_auto(Library) own = library_at(path);
    if (own.has_akshara)
        return FALSE;
    warn("%s own HarfBuzz (%s, %s) is %s, so it is left in place and Akshara is off",
         command ? "the program's" : "LD_LIBRARY_PATH's", own.version ? own.version : "unknown",
         path, own.age > 0 ? "newer than Akshara's" : "not the system's");
    return TRUE;
}

void advise_on_libraries(const char *folder)
{
    g_autofree char *subset = g_build_filename(folder, "libharfbuzz-subset.so.0", NULL);
    if (!g_file_test(subset, G_FILE_TEST_EXISTS))
        warn("%s was not built, so a program that subsets fonts, as for PDF, may crash", subset);
}

gboolean file_contains(const char *path, const char *text)
{
    g_autoptr(GMappedFile) file = g_mapped_file_new(path, FALSE, NULL);
    return file && g_mapped_file_get_length(file) &&
           memmem(g_mapped_file_get_contents(file), g_mapped_file_get_length(file), text,
                  strlen(text)) != NULL;
}

static gboolean is_binary(const char *path)
{
    g_autoptr(GMappedFile) file = g_mapped_file_new(path, FALSE, NULL);
    return file && g_mapped_file_get_length(file) > 4 &&
           memcmp(g_mapped_file_get_contents(file), "\177ELF", 4) == 0;
}

/* HarfBuzz's own words are in the file, but not the shared library's name. */
gboolean has_own_harfbuzz(const char *path)
{
    return is_binary(path) && !file_contains(path, LIBRARY_NAME) &&
           (file_contains(path, "HB_SHAPER_LIST") || file_contains(path, "start table GSUB") ||
            file_contains(path, "hb_shape_plan_execute"));
}

static gboolean changes_user(const char *path)
{
    GStatBuf status;
    return g_stat(path, &status) == 0 && (status.st_mode & (S_ISUID | S_ISGID));
}

void advise_on_program(const char *command)
{
    g_autofree char *path = path_of_program(command);
    if (!path)
        return;
    /* Firefox and Thunderbird keep theirs in a library beside the program, or one folder away
     * from the script that starts it. */
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *name = g_path_get_basename(path);
    g_autofree char *beside = g_build_filename(folder, "libxul.so", NULL);
    g_autofree char *away = g_build_filename(folder, "..", "lib", name, "libxul.so", NULL);
    g_autofree char *esr = g_strconcat(folder, "/../lib/", name, "-esr/libxul.so", NULL);
    if (changes_user(path))
        warn("%s is setuid or setgid, so it ignores Akshara's settings when it changes user",
             command);
    else if (has_own_harfbuzz(path) || has_own_harfbuzz(beside) || has_own_harfbuzz(away) ||
             has_own_harfbuzz(esr))
        warn("%s has its own HarfBuzz linked in statically, so Akshara cannot shape its text; use "
             "one that loads the system's, as Debian's Chromium does, or build it again with the "
             "patch that './run patch' writes",
             command);
}

const char conda_advice[] =
    "a conda environment's programs load its own HarfBuzz if it has one, and Akshara then cannot "
    "shape their text; use the system's build of the program";

gboolean runs_in_conda(char **command)
{
    return g_regex_match_simple("(^|/)(conda|mamba|micromamba|pixi)$", command[0], G_REGEX_RAW,
                                0) &&
           g_strv_contains((const char *const *)command, "run");
}
