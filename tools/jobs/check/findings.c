/* Collects findings, ranks them, and puts them into the report. */
#include "check.h"

#include <string.h>

enum {
    MOST_EXAMPLES = 8,
    MOST_PLACES_NAMED = 3
};

/* Of words. mend changes no font for a warning that touches fewer. */
static const double worth_repairing = 0.002;

static const char *const kind_names[AI_KIND_COUNT] = {
    [AI_NO_SCRIPT_TAG] = "no-script-tag",
    [AI_NO_CHARACTERS] = "no-characters",
    [AI_MISSING_HALANT] = "missing-halant",
    [AI_MISSING_MATRA_PART] = "missing-matra-part",
    [AI_MISSING_DOTTED_CIRCLE] = "missing-dotted-circle",
    [AI_MISSING_GLYPH] = "missing-glyph",
    [AI_NO_REPH] = "no-reph",
    [AI_NO_LIGATURE] = "no-ligature",
    [AI_WRONG_ORDER] = "wrong-order",
    [AI_UNMADE_FORM] = "unmade-form",
    [AI_VISIBLE_HALANT] = "visible-halant",
    [AI_UNJOINED_VOWEL] = "unjoined-vowel",
    [AI_UNATTACHED_MARK] = "unattached-mark",
    [AI_NO_ANCHORS] = "no-anchors",
    [AI_MISPLACED_MARK] = "misplaced-mark",
    [AI_FLOATING_MARK] = "floating-mark",
    [AI_SHORT_I_SIGN] = "short-i-sign",
    [AI_OVERLAP] = "overlap",
    [AI_COLLISION] = "collision",
    [AI_CLIPPED] = "clipped",
    [AI_DOTTED_CIRCLE] = "dotted-circle",
    [AI_TAGS_DIFFER] = "tags-differ",
    [AI_WINDOWS_DIFFERS] = "windows-differs",
    [AI_WRONG_SIDE] = "wrong-side",
    [AI_DRAWN_ALIKE] = "drawn-alike",
    [AI_LOOKALIKE] = "lookalike",
    [AI_UNREACHED_GLYPH] = "unreached-glyph",
    [AI_MISSPELT] = "misspelt",
    [AI_MISSING_JOINER] = "missing-joiner",
};

ai_kind ai_kind_named(const char *name)
{
    ai_kind kind = 0;
    while (kind < AI_KIND_COUNT && strcmp(kind_names[kind], name) != 0)
        kind++;
    return kind;
}

void ai_require_kinds(ai_pool *pool, const char *const *kinds)
{
    ai_text all = {.pool = pool};
    for (ai_kind kind = 0; kind < AI_KIND_COUNT; kind++)
        ai_append(&all, "%s%s", kind ? ", " : "", kind_names[kind]);
    for (; kinds && *kinds; kinds++)
        ai_require(pool, ai_kind_named(*kinds) < AI_KIND_COUNT,
                   ai_format(pool, "there is no kind of finding '%s'; there are %s", *kinds,
                             ai_string(&all)));
}

/* As if a word's syllables were drawn at random. */
static double with_share(double total, double share)
{
    return total + (share < 1 ? share : 1) * (1 - total);
}

static void note_glyphs(const ai_check *check, ai_cases *cases, const ai_diagnosis *why)
{
    for (size_t i = 0; i < AI_COUNT(why->at_fault); i++) {
        bool known = !why->at_fault[i];
        AI_FOR_EACH (glyph, cases->at_fault)
            known |= glyph->number == why->at_fault[i];
        if (!known)
            ai_add_number(cases->at_fault, NULL, why->at_fault[i]);
    }
    const char *name =
        why->to_change ? ai_glyph_name(check->pool, check->font, why->to_change) : NULL;
    if (name && cases->first.to_change && !ai_has_string(cases->to_change, name))
        ai_add_string(cases->to_change, NULL, name);
}

void ai_note_case(const ai_check *check, ai_cases *cases, const ai_probe *probe, ai_diagnosis why)
{
    if (cases->last == probe)
        return;
    if (!cases->texts) {
        cases->texts = ai_json_new(check->pool, AI_ARRAY);
        cases->at_fault = ai_json_new(check->pool, AI_ARRAY);
        cases->to_change = ai_json_new(check->pool, AI_ARRAY);
        cases->twins = ai_json_new(check->pool, AI_ARRAY);
        cases->evidence = ai_json_new(check->pool, AI_ARRAY);
        cases->first = why;
    }
    note_glyphs(check, cases, &why);
    if (why.evidence) {
        ai_add_string(why.evidence, "text", probe->text);
        ai_add(cases->evidence, NULL, why.evidence);
    }
    ai_json *pair = why.twin ? ai_add_array(cases->twins, NULL) : NULL;
    ai_add_string(pair, NULL, probe->text);
    ai_add_string(pair, NULL, why.twin);
    ai_add_string(cases->texts, NULL, probe->text);
    cases->last = probe;
    cases->share = with_share(cases->share, probe->share);
    cases->glaring_share = with_share(cases->glaring_share, why.glaring ? probe->share : 0);
}

