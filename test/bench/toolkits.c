#include "toolkits.h"

#include <glib.h>
#include <math.h>

enum {
    ROUNDS = 3
};

/* Infinite if the program is not built, or fails. */
static double seconds_for(const char *const *command, const char *shaper)
{
    g_auto(GStrv) environment =
        g_environ_setenv(g_environ_setenv(g_get_environ(), "AKSHARA_SHAPER", shaper, TRUE),
                         "LD_LIBRARY_PATH", TEST_BUILD "/lib", TRUE);
    g_autofree char *output = NULL;
    int status = 0;
    return g_spawn_sync(NULL, (char **)command, environment, G_SPAWN_STDERR_TO_DEV_NULL, NULL, NULL,
                        &output, NULL, &status, NULL) &&
                   status == 0
               ? g_ascii_strtod(output, NULL)
               : INFINITY;
}

void time_toolkits(const char *family, const char *script)
{
    g_autofree char *file = g_strdup_printf("%s/sentences/%s.txt", TEST_CORPUS, script);
    g_print("  %-22s", family);
    static const char *const programs[] = {TEST_BUILD "/test/pango-text",
                                           TEST_SOURCE "/product/qt_text.py"};
    for (size_t i = 0; i < G_N_ELEMENTS(programs); i++) {
        const char *command[] = {programs[i], family, file, NULL};
        double stock = INFINITY;
        double ours = INFINITY;
        for (unsigned round = 0; round < ROUNDS; round++) {
            stock = fmin(stock, seconds_for(command, "ot"));
            ours = fmin(ours, seconds_for(command, "akshara"));
        }
        if (isinf(stock) || isinf(ours))
            g_print(" %9s", "not run");
        else
            g_print(" %9.2f", ours / stock);
    }
    g_print("\n");
}

double time_harfrust(const char *font, const char *script)
{
    g_autofree char *file = g_strdup_printf("%s/sentences/%s.txt", TEST_CORPUS, script);
    const char *program = TEST_BUILD "/harfrust/target/release/time-harfrust";
    return seconds_for((const char *[]){program, font, script, file, NULL}, "ot");
}
