/* The command's work, with the same JSON for its results. */
#include "request.h"

#include "jobs/check/font-check.h"
#include "jobs/explain/explanation.h"

#include <string.h>

enum {
    LINES_BETWEEN_PROGRESS = 512
};

ai_json *answer_shape(Request *request)
{
    hb_font_t *font = request->fonts[0].hb;
    const hb_script_t forced = request->settings.properties.script;
    const ai_settings settings = request_settings_for(
        request, forced ? forced : ai_main_script(request->text, request->length));
    const char *shapers[] = {request_shaper(request, "shaper", "akshara"), NULL};
    hb_buffer_t *buffer = hb_buffer_create();
    ai_fill(&settings, buffer, request->text, request->length, forced);
    ai_shape(request->pool, &settings, font, buffer, shapers);
    const char *text = ai_serialize(
        request->pool, buffer, font, HB_BUFFER_SERIALIZE_FORMAT_JSON,
        ai_get_number(request->json, "flags") ? HB_BUFFER_SERIALIZE_FLAG_GLYPH_FLAGS : 0);
    hb_buffer_destroy(buffer);
    return *text ? ai_json_read(request->pool, text, strlen(text))
                 : ai_json_new(request->pool, AI_ARRAY);
}

ai_json *answer_syllables(Request *request)
{
    akshara_syllable_t *found = ai_allocate(request->pool, request->length + 1, sizeof *found);
    const int count =
        found ? akshara_find_syllables_utf8(request->fonts[0].hb, request->text,
                                            (int)request->length, found, request->length)
              : -1;
    ai_require(request->pool, count >= 0, ai_out_of_memory);
    ai_json *list = ai_json_new(request->pool, AI_ARRAY);
    for (int i = 0; i < count; i++) {
        ai_json *syllable = ai_add_object(list, NULL);
        ai_add_string(syllable, "text",
                      ai_copy(request->pool, request->text + found[i].start, found[i].length));
        ai_add_string(syllable, "type", akshara_syllable_type_to_string(found[i].type));
    }
    return list;
}

ai_json *answer_explain(Request *request)
{
    ai_question question = {.font = &request->fonts[0],
                            .shaper = request_shaper(request, "shaper", "akshara")};
    ai_require(request->pool, akshara_shaper_get_rules(question.shaper),
               "ot gives no reasons; akshara_stock explains the result of stock HarfBuzz");
    ai_json *result = ai_json_new(request->pool, AI_OBJECT);
    ai_json *runs = ai_add_array(result, "runs");
    hb_buffer_t *buffer = hb_buffer_create();
    const char *line = NULL;
    for (size_t length = 0; request_next_line(request, &line, &length);) {
        question.line++;
        for (question.run = (ai_run){0};
             ai_next_run(line, length, request->settings.properties.script, &question.run);) {
            const ai_settings settings = request_settings_for(request, question.run.script);
            question.settings = &settings;
            ai_json *run = ai_explain(request->pool, &question, buffer);
            ai_add(runs, NULL, run);
            if (request->gallery)
                ai_illustrate_run(request->gallery, run, question.font);
        }
    }
    hb_buffer_destroy(buffer);
    return result;
}

typedef struct {
    ai_groups groups;
    const char *source;
    unsigned long line;
    bool line_differs;
} Comparison;

static void keep_part(const ai_subject *part, void *data)
{
    Comparison *comparison = data;
    comparison->line_differs = true;
    ai_groups_add(&comparison->groups, part, comparison->source, comparison->line);
}

static void compare_line(const Request *request, const ai_comparer *comparer, const char *line,
                         size_t length, Comparison *comparison)
{
    ai_subject subject = {
        .fonts = {&request->fonts[0], &request->fonts[request->fonts[1].hb != NULL]}};
    bool compared = false;
    comparison->line++;
    comparison->line_differs = false;
    while (ai_next_run(line, length, request->settings.properties.script, &subject.run)) {
        for (unsigned side = 0; side < 2; side++)
            ai_coverage_note(&comparison->groups.coverage, subject.fonts[side], subject.run.text,
                             subject.run.length);
        if (!ai_has_two_sides(comparer->sides, &subject))
            continue;
        compared = true;
        if (ai_differs(comparer, &subject))
            ai_shrink(comparer, &subject, keep_part, comparison);
    }
    comparison->groups.lines += compared;
    comparison->groups.differing_lines += comparison->line_differs;
}

