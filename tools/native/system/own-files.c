#include "own-files.h"

#include "build-facts.h"
#include "system-harfbuzz.h"

#include <stdlib.h>
#include <sys/auxv.h>
#include <sys/stat.h>

char *real_path(const char *path)
{
    char *real = path ? realpath(path, NULL) : NULL;
    char *copy = g_strdup(real);
    free(real);
    return copy;
}

gboolean same_file(const char *first, const char *second)
{
    struct stat a;
    struct stat b;
    return first && second && stat(first, &a) == 0 && stat(second, &b) == 0 &&
           a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}

char *own_command(void)
{
    /* NOLINTNEXTLINE(performance-no-int-to-ptr): that is how the kernel hands it over. */
    char *path = real_path((const char *)getauxval(AT_EXECFN));
    if (!path)
        fail("cannot find where the akshara command is");
    return path;
}

char *own_libraries(void)
{
    g_autofree char *command = own_command();
    g_autofree char *bin = g_path_get_dirname(command);
    /* As installed, and as built. */
    const char *const places[] = {INSTALLED_LIBRARIES, "../lib"};
    for (size_t i = 0; i < G_N_ELEMENTS(places); i++) {
        g_autofree char *folder = g_build_filename(bin, places[i], NULL);
        g_autofree char *path = g_build_filename(folder, LIBRARY_NAME, NULL);
        g_auto(Library) library = library_at(path);
        if (library.has_akshara)
            return real_path(folder);
    }
    fail("cannot find Akshara's library in %s/%s; install Akshara again", bin, places[0]);
}
