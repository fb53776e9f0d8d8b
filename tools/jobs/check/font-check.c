#include "font-check.h"

#include "check.h"
#include "fonts/language-systems.h"
#include "judge/causes/experiments.h"

#include <hb-ot.h>

/* Fonts for other scripts often have a few letters of one, as symbols. */
enum {
    FEWEST_CONSONANTS = 5,
    MOST_STRAY = 15 /* Where it has neither the script's tag nor its halant. */
};

typedef struct {
    const ai_font *font;
    ai_instances instances;
    bool covers_any;
    unsigned script_count, scripts_done; /* Of those that it covers. */
} Subject;

static void find_letters(ai_check *check)
{
    const ai_script *script = check->script;
    check->ka = ai_next_of_class(script, "consonant", 0);
    check->ra = ai_next_of_class(script, "ra", 0);
    check->halant = ai_next_of_class(script, "halant", 0);
    check->consonant_count = ai_consonants_of(script, check->font, check->consonants);
    const hb_tag_t tags[] = {ai_tags_of(script).indic2, ai_tags_of(script).old};
    for (size_t i = 0; i < AI_COUNT(tags); i++)
        if (ai_has_script_tag(check->font, tags[i]))
            check->tags[check->tag_count++] = tags[i];
}

static bool is_covered(const ai_check *check)
{
    const bool has_halant = ai_glyph_of(check->font, check->halant);
    return check->consonant_count >= (check->tag_count && has_halant   ? 1
                                      : check->tag_count || has_halant ? FEWEST_CONSONANTS
                                                                       : MOST_STRAY + 1);
}

static void collect_lookups(const ai_check *check, hb_set_t *lookups)
{
    const hb_tag_t tags[] = {check->tags[0], check->tags[1], HB_TAG_NONE};
    const hb_tag_t features[] = {HB_TAG('a', 'k', 'h', 'n'), HB_TAG('r', 'p', 'h', 'f'),
                                 HB_TAG('h', 'a', 'l', 'f'), HB_TAG('b', 'l', 'w', 'f'),
                                 HB_TAG_NONE};
    if (check->tag_count)
        hb_ot_layout_collect_lookups(hb_font_get_face(check->font), HB_OT_TAG_GSUB, tags, NULL,
                                     features, lookups);
}

static bool has_indic_features(const ai_check *check)
{
    const ai_system system = ai_system_for(check->font, check->script->code, HB_LANGUAGE_INVALID);
    hb_tag_t tags[AI_MOST_TAGS];
    for (unsigned i = ai_features_of(&system, tags); i-- > 0;)
        if (ai_is_indic_feature(ai_tag_name(check->pool, tags[i])))
            return true;
    return false;
}

/* Beside scripts that it has, a font may register their lookups under further tags, to no harm. */
static bool has_lost_its_characters(const ai_check *check, const ai_check *all,
                                    const Subject *subject)
{
    if (!check->tag_count || check->consonant_count)
        return false;
    hb_set_t *own = hb_set_create();
    hb_set_t *others = hb_set_create();
    collect_lookups(check, own);
    for (const ai_check *other = all; other < all + AI_SCRIPT_COUNT; other++)
        if (is_covered(other))
            collect_lookups(other, others);
    const bool lost = !subject->covers_any || !hb_set_is_subset(own, others);
    hb_set_destroy(own);
    hb_set_destroy(others);
    return lost;
}

static void check_place(ai_check *check)
{
    ai_examiner examiner;
    ai_examine_as_stock(check, 0, &examiner);
    ai_check_required_forms(check, &examiner);
    ai_check_syllables(check, &examiner);
    if (!check->place.instance)
        ai_check_alike(check, &examiner);
    if (!check->place.instance && !check->place.language) {
        ai_check_lookalikes(check, &examiner);
        ai_check_i_widths(check, &examiner);
    }
    ai_examiner_clear(&examiner);
}

static void check_languages(ai_check *check, const hb_tag_t *languages, unsigned count)
{
    check_place(check);
    for (check->language_number = 0; check->language_number < count; check->language_number++) {
        check->place.language = languages[check->language_number];
        check_place(check);
    }
    check->place.language = HB_TAG_NONE;
}

static const char *describe_variants(ai_pool *pool, const hb_tag_t *languages, unsigned count,
                                     unsigned instances, unsigned left_out)
{
    ai_text text = {.pool = pool};
    for (unsigned i = 0; i < count; i++)
        ai_append(&text, "%s%s", i ? ", " : "the languages ",
                  hb_language_to_string(ai_language_of(languages[i])));
    if (instances)
        ai_append(&text, "%s%u instances and ends of axes", count ? "; " : "", instances);
    if (left_out)
        ai_append(&text, "; but not %u further languages or instances", left_out);
    return text.length ? ai_string(&text) : NULL;
}

