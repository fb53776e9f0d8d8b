#include "commands.h"

#include "files.h"
#include "fonts/names.h"

#include <string.h>

/* The wheel takes this command before the module sees it. */
static int command_mend(ai_pool *pool, char **arguments)
{
    static const char advice[] =
        "mend is in Akshara's Python wheel, since it needs fontTools; get that with 'pip install "
        ".' in Akshara's source folder, or with 'pip install git+URL'";
    (void)pool;
    if (!arguments[1] || (strcmp(arguments[1], "--help") != 0 && strcmp(arguments[1], "-h") != 0))
        fail("%s", advice);
    put(stdout, "%s\n", advice);
    return STATUS_FINE;
}

static const struct {
    const char *name;
    int (*run)(ai_pool *pool, char **arguments); /* NULL if it is the platform's. */
    const char *summary;
} commands[] = {
    {"shape", command_shape, "Print the glyphs of a text, as hb-shape does"},
    {"compare", command_compare, "Show where two shapers, fonts or models differ"},
    {"explain", command_explain, "Tell why each syllable comes out as it does"},
    {"check-font", command_check_font, "Find the faults of an Indic font"},
    {"proof", command_proof, "Write a proof sheet of an Indic font"},
    {"subset", command_subset, "Print what a subset of a font must keep"},
    {"mend", command_mend, "Write a repaired copy of a font; in the Python wheel"},
    {"run", NULL, "Start a program with Akshara turned on"},
    {"diagnose", NULL, "Say why Indic text is broken, on this system or in a program"},
    {"enable", NULL, "Turn Akshara on for every program"},
    {"disable", NULL, "Turn it off again"},
    {"status", NULL, "Say whether it is on, and current"},
    {"refresh", NULL, "Step aside if the system's HarfBuzz has changed; dpkg runs this"},
};

static int usage(FILE *file, int status)
{
    put(file, "Usage: akshara COMMAND [OPTION...] [FONT] [TEXT]\n\n");
    for (size_t i = 0; i < AI_COUNT(commands); i++)
        put(file, "  %-12s%s\n", commands[i].name, commands[i].summary);
    put(file, "\n'akshara COMMAND --help' lists a command's options; 'akshara --version' the "
              "versions.\n");
    return status;
}

static int dispatch(ai_pool *pool, char **arguments)
{
    const char *name = arguments[0];
    if (!name)
        return usage(stderr, STATUS_BAD);
    if (!strcmp(name, "--help") || !strcmp(name, "-h") || !strcmp(name, "help"))
        return usage(stdout, STATUS_FINE);
    if (!strcmp(name, "--version")) {
        put(stdout, "akshara %s (HarfBuzz %s, Unicode %s)\n", akshara_version_string(),
            hb_version_string(), akshara_unicode_version());
        return STATUS_FINE;
    }
    for (size_t i = 0; i < AI_COUNT(commands); i++)
        if (!strcmp(name, commands[i].name))
            return commands[i].run ? commands[i].run(pool, arguments)
                                   : platform_run_system_command(arguments);
    fail("there is no command '%s'; 'akshara --help' lists them", name);
}

int ai_main(char **arguments)
{
    ai_pool pool = {0};
    ai_set_name_source(platform_character_name);
    const int status = dispatch(&pool, arguments);
    require_success(&pool);
    output_close(stdout);
    ai_pool_clear(&pool);
    return status;
}
