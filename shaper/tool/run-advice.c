#include "run-advice.h"

#include "tool.h"

#include <dlfcn.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char library_name[] = "libharfbuzz.so.0";

/* Whether it is a HarfBuzz without Akshara. */
static gboolean advise_on_version(const char *folder)
{
    g_autofree char *path = g_build_filename(folder, library_name, NULL);
    void *library = *folder ? dlopen(path, RTLD_LAZY | RTLD_LOCAL) : NULL;
    if (!library)
        return FALSE;
    void (*version)(unsigned *, unsigned *, unsigned *) = NULL;
    *(void **)&version = dlsym(library, "hb_version");
    gboolean stock = version && !dlsym(library, "akshara_version_string");
    if (stock) {
        unsigned major = 0;
        unsigned minor = 0;
        unsigned micro = 0;
        version(&major, &minor, &micro);
        if (!hb_version_atleast(major, minor, micro))
            warn("the system's HarfBuzz (%u.%u.%u, %s) is newer than Akshara's (%s), so a program "
                 "may miss functions; build Akshara again",
                 major, minor, micro, path, hb_version_string());
    }
    dlclose(library);
    return stock;
}

void advise_on_libraries(const char *folder)
{
    const char *own = g_getenv("LD_LIBRARY_PATH");
    g_autofree char *path = g_strconcat(own ? own : "", ":" SYSTEM_LIBRARY_PATH, NULL);
    g_auto(GStrv) folders = g_strsplit(path, ":", -1);
    for (char **other = folders; *other && !advise_on_version(*other);)
        other++;

    g_autofree char *subset = g_build_filename(folder, "libharfbuzz-subset.so.0", NULL);
    if (!g_file_test(subset, G_FILE_TEST_EXISTS))
        warn("%s was not built, so a program that subsets fonts, as for PDF, may crash", subset);
}

static gboolean contains(GMappedFile *file, const char *text)
{
    return memmem(g_mapped_file_get_contents(file), g_mapped_file_get_length(file), text,
                  strlen(text)) != NULL;
}

/* HarfBuzz's own words are in the file, but not the shared library's name. */
static gboolean has_own_harfbuzz(const char *path)
{
    g_autoptr(GMappedFile) file = g_mapped_file_new(path, FALSE, NULL);
    return file && g_mapped_file_get_length(file) > 4 &&
           memcmp(g_mapped_file_get_contents(file), "\177ELF", 4) == 0 &&
           !contains(file, library_name) &&
           (contains(file, "HB_SHAPER_LIST") || contains(file, "start table GSUB") ||
            contains(file, "hb_shape_plan_execute"));
}

static gboolean changes_user(const char *path)
{
    GStatBuf status;
    return g_stat(path, &status) == 0 && (status.st_mode & (S_ISUID | S_ISGID));
}

void advise_on_program(const char *command)
{
    g_autofree char *found = g_find_program_in_path(command);
    char *path = found ? realpath(found, NULL) : NULL;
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
        warn("%s has its own HarfBuzz linked in statically, so Akshara cannot shape its text",
             command);
    free(path);
}
