/* akshara check-font: goes through the font's scripts, and reports. */
#include "check.h"
#include "options.h"
#include "output.h"

#include <hb-ot.h>

/* Fonts for other scripts often have a few letters of one, as symbols. */
enum {
    FEWEST_CONSONANTS = 5
};

static void clear_finding(void *data)
{
    Finding *finding = data;
    g_free(finding->message);
    g_free(finding->example);
}

static void clear_report(void *data)
{
    ScriptReport *report = data;
    for (unsigned i = 0; i < report->tag_count; i++) {
        for (Form form = 0; form < FORM_COUNT; form++)
            g_string_free(report->tags[i].consonants[form], TRUE);
        g_string_free(report->tags[i].wrong_order, TRUE);
    }
    g_array_unref(report->consonants);
    g_array_unref(report->findings);
}

static void check_script(hb_font_t *font, const Script *script, GArray *reports)
{
    ScriptReport report = {.font = font,
                           .script = script,
                           .consonants = g_array_new(FALSE, FALSE, sizeof(gunichar)),
                           .findings = g_array_new(FALSE, FALSE, sizeof(Finding))};
    g_array_set_clear_func(report.findings, clear_finding);
    hb_codepoint_t glyph = 0;
    for (gunichar consonant = script->ka; consonant <= script->last_consonant; consonant++)
        if (g_unichar_isalpha(consonant) && hb_font_get_nominal_glyph(font, consonant, &glyph))
            g_array_append_val(report.consonants, consonant);

    const hb_tag_t tags[] = {script_tags(script).indic2, script_tags(script).old};
    for (size_t i = 0; i < G_N_ELEMENTS(tags) && report.consonants->len; i++) {
        if (has_script_tag(font, tags[i])) {
            report.tags[report.tag_count].tag = tags[i];
            check_read_forms(&report, &report.tags[report.tag_count++]);
        }
    }
    if (report.tag_count || report.consonants->len >= FEWEST_CONSONANTS) {
        check_find_faults(&report);
        g_array_append_val(reports, report);
    } else {
        clear_report(&report);
    }
}

static unsigned count_findings(const GArray *reports, gboolean errors)
{
    unsigned count = 0;
    for (unsigned i = 0; i < reports->len; i++) {
        const GArray *findings = g_array_index(reports, ScriptReport, i).findings;
        for (unsigned j = 0; j < findings->len; j++)
            count += g_array_index(findings, Finding, j).error == errors;
    }
    return count;
}

static const char *severity_of(const Finding *finding)
{
    return finding->error ? "error" : "warning";
}

static void print_script(const ScriptReport *report, FILE *file)
{
    put(file, "%s\n", report->script->name);
    for (const TagReport *tag = report->tags; tag < report->tags + report->tag_count; tag++) {
        g_autofree char *name = tag_name(tag->tag);
        put(file, "  tag %s\n", name);
        for (Form form = 0; form < FORM_COUNT; form++)
            if (tag->consonants[form]->len)
                put(file, "    %-10s (%s)  %s\n", forms[form].name, forms[form].feature,
                    tag->consonants[form]->str);
    }
    for (unsigned i = 0; i < report->findings->len; i++) {
        const Finding *finding = &g_array_index(report->findings, Finding, i);
        g_autofree char *points = code_points_of(finding->example);
        put(file, "  %s [%s]: %s\n    example: %s (%s)\n    remedy: %s\n", severity_of(finding),
            finding->kind, finding->message, finding->example, points, finding->remedy);
    }
    put(file, "\n");
}

static void add_tag(const TagReport *tag, JsonBuilder *json)
{
    json_builder_begin_object(json);
    json_take_string(json, "tag", tag_name(tag->tag));
    json_builder_set_member_name(json, "forms");
    json_builder_begin_object(json);
    for (Form form = 0; form < FORM_COUNT; form++) {
        g_auto(GStrv) letters = g_strsplit(tag->consonants[form]->str, " ", -1);
        json_begin_array(json, forms[form].name);
        for (char **letter = letters; *letter; letter++)
            json_add_string(json, NULL, *letter);
        json_builder_end_array(json);
    }
    json_builder_end_object(json);
    json_builder_end_object(json);
}

static void add_script(const ScriptReport *report, JsonBuilder *json)
{
    json_builder_begin_object(json);
    json_take_string(json, "script", tag_name(report->script->code));
    json_begin_array(json, "tags");
    for (unsigned i = 0; i < report->tag_count; i++)
        add_tag(&report->tags[i], json);
    json_builder_end_array(json);
    json_begin_array(json, "findings");
    for (unsigned i = 0; i < report->findings->len; i++) {
        const Finding *finding = &g_array_index(report->findings, Finding, i);
        json_builder_begin_object(json);
        json_add_string(json, "severity", severity_of(finding));
        json_add_string(json, "kind", finding->kind);
        json_add_string(json, "message", finding->message);
        json_add_string(json, "example", finding->example);
        json_take_string(json, "code_points", code_points_of(finding->example));
        json_add_string(json, "remedy", finding->remedy);
        json_builder_end_object(json);
    }
    json_builder_end_array(json);
    json_builder_end_object(json);
}

static void print_json(const Font *font, const GArray *reports, FILE *file)
{
    g_autoptr(JsonBuilder) json = json_builder_new();
    json_builder_begin_object(json);
    json_add_string(json, "font", font->path);
    json_add_number(json, "errors", count_findings(reports, TRUE));
    json_add_number(json, "warnings", count_findings(reports, FALSE));
    json_begin_array(json, "scripts");
    for (unsigned i = 0; i < reports->len; i++)
        add_script(&g_array_index(reports, ScriptReport, i), json);
    json_builder_end_array(json);
    json_builder_end_object(json);
    json_put(file, json);
    put(file, "\n");
}

static void print_text(const Font *font, const GArray *reports, FILE *file)
{
    g_autofree char *path = printable(font->path);
    for (unsigned i = 0; i < reports->len; i++)
        print_script(&g_array_index(reports, ScriptReport, i), file);
    if (reports->len)
        put(file, "%s: errors: %u, warnings: %u\n", path, count_findings(reports, TRUE),
            count_findings(reports, FALSE));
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
    const Font *font = font_source_get(source, "", 0);
    g_autoptr(GArray) reports = g_array_new(FALSE, FALSE, sizeof(ScriptReport));
    g_array_set_clear_func(reports, clear_report);
    for (unsigned i = 0; i < SCRIPT_COUNT; i++)
        check_script(font->hb, &scripts[i], reports);

    FILE *file = output_open(options.output_file);
    (options.json ? print_json : print_text)(font, reports, file);
    output_close(file);
    return count_findings(reports, TRUE) ? STATUS_FOUND : STATUS_FINE;
}
