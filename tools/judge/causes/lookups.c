/* Why a lookup that the font has for a conjunct did not apply. */
#include "experiments.h"
#include "fonts/language-systems.h"

#include <string.h>

/* A rule of the font's that would hide the halant. */
typedef struct {
    const char *feature;
    int lookup;
    hb_codepoint_t glyphs[3];
    unsigned count;
    const char *owner; /* Whose form it makes. */
} Rule;

/* Follows the rule's glyphs through the steps, to the last lookup that took them apart. */
typedef struct {
    const Rule *rule;
    hb_codepoint_t before[SY_MOST_GLYPHS];
    unsigned count;
    hb_codepoint_t taken[SY_MOST_GLYPHS];
    unsigned taken_count;
    hb_tag_t feature;
    unsigned lookup;
} Watch;

static unsigned occurrences(const Rule *rule, const hb_codepoint_t *glyphs, unsigned count)
{
    unsigned found = 0;
    for (unsigned i = 0; i + rule->count <= count; i++)
        found += memcmp(glyphs + i, rule->glyphs, rule->count * sizeof *glyphs) == 0;
    return found;
}

static void note_taken(Watch *watch, const hb_codepoint_t *after, unsigned count)
{
    unsigned start = 0;
    unsigned end = watch->count;
    while (start < end && start < count && watch->before[start] == after[start])
        start++;
    for (; end > start && count > start && watch->before[end - 1] == after[count - 1]; count--)
        end--;
    watch->taken_count = end - start;
    memcpy(watch->taken, watch->before + start, watch->taken_count * sizeof *after);
}

static void watch_step(const akshara_event_t *event, void *data)
{
    Watch *watch = data;
    if (event->syllable || event->glyph_count > SY_MOST_GLYPHS)
        return;
    hb_codepoint_t after[SY_MOST_GLYPHS];
    for (unsigned i = 0; i < event->glyph_count; i++)
        after[i] = event->glyphs[i].glyph;
    if (event->type == AKSHARA_EVENT_SUBSTITUTION && (int)event->lookup != watch->rule->lookup &&
        occurrences(watch->rule, after, event->glyph_count) <
            occurrences(watch->rule, watch->before, watch->count)) {
        watch->feature = event->tag;
        watch->lookup = event->lookup;
        note_taken(watch, after, event->glyph_count);
    }
    watch->count = event->glyph_count;
    memcpy(watch->before, after, watch->count * sizeof *after);
}

static const char *name_of(const ai_case *c, hb_codepoint_t glyph)
{
    for (const sy_letter *letter = c->syllable->letters;
         letter < c->syllable->letters + c->syllable->count; letter++)
        if (letter->glyph == glyph)
            return letter->role == SY_HALANT ? "the halant" : ai_short_name(c->pool, letter->id);
    return ai_glyph_name(c->pool, c->examiner->font, glyph);
}

static bool blame_thief(const ai_case *c, const Rule *rule, ai_diagnosis *diagnosis)
{
    Watch watch = {.rule = rule};
    ai_trace(c->examiner, c->syllable->letters, c->syllable->count, ai_rules_of(c->examiner),
             watch_step, &watch);
    if (!watch.feature)
        return false;
    const char *thief =
        ai_format(c->pool, "%s lookup %u", ai_tag_name(c->pool, watch.feature), watch.lookup);
    const char *loser = ai_format(c->pool, "%s lookup %d", rule->feature, rule->lookup);
    ai_text taken = {.pool = c->pool};
    for (unsigned i = 0; i < watch.taken_count; i++)
        ai_append(&taken, "%s%s",
                  !i                          ? ""
                  : i + 1 < watch.taken_count ? ", "
                                              : " and ",
                  name_of(c, watch.taken[i]));
    if (watch.taken_count == 2 && strcmp(name_of(c, watch.taken[1]), "the halant") == 0)
        diagnosis->cause = ai_format(
            c->pool, "%s came first and took %s with the halant that %s needed for its form in %s",
            thief, name_of(c, watch.taken[0]), rule->owner, loser);
    else
        diagnosis->cause = ai_format(
            c->pool,
            "%s came first and replaced %s. After that, %s could no longer make the form of %s",
            thief, ai_string(&taken), loser, rule->owner);
    /* Other syllables are likely to need the first lookup as it is. */
    diagnosis->remedy = ai_format(
        c->pool, "Add a later rule that makes the form from the glyphs that %s leaves.", thief);
    return true;
}