void ai_look_closer(ai_examiner *examiner, ai_cases *cases)
{
    if (!ai_first(cases->texts))
        return;
    const char *text = cases->texts->first->string;
    const ai_examined example = ai_examine(examiner, text, strlen(text));
    ai_add_unreached(examiner, &example.drawing, &cases->first);
    /* What Akshara corrects while it shapes, mend can write into the font. */
    if (!cases->first.repair && (example.symptoms.count || cases->first.wrong_order) &&
        ai_find_correction(examiner, &example).kind)
        cases->first.repair = examiner->settings.properties.language ? "language" : "model";
}

ai_cases ai_one_case(const ai_check *check, const char *example, double share)
{
    ai_cases cases = {ai_json_new(check->pool, AI_ARRAY), .share = share};
    ai_add_string(cases.texts, NULL, example);
    return cases;
}

static bool weighs_more(const ai_finding *a, const ai_finding *b)
{
    if (a->error != b->error)
        return a->error;
    return a->cases.share > b->cases.share;
}

/* One kind at several instances is one finding, and so is one fault that several languages share.
 */
static bool belong_together(const ai_finding *a, const ai_finding *b)
{
    if (a->kind != b->kind || !a->place.instance != !b->place.instance ||
        (a->kind == AI_DRAWN_ALIKE && a->place.language == b->place.language))
        return false;
    return a->place.instance ||
           (a->place.language && b->place.language &&
            a->cases.texts->count == b->cases.texts->count && a->cases.share == b->cases.share);
}

void ai_add_finding(ai_check *check, ai_finding finding)
{
    for (const char *const *kind = check->options->ignored; kind && *kind; kind++)
        if (ai_kind_named(*kind) == finding.kind)
            return;
    ai_finding *added =
        ai_first(finding.cases.texts) ? ai_allocate(check->pool, 1, sizeof *added) : NULL;
    if (!added)
        return;
    *added = finding;
    added->place = check->place;
    ai_finding **at = &check->findings;
    while (*at && !belong_together(*at, added))
        at = &(*at)->next;
    ai_finding *group = *at;
    *at = group ? group->next : NULL;
    for (at = &group; *at && !weighs_more(added, *at);)
        at = &(*at)->elsewhere;
    added->elsewhere = *at;
    *at = added;
    for (at = &check->findings; *at && !weighs_more(group, *at);)
        at = &(*at)->next;
    group->next = *at;
    *at = group;
}

bool ai_has_alike_part(const ai_check *check, const char *text)
{
    for (const ai_finding *finding = check->findings; finding; finding = finding->next)
        AI_FOR_EACH (pair, finding->kind == AI_DRAWN_ALIKE ? finding->cases.twins : NULL)
            AI_FOR_EACH (each, finding->place.language ? NULL : pair)
                if (strlen(each->string) > 3 && strstr(text, each->string))
                    return true;
    return false;
}

static const char *describe_place(ai_pool *pool, ai_place place)
{
    return ai_format(pool, "%s%s%s%s%s", place.language ? "under " : "",
                     place.language ? ai_describe_language(pool, place.language) : "",
                     place.language && place.instance ? " " : "", place.instance ? "at " : "",
                     place.instance ? ai_describe_instance(pool, place.instance) : "");
}

/* NULL for a fault of the font as it was given. */
static const char *describe_places(ai_pool *pool, const ai_finding *finding)
{
    if (!finding->place.language && !finding->place.instance)
        return NULL;
    ai_text text = {.pool = pool};
    unsigned count = 0;
    for (; finding; finding = finding->elsewhere)
        if (count++ < MOST_PLACES_NAMED)
            ai_append(&text, "%s%s", text.length ? "; " : "", describe_place(pool, finding->place));
    if (count > MOST_PLACES_NAMED)
        ai_append(&text, "; and in %u more", count - MOST_PLACES_NAMED);
    return ai_string(&text);
}

