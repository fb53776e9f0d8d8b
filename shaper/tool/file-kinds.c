#include "file-kinds.h"

#include <stdio.h>
#include <string.h>

gboolean has_font_suffix(const char *path)
{
    return g_regex_match_simple("\\.([ot]t[fc]|woff2?)$", path, G_REGEX_CASELESS | G_REGEX_RAW, 0);
}

gboolean is_font_file(const char *path)
{
    static const char starts[][4] = {{0, 1, 0, 0},         {'O', 'T', 'T', 'O'},
                                     {'t', 't', 'c', 'f'}, {'w', 'O', 'F', 'F'},
                                     {'w', 'O', 'F', '2'}, {'t', 'r', 'u', 'e'}};
    char bytes[6] = "";
    FILE *file = g_file_test(path, G_FILE_TEST_IS_REGULAR) ? fopen(path, "rb") : NULL;
    /* Text may start with those words, but the fifth byte of a font is zero. */
    gboolean plausible = file && fread(bytes, 1, sizeof bytes, file) == sizeof bytes &&
                         (!bytes[4] || bytes[0] == 'w');
    if (file)
        (void)fclose(file);
    for (size_t i = 0; plausible && i < G_N_ELEMENTS(starts); i++)
        if (memcmp(bytes, starts[i], 4) == 0)
            return TRUE;
    return FALSE;
}
