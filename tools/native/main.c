/* The native command: tools/command, and those that work on the system's HarfBuzz. */
#include "tool.h"

#include <locale.h>

int platform_run_system_command(char **arguments)
{
    static const struct {
        const char *name;
        int (*run)(char **arguments);
    } commands[] = {{"run", command_run},       {"diagnose", command_diagnose},
                    {"enable", command_enable}, {"disable", command_disable},
                    {"status", command_status}, {"refresh", command_refresh}};
    g_autofree char *title = g_strconcat("akshara ", arguments[0], NULL);
    g_set_prgname(title);
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++)
        if (g_str_equal(arguments[0], commands[i].name))
            return commands[i].run(arguments);
    return STATUS_BAD;
}

int main(int argc, char **argv)
{
    /* All text is UTF-8, and no result depends on the user's locale. */
    (void)setlocale(LC_CTYPE, "C.UTF-8");
    return ai_main(argv + (argc > 0));
}