static void check_variants(ai_check *check, const Subject *subject, ai_json *report)
{
    hb_tag_t languages[AI_MOST_LANGUAGES];
    const unsigned all = check->options->settings.properties.language
                             ? 0
                             : ai_language_systems_of(check->font, check->script->code, languages);
    const unsigned count = all < AI_MOST_LANGUAGES ? all : AI_MOST_LANGUAGES;
    check->has_languages = count > 0;
    check_languages(check, languages, count);
    unsigned tried = 0;
    for (unsigned i = 0; i < subject->instances.count && !check->pool->failure; i++) {
        if (subject->instances.items[i].is_default)
            continue;
        ai_report_progress(check->options->progress,
                           (subject->scripts_done + (i + 1.0) / (subject->instances.count + 1)) /
                               subject->script_count);
        check->place.instance = &subject->instances.items[i];
        check->font = ai_font_at(subject->font->hb, check->place.instance->variations);
        check_languages(check, languages, count);
        hb_font_destroy(check->font);
        tried++;
    }
    check->font = subject->font->hb;
    check->place.instance = NULL;
    ai_add_string(report, "tried",
                  describe_variants(check->pool, languages, count, tried,
                                    all - count + subject->instances.left_out));
}

static void add_lack(ai_check *check, ai_kind kind, const char *what, const char *remedy)
{
    ai_add_finding(check, (ai_finding){kind, true, what, remedy,
                                       ai_one_case(check, ai_spell(check, check->ka, check->ra), 1),
                                       .without_extent = true});
}

static void find_faults(ai_check *check, const Subject *subject, ai_json *report)
{
    if (!check->options->text && !is_covered(check)) {
        add_lack(
            check, AI_NO_CHARACTERS,
            ai_format(check->pool,
                      "GSUB has the script tag %s, but cmap has none of the script's consonants",
                      ai_tag_name(check->pool, check->tags[0])),
            "Map the characters in cmap again. If they were left out on purpose, as by a "
            "subsetter, use --ignore no-characters.");
        return;
    }
    if (!check->options->text) {
        ai_check_characters(check);
        const bool has_conjuncts = ai_glyph_of(check->font, check->halant);
        if (has_conjuncts && !check->tag_count)
            add_lack(check, AI_NO_SCRIPT_TAG,
                     "GSUB has no script tag for this script, so no conjunct or reph is formed",
                     "Register the Indic features under the script's Indic2 tag. If a subsetter "
                     "dropped them, 'akshara subset' says what to keep.");
        /* All the rest would follow from these. */
        if (!has_conjuncts || !check->tag_count)
            return;
    }
    if (!ai_check_joiner(check))
        return;
    check_variants(check, subject, report);
    /* The remedies would have a subsetter draw what the whole font has. */
    for (ai_finding *each = check->findings; each && check->tag_count && !has_indic_features(check);
         each = each->next)
        if (each->error && !each->cases.first.repair)
            each->cases.first.hint = " But the font has none of the Indic features, which looks "
                                     "like a subsetter's work: 'akshara subset' says what to keep.";
    ai_check_reach(check);
    ai_check_agreement(check);
}

static void check_script(ai_check *check, const Subject *subject, ai_json *scripts)
{
    const ai_own_text *own = check->options->text;
    const ai_script *script = check->script;
    check->syllables =
        own ? ai_own_probes(check->pool, &own->syllables, own->words, script->code)
            : ai_read_probes(check->pool,
                             ai_format(check->pool, "%s%s", script->syllables,
                                       script->rare_syllables ? script->rare_syllables : ""));
    check->pairs =
        own ? ai_own_probes(check->pool, &own->pairs, own->words, script->code)
            : ai_read_probes(check->pool, ai_format(check->pool, "%s%s", script->pairs,
                                                    script->rare_pairs ? script->rare_pairs : ""));
    if (own)
        ai_check_spelling(check);
    if (!check->syllables.count && !check->findings)
        return;
    ai_json *report = ai_add_object(scripts, NULL);
    ai_add_string(report, "script", ai_tag_name(check->pool, script->code));
    ai_add_string(report, "name", script->name);
    ai_json *list = ai_add_array(report, "tags");
    for (unsigned i = 0; i < check->tag_count; i++) {
        ai_json *tag = ai_add_object(list, NULL);
        ai_add_string(tag, "tag", ai_tag_name(check->pool, check->tags[i]));
        ai_read_forms(check, check->tags[i], ai_add_object(tag, "forms"));
    }
    find_faults(check, subject, report);
    ai_report_findings(check, ai_add_array(report, "findings"));
    ai_report_root_causes(check, report);
}

