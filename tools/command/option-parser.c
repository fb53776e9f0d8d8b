#include "option-parser.h"

#include <getopt.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_OPTIONS = 96,
    FIRST_CODE = 256, /* Of long options, for getopt_long(), clear of the letters. */
    NO_OPTION = 1
};

typedef struct {
    const Option *options[MOST_OPTIONS];
    unsigned count;
    struct option names[MOST_OPTIONS + 1];
    char letters[2 * MOST_OPTIONS];
} Parser;

static void add_option(Parser *parser, const Option *option)
{
    parser->names[parser->count] =
        (struct option){option->name, option->value ? required_argument : no_argument, NULL,
                        FIRST_CODE + (int)parser->count};
    parser->options[parser->count++] = option;
    char *end = strchr(parser->letters, 0);
    end[0] = option->letter;
    end[1] = option->letter && option->value ? ':' : 0;
}

static void print_help(ai_pool *pool, const Parser *parser, const char *usage)
{
    put(stdout, "%s\n\nOptions:\n", usage);
    for (unsigned i = 0; i < parser->count; i++) {
        const Option *option = parser->options[i];
        const char *spelling = ai_format(
            pool, "%s--%s%s%s", option->letter ? ai_format(pool, "-%c, ", option->letter) : "",
            option->name, option->value ? "=" : "", option->value ? option->value : "");
        if (option->help)
            put(stdout, "  %-31s %s\n", spelling, option->help);
    }
}

static double read_number(const Option *option, const char *value)
{
    char *end = NULL;
    const double number = option->real ? strtod(value, &end) : (double)strtoll(value, &end, 0);
    if (end == value || *end || !(number >= INT_MIN && number <= INT_MAX))
        fail("--%s takes a %snumber, not '%s'", option->name, option->real ? "" : "whole ", value);
    return number;
}

static void take(ai_pool *pool, const Option *option, const char *value)
{
    if (option->text)
        *option->text = value;
    else if (option->list)
        ai_list_add(pool, option->list, value);
    else if (option->number)
        *option->number = (int)read_number(option, value);
    else if (option->real)
        *option->real = read_number(option, value);
    else if (option->flag)
        *option->flag = true;
    else if (option->bits)
        *option->bits |= option->mask;
}

/* NULL for an abbreviation too, which a later option might make ambiguous. */
static const Option *option_for(const Parser *parser, int code, const char *typed)
{
    if (code >= FIRST_CODE) {
        const Option *option = parser->options[code - FIRST_CODE];
        return strcspn(typed + 2, "=") == strlen(option->name) ? option : NULL;
    }
    for (unsigned i = 0; i < parser->count; i++)
        if (parser->options[i]->letter == code)
            return parser->options[i];
    return NULL;
}

bool parse_options(ai_pool *pool, char **arguments, const Option *const *tables, const char *usage,
                   ai_list *rest)
{
    bool help = false;
    const Option help_option = {"help", 'h', NULL, "Show this help", .flag = &help};
    Parser parser = {.letters = "-:"};
    add_option(&parser, &help_option);
    for (; *tables; tables++)
        for (const Option *option = *tables; option->name; option++)
            add_option(&parser, option);
    int count = 0;
    while (arguments[count])
        count++;
    while (optind < count && !help) {
        const char *typed = arguments[optind];
        const int code = getopt_long(count, arguments, parser.letters, parser.names, NULL);
        if (code < 0)
            break;
        const Option *option = option_for(&parser, code, typed);
        if (code == NO_OPTION)
            ai_list_add(pool, rest, optarg);
        else if (option)
            take(pool, option, optarg);
        else
            fail("%s %s; 'akshara %s --help' lists the options",
                 code == ':' ? "Missing argument for" : "Unknown option", typed, arguments[0]);
    }
    while (optind < count)
        ai_list_add(pool, rest, arguments[optind++]);
    if (help)
        print_help(pool, &parser, usage);
    return !help;
}
