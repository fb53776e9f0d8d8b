/* Collects findings, ranks them, and puts them into the report. */
#include "check.h"

#include <stdlib.h>
#include <string.h>

const char *const ai_finding_kinds[] = {"no-script-tag",
                                        "missing-halant",
                                        "missing-matra-part",
                                        "missing-dotted-circle",
                                        "missing-glyph",
                                        "no-reph",
                                        "wrong-order",
                                        "unmade-form",
                                        "visible-halant",
                                        "unjoined-vowel",
                                        "unattached-mark",
                                        "no-anchors",
                                        "overlap",
                                        "dotted-circle",
                                        "tags-differ",
                                        "windows-differs",
                                        NULL};

void ai_note_case(ai_cases *cases, const ai_probe *probe)
{
    if (cases->last == probe)
        return;
    if (cases->count < AI_COUNT(cases->examples))
        cases->examples[cases->count] = probe->text;
    cases->count++;
    cases->last = probe;
    /* As if a word's syllables were drawn at random. */
    cases->share += (probe->share < 1 ? probe->share : 1) * (1 - cases->share);
}

ai_cases ai_one_case(const char *example, double share)
{
    return (ai_cases){.count = 1, .share = share, .examples = {example}};
}

void ai_add_finding(ai_check *check, ai_finding finding)
{
    for (const char *const *kind = check->options->ignored; kind && *kind; kind++)
        if (strcmp(*kind, finding.kind) == 0)
            return;
    if (finding.cases.count && check->finding_count < AI_COUNT(check->findings))
        check->findings[check->finding_count++] = finding;
}

const char *ai_with_extent(const ai_check *check, const char *what, const ai_cases *cases)
{
    ai_text text = {.pool = check->pool};
    const double percent = cases->share * 100;
    if (percent < 0.01)
        ai_append(&text, "%s, in under 0.01%% of words:", what);
    else
        ai_append(&text, "%s, in %.*f%% of words:", what, (percent < 10) + (percent < 1), percent);
    for (unsigned i = 0; i < cases->count && i < AI_COUNT(cases->examples); i++)
        ai_append(&text, " %s", cases->examples[i]);
    ai_append(&text, "%s", cases->count > AI_COUNT(cases->examples) ? " …" : "");
    return ai_string(&text);
}

static int by_weight(const void *first, const void *second)
{
    const ai_finding *a = first;
    const ai_finding *b = second;
    if (a->error != b->error)
        return a->error ? -1 : 1;
    if (a->cases.share != b->cases.share)
        return a->cases.share > b->cases.share ? -1 : 1;
    return strcmp(a->message, b->message);
}

void ai_report_findings(ai_check *check, ai_json *findings)
{
    qsort(check->findings, check->finding_count, sizeof(ai_finding), by_weight);
    for (const ai_finding *f = check->findings; f < check->findings + check->finding_count; f++) {
        ai_json *item = ai_add_object(findings, NULL);
        ai_add_string(item, "severity", f->error ? "error" : "warning");
        ai_add_string(item, "kind", f->kind);
        ai_add_string(item, "message", f->message);
        ai_add_string(item, "example", f->cases.examples[0]);
        ai_add_string(item, "code_points", ai_code_points(check->pool, f->cases.examples[0]));
        ai_add_string(item, "remedy", f->cases.first.remedy ? f->cases.first.remedy : f->remedy);
        ai_add_string(item, "cause", f->cases.first.cause);
        ai_add_number(item, "share", (double)(long)(f->cases.share * 1e6 + 0.5) / 1e6);
        ai_json *examples = ai_add_array(item, "examples");
        for (unsigned i = 0; i < f->cases.count && i < AI_COUNT(f->cases.examples); i++)
            ai_add_string(examples, NULL, f->cases.examples[i]);
    }
}
