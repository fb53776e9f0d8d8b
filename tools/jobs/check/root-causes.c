/* Groups a script's findings by what causes them, so that one fault is one entry with one remedy.
 */
#include "check.h"

#include <string.h>

static bool is_lost_form(const ai_finding *finding)
{
    return finding->kind >= AI_NO_REPH && finding->kind <= AI_VISIBLE_HALANT;
}

/* The root of a drawn-alike finding only separates it from others of its kind. */
static const char *root_of(const ai_finding *finding)
{
    return finding->kind == AI_DRAWN_ALIKE ? NULL : finding->cases.first.root;
}

static bool has_one_of(const char *text, const ai_json *parts)
{
    AI_FOR_EACH (part, parts)
        if (strncmp(text, part->string, strlen(part->string)) == 0)
            return true;
    return false;
}

/* Where a form is lost, its marks miss their anchors and its syllable runs into the next. So a
 * finding follows from that if its commonest case has the lost form, and most of the others do. */
static bool follows_from(const ai_finding *finding, const ai_finding *cause)
{
    if (cause->kind == AI_NO_ANCHORS)
        return finding->kind == AI_UNATTACHED_MARK &&
               finding->place.language == cause->place.language;
    /* Under a language, only what the default one does not clip is reported. */
    if (finding->kind == AI_CLIPPED)
        return finding->place.language && finding->place.language == cause->place.language &&
               is_lost_form(cause);
    if (!is_lost_form(cause) || (is_lost_form(finding) && finding->kind <= cause->kind) ||
        finding->kind < AI_NO_REPH || finding->kind > AI_COLLISION ||
        finding->place.language != cause->place.language ||
        finding->place.instance != cause->place.instance)
        return false;
    unsigned count = 0;
    AI_FOR_EACH (text, finding->cases.texts)
        count += has_one_of(text->string, cause->cases.texts);
    return has_one_of(finding->cases.texts->first->string, cause->cases.texts) &&
           3 * count >= 2 * finding->cases.texts->count;
}

/* The first finding with the same root, or one that this follows from, or itself. */
static const ai_finding *parent_of(const ai_check *check, const ai_finding *finding)
{
    const char *root = root_of(finding);
    for (const ai_finding *other = check->findings; other; other = other->next)
        if (root ? root_of(other) && strcmp(root, root_of(other)) == 0
                 : other != finding && follows_from(finding, other))
            return other;
    return finding;
}

/* The finding whose cause and remedy hold for this one. A lost form follows only from one of an
 * earlier kind, so the search ends. */
static const ai_finding *lead_of(const ai_check *check, const ai_finding *finding)
{
    const ai_finding *parent = parent_of(check, finding);
    while (parent != finding) {
        finding = parent;
        parent = parent_of(check, finding);
    }
    return finding;
}

static ai_json *reported(const ai_check *check, const ai_json *findings, const ai_finding *finding,
                         unsigned *index)
{
    *index = 0;
    for (const ai_finding *each = check->findings; each != finding; each = each->next)
        ++*index;
    return ai_at(findings, *index);
}

/* The findings are ranked, so the group is as severe as the first that joins it. */
static void start_group(ai_json *groups, ai_json *lead, const char *root,
                        const ai_json *first_member)
{
    ai_add_number(lead, "root_cause", groups->count);
    ai_json *group = ai_add_object(groups, NULL);
    ai_add_string(group, "severity", ai_get_string(first_member, "severity"));
    ai_add_string(group, "cause", root ? root : ai_get_string(lead, "cause"));
    ai_add_string(group, "remedy", ai_get_string(lead, "remedy"));
    ai_add_boolean(group, "repairable", ai_get_number(lead, "repairable"));
    ai_add_string(group, "repair", ai_get_string(lead, "repair"));
    ai_add_array(group, "findings");
}

void ai_report_root_causes(const ai_check *check, ai_json *report)
{
    const ai_json *findings = ai_get(report, "findings");
    ai_json *groups = ai_add_array(report, "root_causes");
    for (const ai_finding *finding = check->findings; finding && !check->pool->failure;
         finding = finding->next) {
        const ai_finding *cause = lead_of(check, finding);
        unsigned indices[2];
        ai_json *lead = reported(check, findings, cause, &indices[0]);
        ai_json *own = reported(check, findings, finding, &indices[1]);
        const bool starts = !ai_get(lead, "root_cause");
        if (starts)
            start_group(groups, lead, root_of(cause), own);
        const long number = ai_get_number(lead, "root_cause");
        ai_json *members = ai_get(ai_at(groups, (unsigned)number), "findings");
        if (starts)
            ai_add_number(members, NULL, indices[0]);
        if (own == lead || check->pool->failure)
            continue;
        ai_add_number(members, NULL, indices[1]);
        ai_add_number(own, "root_cause", (double)number);
        ai_get(own, "remedy")->string = ai_get_string(lead, "remedy");
        ai_get(own, "repair")->type = ai_get(lead, "repair")->type;
        ai_get(own, "repair")->string = ai_get_string(lead, "repair");
        ai_get(own, "repairable")->number = ai_get(lead, "repairable")->number;
    }
}