static unsigned count_findings(const ai_json *scripts, const char *severity)
{
    unsigned count = 0;
    AI_FOR_EACH (script, scripts)
        AI_FOR_EACH (finding, ai_get(script, "findings"))
            count += ai_is(finding, "severity", severity);
    return count;
}

static const char *why_unchecked(ai_pool *pool, const ai_check *checks)
{
    const ai_check *most = checks;
    for (const ai_check *check = checks; check < checks + AI_SCRIPT_COUNT; check++)
        most = check->consonant_count > most->consonant_count ? check : most;
    return ai_format(
        pool,
        "it covers no Indic script%s, so nothing was checked. If it shows Indic letters "
        "for Latin ones, it is in a legacy encoding, and cannot draw Unicode text",
        most->consonant_count
            ? ai_format(pool, " (it has only a few stray letters of %s)", most->script->name)
            : "");
}

ai_json *ai_check_font(ai_pool *pool, const ai_font *font, const ai_check_options *options)
{
    hb_face_t *face = hb_font_get_face(font->hb);
    Subject subject = {.font = font};
    /* The upper half of an index names an instance. */
    if (!options->one_instance && font->face_index <= 0xFFFF)
        subject.instances = ai_instances_of(pool, face);
    ai_check checks[AI_SCRIPT_COUNT];
    for (unsigned i = 0; i < AI_SCRIPT_COUNT; i++) {
        checks[i] = (ai_check){
            .pool = pool, .font = font->hb, .options = options, .script = &ai_scripts[i]};
        find_letters(&checks[i]);
        subject.script_count += is_covered(&checks[i]);
    }
    subject.covers_any = subject.script_count > 0;
    subject.script_count += !subject.covers_any;
    ai_json *scripts = ai_json_new(pool, AI_ARRAY);
    for (ai_check *check = checks; check < checks + AI_SCRIPT_COUNT; check++) {
        ai_report_progress(options->progress, (double)subject.scripts_done / subject.script_count);
        const hb_script_t only = options->settings.properties.script;
        if (only && only != check->script->code)
            continue;
        if (options->text || is_covered(check) || has_lost_its_characters(check, checks, &subject))
            check_script(check, &subject, scripts);
        subject.scripts_done += is_covered(check);
    }
    ai_json *report = ai_json_new(pool, AI_OBJECT);
    ai_add_string(report, "font", font->name);
    ai_add_string(report, "name", ai_name_in(pool, face, HB_OT_NAME_ID_FULL_NAME));
    ai_add_string(report, "version", ai_name_in(pool, face, HB_OT_NAME_ID_VERSION_STRING));
    ai_add_string(report, "scope", options->scope);
    ai_add_string(report, "unchecked", ai_first(scripts) ? NULL : why_unchecked(pool, checks));
    ai_add_number(report, "face_index", font->face_index);
    ai_add_number(report, "errors", count_findings(scripts, "error"));
    ai_add_number(report, "warnings", count_findings(scripts, "warning"));
    ai_add(report, "scripts", scripts);
    if (options->baseline && !pool->failure)
        ai_hold_to_baseline(report, options->baseline);
    return report;
}

ai_json *ai_summarise_checks(ai_json *reports, ai_json *unreadable)
{
    static const char *const counts[] = {"errors", "warnings", "new_errors", "new_warnings"};
    if (reports->count == 1 && !unreadable->count)
        return reports->first;
    ai_json *summary = ai_json_new(reports->pool, AI_OBJECT);
    ai_add_string(summary, "font", ai_get_string(reports->first, "font"));
    for (size_t i = 0; i < AI_COUNT(counts) && ai_get(reports->first, counts[i]); i++) {
        long total = 0;
        AI_FOR_EACH (report, reports)
            total += ai_get_number(report, counts[i]);
        ai_add_number(summary, counts[i], (double)total);
    }
    ai_add_alias(summary, "scripts", ai_get(reports->first, "scripts"));
    ai_add(summary, "fonts", reports);
    if (unreadable->count)
        ai_add(summary, "unreadable", unreadable);
    return summary;
}

ai_json *ai_first_check(const ai_json *summary)
{
    return ai_get(summary, "fonts") ? ai_first(ai_get(summary, "fonts")) : (ai_json *)summary;
}
