#include "request.h"

#include "arguments.h"

#include <string.h>

/* Options as they were typed. */
typedef struct {
    const char *unicodes, *unicodes_before, *unicodes_after;
    const char *format, *functions;
} Typed;

static const Option *keep(ai_pool *pool, const Option *table, size_t size)
{
    return memcpy(must_allocate(pool, size + sizeof *table, 1), table, size);
}

static const Option *file_options(Options *options, Typed *typed)
{
    const Option table[] = {
        {"font-file", 0, "FONT", "The font, in place of the argument", .text = &options->font},
        {"face-index", 'y', "N", "The face of a collection", .number = &options->face_index},
        {"font-funcs", 0, "NAME", "ot or ft", .text = &typed->functions},
        {"output-format", 'O', "FORMAT", "text or json", .text = &typed->format},
        {"output-file", 'o', "FILE", "Write there, not to standard output",
         .text = &options->output_file},
    };
    return keep(options->pool, table, sizeof table);
}

static const Option *text_options(Options *options, Typed *typed)
{
    const Option table[] = {
        {"text", 0, "TEXT", "The text, in place of the argument", .text = &options->text},
        {"text-file", 0, "FILE", "Read the text from a file; - is standard input",
         .list = &options->files},
        {"unicodes", 'u', "LIST", "The text as code points in hex", .text = &typed->unicodes},
        {"unicodes-before", 0, "LIST", "--text-before as code points",
         .text = &typed->unicodes_before},
        {"unicodes-after", 0, "LIST", "--text-after as code points",
         .text = &typed->unicodes_after},
        {"single-par", 0, NULL, "Take the text whole, not line by line",
         .flag = &options->one_paragraph},
        {"num-iterations", 'n', "N", "Have 'shape' shape each line so often",
         .number = &options->request.iterations},
    };
    return keep(options->pool, table, sizeof table);
}

static Option option_for(ai_request *request, const ai_setting *setting)
{
    void *value = ai_value_of(request, setting);
    const ai_setting_type type = setting->type;
    return (Option){setting->flag,
                    0,
                    setting->value,
                    setting->help,
                    .text = type == AI_TEXT_SETTING ? value : NULL,
                    .list = type == AI_LIST_SETTING ? value : NULL,
                    .number = type == AI_WHOLE_SETTING ? value : NULL,
                    .real = type == AI_REAL_SETTING ? value : NULL,
                    .bits = type == AI_SWITCH_SETTING ? value : NULL,
                    .mask = setting->mask};
}

static const Option *setting_options(ai_request *request)
{
    unsigned count = 0;
    while (ai_setting_table[count].jobs)
        count++;
    Option *table = must_allocate(request->pool, count + 1, sizeof *table);
    count = 0;
    for (const ai_setting *setting = ai_setting_table; setting->jobs; setting++)
        if (setting->flag && (setting->jobs & request->job))
            table[count++] = option_for(request, setting);
    return table;
}

static void settle_files(Options *options, const Typed *typed)
{
    if (options->text && options->files.count)
        fail("give either a text or --text-file, not both");
    options->freetype = typed->functions && ai_equal_in_any_case(typed->functions, "ft");
    if (typed->functions && !options->freetype && !ai_equal_in_any_case(typed->functions, "ot"))
        fail("unknown font functions '%s'; there are ot and ft", typed->functions);
    if (!typed->format)
        options->request.json = options->output_file && ai_ends_with(options->output_file, ".json");
    else if (ai_equal_in_any_case(typed->format, "json"))
        options->request.json = true;
    else if (!ai_equal_in_any_case(typed->format, "text"))
        fail("unknown output format '%s'; there are text and json", typed->format);
}

bool read_request(Options *options, ai_pool *pool, char **arguments, ai_job job,
                  const char *summary, const Option *own)
{
    *options = (Options){pool, ai_new_request(pool, job), .face_index = NO_FACE_GIVEN};
    ai_request *request = &options->request;
    request->from_arguments = true;
    Typed typed = {0};
    const bool has_text = job != AI_CHECK;
    const Option *const tables[] = {own, setting_options(request), file_options(options, &typed),
                                    has_text ? text_options(options, &typed) : NULL, NULL};
    const char *usage =
        ai_format(pool,
                  "Usage: akshara %s [OPTION...] %s\n\n%s\nFONT is a file; or, for the native "
                  "command, an installed font's name or a fontconfig pattern.",
                  arguments[0], has_text ? "[FONT] [TEXT]" : "FONT...", summary);
    ai_list rest = {0};
    if (!parse_options(pool, arguments, tables, usage, &rest))
        return false;

    take_arguments(options, rest,
                   options->text || (has_text && options->files.count) || typed.unicodes);
    settle_text(pool, &options->text, typed.unicodes);
    settle_text(pool, &request->before, typed.unicodes_before);
    settle_text(pool, &request->after, typed.unicodes_after);
    settle_files(options, &typed);
    /* Whoever names ot, or compares with it, means stock. */
    if (request->shaper_names || job == AI_COMPARE)
        platform_keep_ot_stock();
    ai_settle(request, platform_script_named);
    require_success(pool);
    return true;
}