static ai_sides choose_sides(const Request *request, const ai_settings *settings)
{
    const bool models = ai_get_number(request->json, "models");
    ai_require(request->pool, !request->fonts[1].hb || !models,
               "compare either two fonts or two models, not both");
    const char *usual = ai_get_number(request->json, "appearance") ? "akshara_stock" : "akshara";
    return ai_sides_for(request->pool, settings,
                        (const char *[]){request_shaper(request, "shaper", usual),
                                         request_shaper(request, "otherShaper", "ot")},
                        (const char *[]){request->fonts[0].name, request->fonts[1].name}, models);
}

static bool has_variations(const Request *request)
{
    return ai_first(ai_get(request->json, "variations"));
}

static ai_json *compare_appearance(const Request *request, const ai_sides *sides,
                                   const ai_json *tolerance)
{
    ai_appearance appearance = {.pool = request->pool,
                                .sides = sides,
                                .fonts = {&request->fonts[0], &request->fonts[1]},
                                .tolerance = tolerance ? tolerance->number : AI_USUAL_TOLERANCE,
                                .one_instance = has_variations(request),
                                .progress = report_progress};
    if (!ai_require(request->pool, request->fonts[1].hb,
                    "appearance compares two fonts; give the other one") ||
        !ai_require(request->pool, ai_is_tolerance(appearance.tolerance),
                    "the tolerance is in thousandths of an em, from 0 to 1000"))
        return NULL;
    const char *line = NULL;
    for (size_t length = 0, number = 1; request_next_line(request, &line, &length); number++)
        ai_appearance_add_line(&appearance, line, length, ai_get_string(request->json, "file"),
                               number);
    ai_json *report = ai_appearance_report(&appearance);
    if (request->gallery)
        ai_illustrate_changes(request->gallery, report, &appearance,
                              (unsigned)ai_get_number(request->json, "pictures"));
    ai_appearance_clear(&appearance);
    return report;
}

ai_json *answer_compare(Request *request)
{
    const ai_settings settings =
        ai_get_number(request->json, "models")
            ? request->settings
            : request_settings_for(request, ai_main_script(request->text, request->length));
    const ai_sides sides = choose_sides(request, &settings);
    const ai_json *tolerance = ai_get(request->json, "tolerance");
    tolerance = tolerance && tolerance->type == AI_NUMBER ? tolerance : NULL;
    if (ai_get_number(request->json, "appearance"))
        return compare_appearance(request, &sides, tolerance);
    ai_require(request->pool, !tolerance, "a tolerance belongs to a comparison of appearance");
    ai_require(request->pool, strspn(request->text, "\r\n") < request->length,
               "nothing to compare: there is no text");
    Comparison comparison = {.groups.sides = &sides,
                             .source = ai_get_string(request->json, "file")};
    ai_comparer comparer = ai_comparer_new(request->pool, &sides);
    const char *line = NULL;
    for (size_t length = 0; request_next_line(request, &line, &length);) {
        compare_line(request, &comparer, line, length, &comparison);
        if (comparison.line % LINES_BETWEEN_PROGRESS == 0)
            report_progress((double)(line - request->text) / (double)request->length);
    }
    ai_comparer_clear(&comparer);
    ai_require(request->pool, !sides.models || comparison.groups.lines,
               "nothing to compare: the font does not have both tags for any script in the text");
    ai_json *report = ai_groups_report(request->pool, &comparison.groups);
    if (request->gallery)
        ai_illustrate_groups(request->gallery, report, &comparison.groups,
                             (unsigned)ai_get_number(request->json, "pictures"));
    /* The report points into the groups. */
    report = ai_json_copy(request->pool, report);
    ai_groups_clear(&comparison.groups);
    return report;
}

ai_json *answer_check(Request *request)
{
    ai_own_text words = {0};
    const char *line = NULL;
    for (size_t length = 0; request_next_line(request, &line, &length);)
        ai_own_text_add(&words, line, length);
    ai_require(request->pool, !request->length || words.syllables.distinct,
               "the words have no Indic text to check");
    const ai_json *baseline = ai_get(request->json, "baseline");
    const ai_check_options options = {.text = request->length ? &words : NULL,
                                      .ignored = request_list(request, "ignore"),
                                      .settings = request->settings,
                                      .one_instance = has_variations(request),
                                      .baseline =
                                          baseline && baseline->type == AI_OBJECT ? baseline : NULL,
                                      .progress = report_progress};
    ai_require_kinds(request->pool, options.ignored);
    ai_require(request->pool, !options.baseline || ai_is_check_report(baseline),
               "the baseline is no report of a font check");
    ai_json *report =
        request->pool->failure ? NULL : ai_check_font(request->pool, &request->fonts[0], &options);
    if (request->gallery)
        ai_illustrate_check(request->gallery, report, &request->fonts[0], &options.settings);
    /* The report points into the words. */
    report = ai_json_copy(request->pool, report);
    ai_own_text_clear(&words);
    return report;
}
