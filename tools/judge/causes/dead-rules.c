/* Why the rule that should make a glyph never fires. */
#include "causes.h"
#include "fonts/language-systems.h"
#include "fonts/names.h"

#include <string.h>

typedef struct {
    hb_codepoint_t items[SY_MOST_GLYPHS];
    unsigned count;
} Glyphs;

typedef struct {
    const ai_rule *rule;
    unsigned turn;            /* Of its feature. */
    const ai_meaning *wanted; /* Its glyph, or one of those that it needs. */
    Glyphs last;
    Glyphs offered; /* What the syllable is when the rule's turn comes. */
    bool is_past;
    /* The first lookup to turn a glyph that leads there into one that does not. */
    hb_tag_t feature;
    unsigned lookup;
} Watch;

static bool leads_to(hb_codepoint_t glyph, const ai_meaning *meaning)
{
    const ai_meaning *waiting[SY_MOST_GLYPHS] = {meaning};
    for (unsigned count = 1; count;) {
        const ai_meaning *next = waiting[--count];
        if (next->glyph == glyph)
            return true;
        for (unsigned i = 0; next->rule && i < next->rule->count && count < SY_MOST_GLYPHS; i++)
            waiting[count++] = next->parts[i];
    }
    return false;
}

static bool has_glyph(const Glyphs *glyphs, hb_codepoint_t glyph)
{
    for (unsigned i = 0; i < glyphs->count; i++)
        if (glyphs->items[i] == glyph)
            return true;
    return false;
}

/* Whether a glyph that only the first list has does, or does not, lead to the wanted one. */
static bool has_own(const Glyphs *glyphs, const Glyphs *other, const ai_meaning *wanted, bool leads)
{
    for (unsigned i = 0; i < glyphs->count; i++)
        if (!has_glyph(other, glyphs->items[i]) && leads_to(glyphs->items[i], wanted) == leads)
            return true;
    return false;
}

static void watch_step(const akshara_event_t *event, void *data)
{
    Watch *watch = data;
    const bool substitutes = event->type == AKSHARA_EVENT_SUBSTITUTION;
    const unsigned turn = substitutes ? ai_turn_of_feature(event->tag) : 0;
    watch->is_past |= event->type == AKSHARA_EVENT_POSITIONING || turn > watch->turn ||
                      (turn == watch->turn && event->lookup > watch->rule->lookup);
    if (watch->is_past || !event->glyph_count || event->glyph_count > SY_MOST_GLYPHS)
        return;
    Glyphs now = {.count = event->glyph_count};
    for (unsigned i = 0; i < now.count; i++)
        now.items[i] = event->glyphs[i].glyph;
    if (substitutes && !watch->feature && has_own(&now, &watch->last, watch->wanted, false) &&
        has_own(&watch->last, &now, watch->wanted, true)) {
        watch->feature = event->tag;
        watch->lookup = event->lookup;
    }
    watch->last = now;
    if (turn != watch->turn || event->lookup != watch->rule->lookup)
        watch->offered = now;
}

static Watch watch_for(ai_examiner *examiner, const ai_examined *syllable, const ai_rule *rule,
                       hb_tag_t feature, const ai_meaning *wanted)
{
    Watch watch = {rule, ai_turn_of_feature(feature), .wanted = wanted};
    ai_trace(examiner, syllable->letters, syllable->count, ai_rules_of(examiner), watch_step,
             &watch);
    return watch;
}

static bool has_in_order(const Glyphs *glyphs, const ai_rule *rule)
{
    for (unsigned i = 0; i + rule->count <= glyphs->count; i++)
        if (memcmp(glyphs->items + i, rule->glyphs, rule->count * sizeof *rule->glyphs) == 0)
            return true;
    return false;
}

static const char *as_rule(ai_examiner *examiner, const hb_codepoint_t *glyphs, unsigned count,
                           hb_codepoint_t made)
{
    ai_text text = {.pool = examiner->pool};
    for (unsigned i = 0; i < count; i++)
        ai_append(&text, " %s", ai_glyph_name(examiner->pool, examiner->font, glyphs[i]));
    return ai_format(examiner->pool, "sub%s by %s;", ai_string(&text),
                     ai_glyph_name(examiner->pool, examiner->font, made));
}