/* The rule for the glyphs under the first of the features, four letters each, that has one. */
static bool find_rule(const ai_case *c, const ai_system *system, const char *features, Rule *rule)
{
    for (const char *feature = features; *feature; feature += feature[4] ? 5 : 4) {
        rule->lookup = ai_lookup_for(system, feature, rule->glyphs, rule->count);
        if (rule->lookup >= 0) {
            rule->feature = ai_copy(c->pool, feature, 4);
            return true;
        }
    }
    return false;
}

/* The halant and the consonants on either side. */
typedef struct {
    ai_system system;
    bool old;
    hb_codepoint_t first, halant, second;
    const char *first_name, *second_name;
} Link;

static Link link_at(const ai_case *c, unsigned index)
{
    Link link = {.system = ai_system_for(c->examiner->font, c->examiner->judge.script,
                                         c->examiner->settings.properties.language),
                 .halant = c->syllable->letters[index].glyph};
    link.old = (link.system.tag & 0xFF) != '2' && c->examiner->judge.script != HB_SCRIPT_SINHALA;
    link.first_name = ai_consonant_near(c, index, -1, &link.first);
    link.second_name = ai_consonant_near(c, index, 1, &link.second);
    return link;
}

static bool find_post_base_rule(const ai_case *c, const Link *link, bool old_order, Rule *rule)
{
    *rule = (Rule){.count = 2, .owner = link->second_name};
    rule->glyphs[old_order] = link->halant;
    rule->glyphs[!old_order] = link->second;
    return find_rule(c, &link->system,
                     old_order == link->old ? "blwf pstf pref" : "blwf pstf pref vatu", rule);
}

static bool find_whole_rule(const ai_case *c, const Link *link, Rule *rule)
{
    *rule = (Rule){.glyphs = {link->first, link->halant, link->second},
                   .count = 3,
                   .owner = ai_format(c->pool, "the conjunct of %s and %s", link->first_name,
                                      link->second_name)};
    return find_rule(c, &link->system, "akhn rkrf vatu cjct pres blws", rule);
}

bool ai_blame_earlier_lookup(const ai_case *c, unsigned index, ai_diagnosis *diagnosis)
{
    const Link link = link_at(c, index);
    Rule rule;
    return find_whole_rule(c, &link, &rule) && blame_thief(c, &rule, diagnosis);
}

static bool blame_order(const ai_case *c, const Link *link, ai_diagnosis *diagnosis)
{
    Rule rule;
    if (find_post_base_rule(c, link, link->old, &rule) ||
        !find_post_base_rule(c, link, !link->old, &rule))
        return false;
    const char *orders[] = {"Halant Consonant", "Consonant Halant"};
    diagnosis->wrong_order = true;
    diagnosis->cause = ai_format(c->pool,
                                 "%s lookup %d has the form of %s, but wants the other order: it "
                                 "matches %s, and under %s the shaper gives it %s",
                                 rule.feature, rule.lookup, rule.owner, orders[!link->old],
                                 ai_tag_name(c->pool, link->system.tag), orders[link->old]);
    diagnosis->remedy = ai_format(c->pool, "Under %s, write blwf, pstf and pref rules as %s.",
                                  ai_tag_name(c->pool, link->system.tag), orders[link->old]);
    return true;
}

bool ai_has_wrong_order(ai_examiner *examiner, const ai_examined *syllable,
                        const sy_symptom *halant)
{
    const ai_case c = {examiner->pool, examiner, syllable, halant};
    const Link link = link_at(&c, (unsigned)halant->letter);
    return blame_order(&c, &link, &(ai_diagnosis){0});
}

bool ai_blame_lookups(const ai_case *c, unsigned index, ai_diagnosis *diagnosis)
{
    const Link link = link_at(c, index);
    Rule after;
    /* Where a consonant's form took the halant after it, the next consonant is the one left whole.
     */
    if (!link.old && index + 3 < c->syllable->count &&
        c->syllable->letters[index + 2].role == SY_HALANT &&
        find_post_base_rule(c, &link, true, &after)) {
        const Link next = link_at(c, index + 2);
        if (find_post_base_rule(c, &next, false, &after) && blame_thief(c, &after, diagnosis))
            return true;
    }
    Rule before = {.glyphs = {link.first, link.halant}, .count = 2, .owner = link.first_name};
    return (find_post_base_rule(c, &link, link.old, &after) && blame_thief(c, &after, diagnosis)) ||
           blame_order(c, &link, diagnosis) || ai_blame_earlier_lookup(c, index, diagnosis) ||
           (find_rule(c, &link.system, index == 1 ? "rphf half" : "half", &before) &&
            blame_thief(c, &before, diagnosis));
}