/* "…, in 0.6% of words: a b c …" */
static const char *with_extent(const ai_finding *finding, const ai_json *examples)
{
    ai_text text = {.pool = examples->pool};
    const double percent = finding->cases.share * 100;
    if (percent < 0.01)
        ai_append(&text, "%s, in under 0.01%% of words:", finding->what);
    else
        ai_append(&text, "%s, in %.*f%% of words:", finding->what, (percent < 10) + (percent < 1),
                  percent);
    AI_FOR_EACH (example, examples)
        ai_append(&text, " %s", example->string);
    ai_append(&text, "%s", finding->cases.texts->count > examples->count ? " …" : "");
    return ai_string(&text);
}

static void add_places(ai_json *item, const ai_finding *finding)
{
    ai_json *all = ai_add_array(item, "syllables");
    ai_json *places = ai_add_array(item, "places");
    for (const ai_finding *each = finding; each; each = each->elsewhere) {
        const ai_place place = each->place;
        ai_json *object = ai_add_object(places, NULL);
        ai_add_string(object, "language",
                      place.language ? hb_language_to_string(ai_language_of(place.language))
                                     : NULL);
        ai_add_string(object, "variations", place.instance ? place.instance->variations : NULL);
        ai_add_string(object, "instance", place.instance ? place.instance->name : NULL);
        ai_add_alias(object, "syllables", each->cases.texts);
        AI_FOR_EACH (text, each->cases.texts)
            if (each == finding || !ai_has_string(all, text->string))
                ai_add_string(all, NULL, text->string);
    }
}

static const char *whole_remedy(ai_pool *pool, const ai_finding *finding)
{
    const ai_cases *cases = &finding->cases;
    ai_text text = {.pool = pool};
    ai_append(&text, "%s", cases->first.remedy ? cases->first.remedy : finding->remedy);
    const ai_json *first =
        cases->first.root && cases->first.repair ? NULL : ai_first(cases->to_change);
    for (const ai_json *name = first ? first->next : NULL; name; name = name->next)
        ai_append(&text, "%s%s%s", name == first->next ? " These glyphs need the same: " : ", ",
                  name->string, name->next ? "" : ".");
    ai_append(&text, "%s", cases->first.hint ? cases->first.hint : "");
    return ai_string(&text);
}

/* mend takes a font as it ships, where a fault that the caller's features cause is not there. */
static const char *repair_for(const ai_check *check, const ai_finding *finding)
{
    const bool matters = finding->error || finding->cases.share >= worth_repairing;
    return matters && !check->options->settings.feature_count ? finding->cases.first.repair : NULL;
}

void ai_report_findings(ai_check *check, ai_json *findings)
{
    for (const ai_finding *f = check->findings; f; f = f->next) {
        ai_json *examples = ai_json_new(check->pool, AI_ARRAY);
        if (!examples)
            return;
        const char *example = f->cases.texts->first->string;
        for (const ai_json *text = f->cases.texts->first; text && examples->count < MOST_EXAMPLES;
             text = text->next)
            ai_add_string(examples, NULL, text->string);
        ai_json *item = ai_add_object(findings, NULL);
        ai_add_string(item, "severity", f->error ? "error" : "warning");
        ai_add_string(item, "kind", kind_names[f->kind]);
        ai_add_string(item, "message", f->without_extent ? f->what : with_extent(f, examples));
        ai_add_string(item, "where", describe_places(check->pool, f));
        ai_add_string(item, "tag",
                      f->cases.first.tag ? ai_tag_name(check->pool, f->cases.first.tag) : NULL);
        ai_add_string(item, "example", example);
        ai_add_string(item, "code_points", ai_code_points(check->pool, example));
        ai_add_string(item, "remedy", whole_remedy(check->pool, f));
        ai_add_string(item, "cause", f->cases.first.cause);
        ai_add_number(item, "share", (double)(long)(f->cases.share * 1e6 + 0.5) / 1e6);
        ai_add(item, "examples", examples);
        add_places(item, f);
        const char *repair = repair_for(check, f);
        ai_add_boolean(item, "repairable", repair != NULL);
        ai_add_string(item, "repair", repair);
        if (ai_first(f->cases.evidence))
            ai_add(item, "evidence", f->cases.evidence);
        ai_add(item, "glyph_ids",
               f->cases.at_fault ? f->cases.at_fault : ai_json_new(check->pool, AI_ARRAY));
        if (ai_first(f->cases.twins))
            ai_add(item, "alike", f->cases.twins);
    }
}