static bool comes_too_late(const ai_meanings *meanings, const ai_rule *maker, const Watch *watch)
{
    if (!maker)
        return false;
    const unsigned turn = ai_turn_of_feature(meanings->features[maker->lookup]);
    return turn > watch->turn || (turn == watch->turn && maker->lookup >= watch->rule->lookup);
}

static const char *why_rule_fails(ai_examiner *examiner, const ai_meanings *meanings,
                                  const ai_meaning *meaning, const ai_examined *syllable)
{
    ai_pool *pool = examiner->pool;
    const ai_rule *rule = meaning->rule;
    const hb_tag_t feature = meanings->features[rule->lookup];
    const char *name = ai_tag_name(pool, feature);
    const char *owner = ai_format(pool, "%s lookup %u", name, rule->lookup);
    Watch watch = watch_for(examiner, syllable, rule, feature, meaning);
    const ai_meaning *missing = NULL;
    for (unsigned i = rule->count; i-- > 0;)
        missing = has_glyph(&watch.offered, rule->glyphs[i]) ? missing : meaning->parts[i];
    if (missing && comes_too_late(meanings, missing->rule, &watch))
        return ai_format(pool, "%s needs a glyph that is made only after it has looked", owner);
    if (missing && !watch.feature)
        watch = watch_for(examiner, syllable, rule, feature, missing);
    if (watch.feature && watch.lookup == rule->lookup)
        return ai_format(pool, "in %s, another rule comes first", owner);
    if (watch.feature)
        return ai_format(pool, "%s lookup %u comes first, and takes a glyph that later rules need",
                         ai_tag_name(pool, watch.feature), watch.lookup);
    if (missing)
        return ai_format(pool, "%s needs a glyph that the text never has", owner);
    if (!has_in_order(&watch.offered, rule))
        return ai_format(pool, "%s has its glyphs in another order than shapers give them", owner);
    const ai_system system = ai_system_for(examiner->font, examiner->judge.script,
                                           examiner->settings.properties.language);
    if (!ai_feature_with_lookup(&system, rule->lookup))
        return ai_format(
            pool, "%s is only in other language systems, where the text has other glyphs", owner);
    return strstr("rphf pref blwf abvf half pstf init", name)
               ? ai_format(pool, "shapers do not apply %s to all of its glyphs", name)
               : ai_format(pool, "the flags of %s make it skip one of its glyphs", owner);
}

ai_diagnosis ai_diagnose_dead_rule(ai_examiner *examiner, const ai_meanings *meanings,
                                   const ai_meaning *meaning, hb_codepoint_t glyph,
                                   const ai_examined *syllable)
{
    ai_pool *pool = examiner->pool;
    const ai_rule *rule = meaning->rule;
    const char *name = ai_glyph_name(pool, examiner->font, glyph);
    hb_codepoint_t left[SY_MOST_GLYPHS];
    for (unsigned i = 0; i < syllable->drawing.count; i++)
        left[i] = syllable->drawing.glyphs[i].glyph;
    ai_diagnosis d = {
        "unreached-glyph",
        ai_format(pool, "the font has the glyph %s, but no rule makes it", name),
        ai_format(pool, "Make each from the glyphs that its text gets now, as in: %s",
                  as_rule(examiner, left, syllable->drawing.count, glyph)),
        .glaring = rule != NULL, /* Only a rule shows that its maker still wanted the glyph. */
        .repair = rule ? "rule" : NULL,
        .root = "no rule makes them",
        .evidence = ai_json_new(pool, AI_OBJECT),
        .at_fault = {glyph}};
    ai_add_number(d.evidence, "glyph_id", glyph);
    if (!rule)
        return d;
    const char *written = as_rule(examiner, rule->glyphs, rule->count, rule->made);
    d.root = why_rule_fails(examiner, meanings, meaning, syllable);
    if (strstr(d.remedy, written))
        d.remedy =
            ai_format(pool,
                      "Put such rules into a new last lookup of pres, in every language system, "
                      "as in: %s",
                      written);
    d.cause = ai_format(
        pool, "%s lookup %u has the rule '%s', which never fires: %s%s",
        ai_tag_name(pool, meanings->features[rule->lookup]), rule->lookup, written, d.root,
        glyph == rule->made
            ? ""
            : ai_format(pool, ". It would give a half form; no rule makes the full one, %s", name));
    ai_add_number(d.evidence, "lookup", rule->lookup);
    ai_add_string(d.evidence, "rule", written);
    ai_add_string(d.evidence, "why", d.root);
    return d;
}
