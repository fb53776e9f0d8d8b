/* Runs the fuzzer's checks on each file of a folder, with any compiler: fuzz FOLDER */
#include "fuzz.h"

#include <glib.h>

int main(int argc, char **argv)
{
    g_autoptr(GDir) folder = argc > 1 ? g_dir_open(argv[1], 0, NULL) : NULL;
    unsigned count = 0;
    for (const char *name; folder && (name = g_dir_read_name(folder)); count++) {
        g_autofree char *path = g_build_filename(argv[1], name, NULL);
        g_autofree char *bytes = NULL;
        if (g_file_test(path, G_FILE_TEST_IS_DIR))
            continue;
        gsize size = 0;
        if (!g_file_get_contents(path, &bytes, &size, NULL))
            g_error("cannot read %s", path);
        LLVMFuzzerTestOneInput((const uint8_t *)bytes, size);
    }
    g_print("%u inputs\n", count);
    return count == 0;
}
