/* akshara check-font. */
#include "inspect/font-check.h"
#include "inspect/scripts.h"
#include "options.h"
#include "output.h"

static void print_tag(const ai_json *tag, FILE *file)
{
    put(file, "  tag %s\n", ai_get_string(tag, "tag"));
    AI_FOR_EACH (form, ai_get(tag, "forms")) {
        if (!form->count)
            continue;
        put(file, "    %-10s (%s) ", form->key, ai_feature_of_form(form->key));
        AI_FOR_EACH (letter, form)
            put(file, " %s", letter->string);
        put(file, "\n");
    }
}

static void print_script(const ai_json *script, FILE *file)
{
    put(file, "%s\n",
        ai_find_script(hb_script_from_string(ai_get_string(script, "script"), -1))->name);
    AI_FOR_EACH (tag, ai_get(script, "tags"))
        print_tag(tag, file);
    AI_FOR_EACH (finding, ai_get(script, "findings"))
        put(file, "  %s [%s]: %s\n    example: %s (%s)\n    remedy: %s\n",
            ai_get_string(finding, "severity"), ai_get_string(finding, "kind"),
            ai_get_string(finding, "message"), ai_get_string(finding, "example"),
            ai_get_string(finding, "code_points"), ai_get_string(finding, "remedy"));
    put(file, "\n");
}

static void print_report(const ai_json *report, FILE *file)
{
    const char *path = ai_printable(report->pool, ai_get_string(report, "font"));
    AI_FOR_EACH (script, ai_get(report, "scripts"))
        print_script(script, file);
    if (ai_first(ai_get(report, "scripts")))
        put(file, "%s: errors: %ld, warnings: %ld\n", path, ai_get_number(report, "errors"),
            ai_get_number(report, "warnings"));
    else
        put(file, "%s covers no Indic script, so there is nothing to check\n", path);
}

int command_check_font(char **arguments)
{
    /* Findings must not depend on which shaper the user has turned on. */
    g_unsetenv("AKSHARA_SHAPER");
    g_unsetenv("HB_SHAPER_LIST");
    g_auto(Options) options = options_parse(
        arguments, TAKES_FONT_ONLY,
        "Lists the font's script tags and consonant forms, and the faults that break real text.",
        NULL);
    if (!options.font)
        fail("check-font needs a FONT: a file or a family name");
    g_autoptr(FontSource) source = font_source_new(options.font, &options.font_settings);
    g_auto(ai_pool) pool = {0};
    const ai_json *report = ai_check_font(&pool, font_source_get(source, "", 0));
    require_success(&pool);

    FILE *file = output_open(options.output_file);
    if (options.json) {
        put_json(file, report);
        put(file, "\n");
    } else {
        print_report(report, file);
    }
    output_close(file);
    return ai_get_number(report, "errors") ? STATUS_FOUND : STATUS_FINE;
}
