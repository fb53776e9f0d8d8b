/* Why a lookup that the font has for a conjunct did not apply. */
#include "experiments.h"
#include "fonts/language-systems.h"
#include "judge/scripts.h"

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
    const bool took_halant =
        watch.taken_count == 2 && strcmp(name_of(c, watch.taken[1]), "the halant") == 0;
    if (took_halant)
        diagnosis->cause = ai_format(
            c->pool, "%s came first and took %s with the halant that %s needed for its form in %s",
            thief, name_of(c, watch.taken[0]), rule->owner, loser);
    else
        diagnosis->cause = ai_format(
            c->pool,
            "%s came first and replaced %s. After that, %s could no longer make the form of %s",
            thief, ai_string(&taken), loser, rule->owner);
    /* Other syllables are likely to need the first lookup as it is. */
    ai_text left = {.pool = c->pool};
    for (unsigned i = 0; i < c->syllable->drawing.count; i++)
        ai_append(&left, " %s",
                  ai_glyph_name(c->pool, c->examiner->font, c->syllable->drawing.glyphs[i].glyph));
    diagnosis->remedy = ai_format(
        c->pool,
        "Add a later rule that makes the form from the glyphs that %s leaves, which end as:%s.",
        thief, ai_string(&left));
    /* But a post-base rule that takes the halant after its consonant is in the old model's order.
     */
    const hb_tag_t tag = ai_system_for(c->examiner->font, c->examiner->judge.script,
                                       c->examiner->settings.properties.language)
                             .tag;
    if (took_halant && (tag & 0xFF) == '2' &&
        strstr("blwf pstf pref", ai_tag_name(c->pool, watch.feature)))
        diagnosis->remedy = ai_order_remedy(c->pool, tag, false);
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
    link.old =
        (link.system.tag & 0xFF) != '2' && ai_tags_of(ai_traits_of(c->examiner->judge.script)).old;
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

bool ai_blame_half_form(const ai_case *c, ai_diagnosis *diagnosis)
{
    const unsigned index = (unsigned)c->symptom->letter;
    const Link link = link_at(c, index);
    const sy_drawing letter = ai_draw(c->examiner, &c->syllable->letters[index - 1], 1);
    const hb_codepoint_t glyph = c->syllable->drawing.glyphs[c->symptom->glyph].glyph;
    Rule rule = {.glyphs = {letter.glyphs[0].glyph, link.halant}, .count = 2};
    if (glyph == link.halant || letter.count != 1 || !find_rule(c, &link.system, "half", &rule))
        return false;
    diagnosis->root = NULL;
    diagnosis->cause = ai_format(
        c->pool,
        "half lookup %d makes %s, which is no half form, but the whole of %s with its halant",
        rule.lookup, name_of(c, glyph), link.first_name);
    diagnosis->remedy = ai_format(
        c->pool,
        "If readers expect a half form of %s, draw one, and have half lookup %d make that.",
        ai_glyph_name(c->pool, c->examiner->font, rule.glyphs[0]), rule.lookup);
    return true;
}

bool ai_blame_rule_for_half_form(const ai_case *c, ai_diagnosis *diagnosis)
{
    const sy_letter *letters = c->syllable->letters;
    const sy_glyph *drawn = c->syllable->drawing.glyphs;
    const Link link = link_at(c, 1);
    const sy_drawing half =
        ai_draw(c->examiner,
                (const sy_letter[]){letters[0], letters[1], ai_letter_for(c->examiner, 0x200D)}, 3);
    Rule rule = {.glyphs = {half.glyphs[0].glyph, drawn[1].glyph}, .count = 2};
    if (half.count != 1 || !find_rule(c, &link.system, "vatu cjct pres blws", &rule))
        return false;
    const hb_codepoint_t glyphs[] = {
        ai_ligature_of(link.system.face, (unsigned)rule.lookup, rule.glyphs), rule.glyphs[0],
        drawn[0].glyph, drawn[1].glyph};
    const char *names[AI_COUNT(glyphs)];
    for (size_t i = 0; i < AI_COUNT(glyphs); i++)
        names[i] = ai_glyph_name(c->pool, c->examiner->font, glyphs[i]);
    diagnosis->cause =
        ai_format(c->pool,
                  "%s. The font has the glyph %s for it, which no rule reaches: %s lookup %d makes "
                  "it from the half form %s, but before a subjoined form the letter stays whole",
                  diagnosis->cause, names[0], rule.feature, rule.lookup, names[1]);
    diagnosis->remedy = ai_format(c->pool, "Add to %s lookup %d the rule: sub %s %s by %s;",
                                  rule.feature, rule.lookup, names[2], names[3], names[0]);
    return true;
}

static bool blame_order(const ai_case *c, const Link *link, ai_diagnosis *diagnosis)
{
    Rule rule;
    if (find_post_base_rule(c, link, link->old, &rule) ||
        !find_post_base_rule(c, link, !link->old, &rule))
        return false;
    diagnosis->wrong_order = true;
    diagnosis->cause = ai_format(c->pool,
                                 "%s lookup %d has the form of %s, but wants the other order: it "
                                 "matches %s, and under %s the shaper gives it %s",
                                 rule.feature, rule.lookup, rule.owner, ai_order_name(!link->old),
                                 ai_tag_name(c->pool, link->system.tag), ai_order_name(link->old));
    diagnosis->remedy = ai_order_remedy(c->pool, link->system.tag, link->old);
    return true;
}

bool ai_has_wrong_order(ai_examiner *examiner, const ai_examined *syllable,
                        const sy_symptom *halant)
{
    const ai_case c = {
        .pool = examiner->pool, .examiner = examiner, .syllable = syllable, .symptom = halant};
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
