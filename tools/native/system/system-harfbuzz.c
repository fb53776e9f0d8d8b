#include "system-harfbuzz.h"

#include "build-facts.h"

#include <dlfcn.h>
#include <string.h>

char *how_to_rebuild(void)
{
    const gboolean there = g_file_test(SOURCE_FOLDER "/run", G_FILE_TEST_IS_EXECUTABLE);
    g_autofree char *folder = g_shell_quote(SOURCE_FOLDER);
    return g_strdup_printf(
        "%s: %s%s%s./run package && sudo apt install ./build/akshara_*.deb (or, without "
        "the package, ./run build)",
        there ? "build Akshara again"
              : "get Akshara's source again, which was in " SOURCE_FOLDER ", and run there",
        there ? "cd " : "", there ? folder : "", there ? " && " : "");
}

static int compare_with_own(const unsigned *theirs)
{
    unsigned ours[3];
    hb_version(&ours[0], &ours[1], &ours[2]);
    for (unsigned i = 0; i < 3; i++)
        if (theirs[i] != ours[i])
            return theirs[i] > ours[i] ? 1 : -1;
    return 0;
}

Library library_at(const char *path)
{
    Library library = {.path = g_strdup(path), .package = g_strdup("")};
    void *loaded = dlopen(path, RTLD_LAZY | RTLD_LOCAL);
    if (!loaded)
        return library;
    void (*version)(unsigned *, unsigned *, unsigned *) = NULL;
    *(void **)&version = dlsym(loaded, "hb_version");
    if (version) {
        unsigned parts[3] = {0};
        version(&parts[0], &parts[1], &parts[2]);
        library.version = g_strdup_printf("%u.%u.%u", parts[0], parts[1], parts[2]);
        library.age = compare_with_own(parts);
    }
    library.has_akshara = dlsym(loaded, "akshara_version_string") != NULL;
    dlclose(loaded);
    return library;
}

static char *package_version(void)
{
    static const char package[] = "libharfbuzz0b:" BUILT_FOR_ARCHITECTURE;
    const char *command[] = {"/usr/bin/dpkg-query", "--show", "--showformat=${Version}\n", package,
                             NULL};
    /* dpkg --root runs our hook with DPKG_ROOT and DPKG_ADMINDIR set to that other system's. */
    const char *environment[] = {NULL};
    char *output = NULL;
    if (!g_spawn_sync(NULL, (char **)command, (char **)environment, G_SPAWN_STDERR_TO_DEV_NULL,
                      NULL, NULL, &output, NULL, NULL, NULL))
        return g_strdup("");
    output[strcspn(output, "\n")] = '\0';
    return output;
}

Library system_library(void)
{
    g_auto(GStrv) folders = g_strsplit(SYSTEM_LIBRARY_PATH, ":", -1);
    for (char **folder = folders; *folder; folder++) {
        g_autofree char *path = g_build_filename(*folder, LIBRARY_NAME, NULL);
        if (g_file_test(path, G_FILE_TEST_EXISTS)) {
            Library library = library_at(path);
            g_free(library.package);
            library.package = package_version();
            return library;
        }
    }
    return (Library){.package = g_strdup("")};
}

void library_clear(Library *library)
{
    g_free(library->path);
    g_free(library->version);
    g_free(library->package);
}

char *describe_library(const Library *library)
{
    if (!library->path)
        return g_strdup("none");
    return g_strdup_printf("%s%s%s (%s)", library->version ? library->version : "unknown",
                           *library->package ? ", package " : "", library->package, library->path);
}

char *describe_own_harfbuzz(void)
{
    return g_strdup_printf("%s%s%s", hb_version_string(),
                           *BUILT_FOR_PACKAGE ? ", built beside package " : "", BUILT_FOR_PACKAGE);
}

static gboolean is_as_at_build(const Library *system)
{
    g_autoptr(GMappedFile) file = g_mapped_file_new(system->path, FALSE, NULL);
    g_autoptr(GBytes) bytes = file ? g_mapped_file_get_bytes(file) : NULL;
    g_autofree char *sum = bytes ? g_compute_checksum_for_bytes(G_CHECKSUM_SHA256, bytes) : NULL;
    return g_strcmp0(sum, BUILT_FOR_SHA256) == 0 && g_str_equal(system->package, BUILT_FOR_PACKAGE);
}

char *why_stale(const Library *system)
{
    if (!system->path || (system->age < 0 && BUILT_FROM_NAMED_SOURCE))
        return NULL;
    if (system->age > 0)
        return g_strdup_printf("the system's HarfBuzz (%s, %s) is newer than Akshara's (%s)",
                               system->version, system->path, hb_version_string());
    if (is_as_at_build(system))
        return NULL;
    /* A revision of the same version may be a security fix, which ours would hide. */
    g_autofree char *now = describe_library(system);
    return g_strdup_printf("the system's HarfBuzz has changed since Akshara was built, to %s", now);
}
