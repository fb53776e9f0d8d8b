#include "inspect/fonts/names.h"
#include "output.h"
#include "tool.h"

#include <locale.h>
#include <uniname.h>

static const struct {
    const char *name;
    int (*run)(char **arguments);
    const char *summary;
} commands[] = {
    {"shape", command_shape, "Print the glyphs of a text, as hb-shape does"},
    {"compare", command_compare, "Show where two shapers, fonts or models differ"},
    {"explain", command_explain, "Tell why each syllable comes out as it does"},
    {"check-font", command_check_font, "Find the faults of an Indic font"},
    {"run", command_run, "Start a program with Akshara turned on"},
    {"enable", command_enable, "Turn Akshara on for every program"},
    {"disable", command_disable, "Turn it off again"},
    {"status", command_status, "Say whether it is on, and current"},
    {"refresh", command_refresh, "Step aside if the system's HarfBuzz has changed; dpkg runs this"},
};

static int usage(FILE *file, int status)
{
    put(file, "Usage: akshara COMMAND [OPTION...] [FONT] [TEXT]\n\n");
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++)
        put(file, "  %-12s%s\n", commands[i].name, commands[i].summary);
    put(file, "\n'akshara COMMAND --help' lists a command's options; 'akshara --version' the "
              "versions.\n");
    return status;
}

static int dispatch(char **arguments)
{
    const char *name = arguments[0];
    if (!name)
        return usage(stderr, STATUS_BAD);
    if (g_str_equal(name, "--help") || g_str_equal(name, "-h") || g_str_equal(name, "help"))
        return usage(stdout, STATUS_FINE);
    if (g_str_equal(name, "--version")) {
        put(stdout, "akshara %s (HarfBuzz %s, Unicode %s)\n", akshara_version_string(),
            hb_version_string(), akshara_unicode_version());
        return STATUS_FINE;
    }
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++) {
        if (g_str_equal(name, commands[i].name)) {
            g_autofree char *title = g_strconcat("akshara ", name, NULL);
            g_set_prgname(title);
            return commands[i].run(arguments);
        }
    }
    fail("there is no command '%s'; 'akshara --help' lists them", name);
}

int main(int argc, char **argv)
{
    /* All text is UTF-8, and no result depends on the user's locale. */
    (void)setlocale(LC_CTYPE, "C.UTF-8");
    ai_set_name_source(unicode_character_name);
    int status = dispatch(argv + (argc > 0));
    output_flush(stdout, "standard output");
    return status;
}
