/* What a font's report has that an earlier one did not. */
#include "check.h"
#include "support/characters.h"

#include <string.h>

/* A finding has its example twice, and the code points are ASCII, which every code page keeps. */
static const ai_json *garbled_finding(ai_pool *pool, const ai_json *report)
{
    AI_FOR_EACH (script, ai_get(report, "scripts")) {
        AI_FOR_EACH (finding, ai_get(script, "findings")) {
            const char *example = ai_get_string(finding, "example");
            const char *first = example;
            if (example && ai_get_string(finding, "code_points") &&
                ai_script_of(ai_next(&first)) !=
                    hb_script_from_string(ai_get_string(script, "script"), -1) &&
                !ai_is(finding, "code_points", ai_code_points(pool, example)))
                return finding;
        }
    }
    return NULL;
}

const char *ai_why_no_baseline(ai_pool *pool, const ai_json *report)
{
    const ai_json *scripts = ai_get(report, "scripts");
    if (!scripts || scripts->type != AI_ARRAY || !ai_get(report, "errors"))
        return "it is no report of check-font in JSON, whole, as -o report.json writes it";
    const ai_json *garbled = garbled_finding(pool, report);
    AI_FOR_EACH (each, ai_get(report, "fonts"))
        garbled = garbled ? garbled : garbled_finding(pool, each);
    return garbled ? ai_format(
                         pool,
                         "its example %s has become '%s', so it has been through a legacy code "
                         "page, as with Windows PowerShell's >; write it again with -o report.json",
                         ai_get_string(garbled, "code_points"), ai_get_string(garbled, "example"))
                   : NULL;
}

static const char *file_name_of(const ai_json *report)
{
    const char *path = ai_get_string(report, "font");
    const char *name = path ? path : "";
    for (const char *p = name; *p; p++)
        name = *p == '/' || *p == '\\' ? p + 1 : name;
    return name;
}

/* The same path is best, and then the same file name or the same name inside the font. A report on
 * one font serves for a font of any name, since builds are often named by their version. */
static const ai_json *earlier_report(const ai_json *report, const ai_json *baseline)
{
    const ai_json *best = ai_get(baseline, "fonts") ? NULL : baseline;
    int best_score = 0;
    AI_FOR_EACH (earlier, ai_get(baseline, "fonts")) {
        const char *name = ai_get_string(report, "name");
        const int score = 4 * ai_is(earlier, "font", ai_get_string(report, "font")) +
                          2 * (strcmp(file_name_of(earlier), file_name_of(report)) == 0) +
                          (*name && ai_is(earlier, "name", name));
        if (score > best_score &&
            ai_get_number(earlier, "face_index") == ai_get_number(report, "face_index")) {
            best = earlier;
            best_score = score;
        }
    }
    return best;
}

static bool covers(const ai_json *earlier, const ai_json *place, const char *key)
{
    const char *own = ai_get_string(place, key);
    return !ai_get_string(earlier, key) || (own && ai_is(earlier, key, own));
}

/* Reports of Akshara 0.2 have only examples, and no places. */
static bool finding_has(const ai_json *earlier, const ai_json *place, const char *text)
{
    const ai_json *all = ai_get(earlier, "syllables");
    if (!ai_has_string(all ? all : ai_get(earlier, "examples"), text))
        return false;
    /* One that a user has added to the whole list alone is accepted in all the finding's places. */
    bool listed = false;
    bool covered = !ai_get(earlier, "places");
    AI_FOR_EACH (known, ai_get(earlier, "places")) {
        const bool general = covers(known, place, "language") && covers(known, place, "variations");
        const bool has_it = ai_has_string(ai_get(known, "syllables"), text);
        if (general && has_it)
            return true;
        listed |= has_it;
        covered |= general;
    }
    return covered && !listed;
}

static bool is_known(const ai_json *earlier_findings, const ai_json *finding, const ai_json *place,
                     const char *text)
{
    AI_FOR_EACH (earlier, earlier_findings)
        if (ai_is(earlier, "kind", ai_get_string(finding, "kind")) &&
            finding_has(earlier, place, text))
            return true;
    return false;
}

static bool add_news(ai_json *finding, const ai_json *earlier_findings)
{
    ai_json *news = ai_add_array(finding, "new");
    AI_FOR_EACH (place, ai_get(finding, "places"))
        AI_FOR_EACH (text, ai_get(place, "syllables"))
            if (!is_known(earlier_findings, finding, place, text->string) &&
                !ai_has_string(news, text->string))
                ai_add_string(news, NULL, text->string);
    return ai_first(news);
}

void ai_hold_to_baseline(ai_json *report, const ai_json *baseline)
{
    const ai_json *earlier = earlier_report(report, baseline);
    unsigned counts[2] = {0}; /* Of warnings, and of errors. */
    AI_FOR_EACH (script, ai_get(report, "scripts")) {
        const ai_json *findings = NULL;
        AI_FOR_EACH (known, ai_get(earlier, "scripts"))
            if (ai_is(known, "script", ai_get_string(script, "script")))
                findings = ai_get(known, "findings");
        AI_FOR_EACH (finding, ai_get(script, "findings"))
            counts[ai_is(finding, "severity", "error")] += add_news(finding, findings);
    }
    ai_add_boolean(report, "in_baseline", earlier != NULL);
    ai_add_number(report, "new_errors", counts[1]);
    ai_add_number(report, "new_warnings", counts[0]);
}
