#include "python-advice.h"

#include "build-facts.h"
#include "run-advice.h"

#include <glob.h>
#include <stdio.h>
#include <string.h>

typedef struct {
    const char *module; /* The folder that Python imports. */
    const char *files;  /* A pattern for the file with HarfBuzz in it, from the same place. */
    const char *name;   /* As pip knows it. */
    const char *debian_packages; /* That building it needs; NULL if Akshara builds it. */
    const char *options;
    const char *condition;
} Package;

#define SDL_PACKAGES                                                                               \
    "libsdl2-dev libsdl2-ttf-dev libsdl2-image-dev libsdl2-mixer-dev libportmidi-dev"

static const Package packages[] = {
    {"PIL", "[Pp]illow.libs/libharfbuzz*", "pillow", "libraqm-dev libjpeg-dev", "", ""},
    {"pygame", "pygame_ce.libs/libharfbuzz*", "pygame-ce", SDL_PACKAGES, "", ""},
    {"pygame", "pygame.libs/libharfbuzz*", "pygame", SDL_PACKAGES, "", ""},
    {"matplotlib", "matplotlib/ft2font*.so", "matplotlib", "libraqm-dev libqhull-dev",
     " -Csetup-args=-Dsystem-libraqm=true -Csetup-args=-Dsystem-freetype=true "
     "-Csetup-args=-Dsystem-qhull=true",
     " on a system with libraqm 0.10.4 and pip 23.1 or later"},
    {"uharfbuzz", "uharfbuzz/_harfbuzz.*so", "uharfbuzz", NULL, "", ""},
};

static gboolean is_named_python(const char *path)
{
    g_autofree char *name = g_path_get_basename(path);
    return g_regex_match_simple("^python[0-9.]*t?$", name, 0, 0);
}

/* A virtual environment's Python is a link, and knows its environment only by the link's path. */
static char *python_of(const char *command)
{
    g_autofree char *path = g_find_program_in_path(command);
    if (!path || is_named_python(path))
        return g_steal_pointer(&path);
    char line[512] = "";
    FILE *file = fopen(path, "re");
    const gboolean is_script =
        file && fgets(line, sizeof line, file) && g_str_has_prefix(line, "#!");
    if (file)
        (void)fclose(file);
    g_auto(GStrv) words = g_strsplit_set(is_script ? line + 2 : "", " \t\r\n", -1);
    for (char **word = words; *word; word++)
        if (**word && is_named_python(*word))
            return g_find_program_in_path(*word);
    return NULL;
}

/* It imports nothing, so no file of the current folder is run. */
static GStrv import_path_of(const char *python)
{
    const char *command[] = {python, "-c", "import sys; print('\\n'.join(sys.path))", NULL};
    g_autofree char *lines = NULL;
    g_spawn_sync(NULL, (char **)command, NULL, G_SPAWN_STDERR_TO_DEV_NULL, NULL, NULL, &lines, NULL,
                 NULL, NULL);
    return g_strsplit(lines ? lines : "", "\n", -1);
}

static gboolean has_stock_harfbuzz_in(const char *folder, const Package *package)
{
    g_autoptr(GString) pattern = g_string_new(NULL);
    for (const char *p = folder; *p; p++)
        g_string_append_printf(pattern, "%s%c", strchr("*?[\\", *p) ? "\\" : "", *p);
    g_string_append_printf(pattern, "/%s", package->files);
    glob_t found = {0};
    gboolean any = FALSE;
    const gboolean matches = glob(pattern->str, 0, NULL, &found) == 0;
    /* A wheel's own libraries are in a folder NAME.libs; any other file may or may not have one
     * linked in. */
    const gboolean is_library = strstr(package->files, ".libs/") != NULL;
    for (size_t i = 0; matches && i < found.gl_pathc; i++)
        any |= (is_library || has_own_harfbuzz(found.gl_pathv[i])) &&
               !file_contains(found.gl_pathv[i], "akshara_stock");
    globfree(&found);
    return any;
}

/* Only the first folder that has the module counts, as for Python. */
static gboolean imports_stock_harfbuzz(GStrv folders, const Package *package)
{
    for (char **folder = folders; *folder; folder++) {
        g_autofree char *module = g_build_filename(*folder, package->module, NULL);
        if (**folder && g_file_test(module, G_FILE_TEST_IS_DIR))
            return has_stock_harfbuzz_in(*folder, package);
    }
    return FALSE;
}

static char *cure_for(const Package *package, const char *python)
{
    g_autofree char *program = g_shell_quote(python);
    g_autofree char *source = g_shell_quote(SOURCE_FOLDER);
    g_autofree char *install =
        g_strdup_printf("%s -m pip install --force-reinstall --no-deps", program);
    if (!package->debian_packages)
        return g_strdup_printf("%s/run uharfbuzz && %s %s/build/uharfbuzz/*.whl", source, install,
                               source);
    return g_strdup_printf("sudo apt install python3-dev %s && %s --no-binary %s %s%s",
                           package->debian_packages, install, package->name, package->name,
                           package->options);
}

void advise_on_python(const char *command)
{
    g_autofree char *python = python_of(command);
    if (!python)
        return;
    g_auto(GStrv) folders = import_path_of(python);
    for (const Package *package = packages; package < packages + G_N_ELEMENTS(packages);
         package++) {
        if (!imports_stock_harfbuzz(folders, package))
            continue;
        g_autofree char *cure = cure_for(package, python);
        warn("this Python's %s has a HarfBuzz of its own, so Akshara cannot shape the text that %s "
             "itself draws; the program's other text is not affected. Only if you need that text, "
             "replace it%s: %s",
             package->name, package->name, package->condition, cure);
    }
}
