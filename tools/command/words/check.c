/* A font check in words. */
#include "jobs/check/font-check.h"
#include "words.h"

enum {
    MOST_NEW_NAMED = 20
};

static void write_tag(const ai_json *tag, ai_text *out)
{
    ai_append(out, "  tag %s\n", ai_get_string(tag, "tag"));
    AI_FOR_EACH (form, ai_get(tag, "forms")) {
        if (!form->count)
            continue;
        ai_append(out, "    %-10s (%s) ", form->key, ai_feature_of_form(form->key));
        AI_FOR_EACH (letter, form)
            ai_append(out, " %s", letter->string);
        ai_append(out, "\n");
    }
}

static void write_news(const ai_json *news, ai_text *out)
{
    unsigned count = 0;
    ai_append(out, "    not in the baseline:");
    AI_FOR_EACH (text, news)
        if (count++ < MOST_NEW_NAMED)
            ai_append(out, " %s", text->string);
    if (count > MOST_NEW_NAMED)
        ai_append(out, " and %u more", count - MOST_NEW_NAMED);
    ai_append(out, "\n");
}

static void write_misspellings(const ai_json *evidence, ai_text *out)
{
    unsigned count = 0;
    AI_FOR_EACH (item, evidence) {
        const char *right = ai_get_string(item, "spelling");
        const char *file = ai_get_string(item, "file");
        if (ai_get(item, "word") && count++ < MOST_NEW_NAMED)
            ai_append(out, "    %s\n",
                      ai_printable(out->pool,
                                   ai_format(out->pool, "%s%sline %ld: %s%s%s", file ? file : "",
                                             file ? ", " : "", ai_get_number(item, "line"),
                                             ai_get_string(item, "word"),
                                             right ? " should be " : "", right ? right : "")));
    }
    if (count > MOST_NEW_NAMED)
        ai_append(out, "    and %u more words, which the JSON lists\n", count - MOST_NEW_NAMED);
}

static bool is_known(const ai_json *finding)
{
    return ai_get(finding, "new") && !ai_first(ai_get(finding, "new"));
}

static void write_consequence(const ai_json *finding, ai_text *out)
{
    ai_append(out, "    %sso too [%s]: %s\n", is_known(finding) ? "known: " : "",
              ai_get_string(finding, "kind"),
              ai_printable(out->pool, ai_get_string(finding, "message")));
    if (ai_first(ai_get(finding, "new")))
        write_news(ai_get(finding, "new"), out);
}

/* The group's first finding speaks for it, and the others follow from the same cause. */
static void write_group(const ai_json *group, const ai_json *findings, ai_text *out)
{
    const ai_json *members = ai_get(group, "findings");
    const ai_json *lead = ai_at(findings, (unsigned)members->first->number);
    bool known = true;
    AI_FOR_EACH (member, members)
        known &= is_known(ai_at(findings, (unsigned)member->number));
    ai_append(out, "  %s%s [%s]: %s\n", known ? "known " : "", ai_get_string(group, "severity"),
              ai_get_string(lead, "kind"), ai_printable(out->pool, ai_get_string(lead, "message")));
    if (known)
        return;
    if (ai_get_string(lead, "where"))
        ai_append(out, "    where: %s\n", ai_get_string(lead, "where"));
    if (ai_first(ai_get(lead, "new")))
        write_news(ai_get(lead, "new"), out);
    for (const ai_json *member = members->first->next; member; member = member->next)
        write_consequence(ai_at(findings, (unsigned)member->number), out);
    write_misspellings(ai_get(lead, "evidence"), out);
    ai_append(out, "    example: %s (%s)\n", ai_get_string(lead, "example"),
              ai_get_string(lead, "code_points"));
    if (ai_get_string(group, "cause"))
        ai_append(out, "    cause: %s\n", ai_get_string(group, "cause"));
    ai_append(out, "    remedy: %s\n", ai_get_string(group, "remedy"));
    if (ai_get_number(group, "repairable"))
        ai_append(out, "    repair: 'akshara mend' has a repair to try, and keeps it only if it "
                       "does no harm\n");
}

static void write_total(const ai_json *report, const char *name, ai_text *out)
{
    ai_append(out, "%s: errors: %ld, warnings: %ld", name, ai_get_number(report, "errors"),
              ai_get_number(report, "warnings"));
    if (ai_get_number(report, "in_baseline"))
        ai_append(out, "; new errors: %ld, new warnings: %ld", ai_get_number(report, "new_errors"),
                  ai_get_number(report, "new_warnings"));
    else if (ai_get(report, "in_baseline"))
        ai_append(out, "; all are new, since the baseline does not have this font");
    ai_append(out, "\n");
}

static void write_report(const ai_json *report, bool own_text, ai_text *out)
{
    const char *name = ai_printable(out->pool, ai_get_string(report, "font"));
    if (ai_get_number(report, "face_index"))
        name = ai_format(out->pool, "%s, face %ld", name, ai_get_number(report, "face_index"));
    AI_FOR_EACH (script, ai_get(report, "scripts")) {
        ai_append(out, "%s\n", ai_get_string(script, "name"));
        AI_FOR_EACH (tag, ai_get(script, "tags"))
            write_tag(tag, out);
        if (ai_get_string(script, "tried"))
            ai_append(out, "  also tried: %s\n", ai_get_string(script, "tried"));
        AI_FOR_EACH (group, ai_get(script, "root_causes"))
            write_group(group, ai_get(script, "findings"), out);
        ai_append(out, "\n");
    }
    if (ai_first(ai_get(report, "scripts")) || own_text)
        write_total(report, name, out);
    else
        ai_append(out, "%s: %s\n", name, ai_get_string(report, "unchecked"));
}

const char *check_in_words(const ai_json *summary, bool own_text)
{
    ai_text text = {.pool = summary->pool};
    for (const ai_json *report = ai_first_check(summary); report; report = report->next) {
        write_report(report, own_text, &text);
        ai_append(&text, "%s", report->next ? "\n" : "");
    }
    return ai_string(&text);
}
