/* What a language system lacks that the default one has: features, or rules for its locl glyphs. */
#include "common/language-gaps.h"
#include "experiments.h"
#include "fonts/coverage.h"
#include "fonts/language-systems.h"
#include "judge/scripts.h"

#include <string.h>

struct ai_language_cause {
    struct ai_language_cause *next;
    unsigned script_index, language_index;
    bool lacks_features;
    bool lacks_rules[0x80]; /* For each letter, by its place in the script's block. */
    const char *root, *remedy;
};

static const char form_features[] = "nukt akhn rphf rkrf pref blwf half pstf vatu cjct pres ";

static void add_item(ai_text *list, const char *separator, const char *item)
{
    ai_append(list, "%s%s", list->length ? separator : "", item);
}

static const char *missing_features(ai_pool *pool, const ak_language_gaps *gaps)
{
    ai_text list = {.pool = pool};
    for (unsigned row = 0; row < AK_NEEDED_COUNT; row++)
        if (gaps->absent >> row & 1)
            add_item(&list, ", ", ak_needed_features[row].tag);
    return ai_string(&list);
}

/* A letter that locl replaces. */
typedef struct {
    ai_system own, usual;
    hb_codepoint_t local, plain;
    hb_codepoint_t halant, ra;
} Letter;

/* Whether the default has a rule for these glyphs, where zero is the letter, and nothing has one
 * for the locl glyph. */
static bool lacks_rule(const Letter *letter, const char *feature, const hb_codepoint_t *pattern,
                       unsigned count)
{
    hb_codepoint_t plain[3];
    hb_codepoint_t local[3];
    for (unsigned i = 0; i < count; i++) {
        plain[i] = pattern[i] ? pattern[i] : letter->plain;
        local[i] = pattern[i] ? pattern[i] : letter->local;
    }
    return ai_lookup_for(&letter->usual, feature, plain, count) >= 0 &&
           ai_lookup_for(&letter->usual, feature, local, count) < 0 &&
           ai_lookup_for(&letter->own, feature, local, count) < 0;
}

/* A language may do without the ligatures of cjct and pres on purpose, but for those with Ra. */
static bool lacks_rules(const Letter *letter, const char *feature)
{
    const bool only_ra = strcmp(feature, "cjct") == 0 || strcmp(feature, "pres") == 0;
    bool lacks =
        lacks_rule(letter, feature, (const hb_codepoint_t[]){0, letter->halant, letter->ra}, 3);
    const unsigned count = only_ra ? 0 : hb_face_get_glyph_count(letter->own.face);
    for (hb_codepoint_t other = 1; other < count && !lacks; other++)
        lacks = lacks_rule(letter, feature, (const hb_codepoint_t[]){0, other}, 2) ||
                lacks_rule(letter, feature, (const hb_codepoint_t[]){other, 0}, 2) ||
                lacks_rule(letter, feature, (const hb_codepoint_t[]){other, letter->halant, 0}, 3);
    return lacks;
}

/* `features` names up to two to turn off. The caller's own are left out. */
static sy_drawing draw_without(ai_examiner *examiner, const sy_letter *letters, unsigned count,
                               hb_language_t language, const char *features)
{
    const ai_settings own = examiner->settings;
    hb_feature_t *off = ai_allocate(examiner->pool, 2, sizeof *off);
    examiner->settings.properties.language = language;
    examiner->settings.features = off;
    examiner->settings.feature_count = off ? (unsigned)(strlen(features) + 1) / 5 : 0;
    for (size_t i = 0; off && i < examiner->settings.feature_count; i++)
        off[i] = (hb_feature_t){hb_tag_from_string(features + 5 * i, 4), 0, HB_FEATURE_GLOBAL_START,
                                HB_FEATURE_GLOBAL_END};
    const sy_drawing drawing = ai_draw(examiner, letters, count);
    examiner->settings = own;
    return drawing;
}

/* "uni0930.loclMAR in rphf, rkrf; uni0936.loclMAR in rkrf" */
static const char *missing_rules(ai_examiner *examiner, const ai_system *system,
                                 hb_language_t usual, struct ai_language_cause *cause)
{
    const ai_script *script = ai_find_script(examiner->judge.script);
    const uint32_t ka = ai_next_of_class(script, "consonant", 0);
    Letter letter = {*system,
                     *system,
                     0,
                     0,
                     ai_glyph_of(examiner->font, ai_next_of_class(script, "halant", 0)),
                     ai_glyph_of(examiner->font, ai_next_of_class(script, "ra", 0))};
    letter.usual.language_index = HB_OT_LAYOUT_DEFAULT_LANGUAGE_INDEX;
    ai_text all = {.pool = examiner->pool};
    for (uint32_t character = ka; character <= (ka | 0x7F); character++) {
        const sy_letter typed = ai_letter_for(examiner, character);
        const sy_drawing local =
            draw_without(examiner, &typed, 1, examiner->settings.properties.language, "");
        const sy_drawing plain = draw_without(examiner, &typed, 1, usual, "");
        if (typed.role != SY_CONSONANT || local.count != 1 || plain.count != 1 ||
            sy_same_glyphs(&local, &plain))
            continue;
        letter.local = local.glyphs[0].glyph;
        letter.plain = plain.glyphs[0].glyph;
        ai_text features = {.pool = examiner->pool};
        for (const char *each = form_features; *each; each += 5)
            if (lacks_rules(&letter, ai_copy(examiner->pool, each, 4)))
                add_item(&features, ", ", ai_copy(examiner->pool, each, 4));
        cause->lacks_rules[character & 0x7F] = features.length > 0;
        if (features.length)
            add_item(&all, "; ",
                     ai_format(examiner->pool, "%s in %s",
                               ai_glyph_name(examiner->pool, examiner->font, letter.local),
                               ai_string(&features)));
    }
    return ai_string(&all);
}

/* Whether turning the feature off changes one of the simplest conjuncts, with locl left out. */
static bool has_effect(ai_examiner *examiner, hb_language_t language, const char *feature)
{
    const ai_script *script = ai_find_script(examiner->judge.script);
    const sy_letter ka = ai_letter_for(examiner, ai_next_of_class(script, "consonant", 0));
    const sy_letter ra = ai_letter_for(examiner, ai_next_of_class(script, "ra", 0));
    const sy_letter halant = ai_letter_for(examiner, ai_next_of_class(script, "halant", 0));
    const sy_letter conjuncts[][3] = {{ra, halant, ka}, {ka, halant, ra}, {ka, halant, ka}};
    const char *both = ai_format(examiner->pool, "locl %.4s", feature);
    for (size_t i = 0; i < AI_COUNT(conjuncts); i++) {
        const sy_drawing with = draw_without(examiner, conjuncts[i], 3, language, "locl");
        const sy_drawing without = draw_without(examiner, conjuncts[i], 3, language, both);
        if (!sy_same_glyphs(&with, &without))
            return true;
    }
    return false;
}

/* "rphf", where the language has that feature, but not the lookups that make it work. */
static const char *idle_features(ai_examiner *examiner, const ak_language_gaps *gaps,
                                 hb_language_t usual)
{
    ai_text list = {.pool = examiner->pool};
    for (const char *feature = "rphf rkrf pref blwf half pstf vatu "; *feature; feature += 5)
        if ((gaps->own & ak_needed_bit(hb_tag_from_string(feature, 4))) &&
            has_effect(examiner, usual, feature) &&
            !has_effect(examiner, examiner->settings.properties.language, feature))
            add_item(&list, ", ", ai_copy(examiner->pool, feature, 4));
    return ai_string(&list);
}

static void describe(ai_pool *pool, hb_tag_t language, const char *features, const char *idle,
                     const char *rules, struct ai_language_cause *cause)
{
    const char *tag = ai_tag_name(pool, language);
    const char *name = ai_format(pool, "the language system %.*s", (int)strcspn(tag, " "), tag);
    ai_text root = {.pool = pool};
    ai_text remedy = {.pool = pool};
    if (*features || *idle)
        ai_append(&root, "%s lacks lookups that the default language system has", name);
    if (*features)
        ai_append(&remedy, "Give %s the default one's %s.", name, features);
    if (*idle)
        add_item(&remedy, " ",
                 ai_format(pool, "Add the default lookups to the %s of %s, whose own make no form.",
                           idle, name));
    if (*rules) {
        add_item(&root, ", and ",
                 ai_format(pool, "locl gives %s letters that the rules for conjuncts do not cover",
                           root.length ? "it" : name));
        add_item(&remedy, " ",
                 ai_format(pool, "Copy the rules of each default letter for its locl glyph: %s.",
                           rules));
    }
    cause->lacks_features = *features || *idle;
    cause->root = ai_string(&root);
    cause->remedy = ai_string(&remedy);
}

static const struct ai_language_cause *cause_of(ai_examiner *examiner, const ai_system *system,
                                                hb_language_t usual)
{
    struct ai_language_cause *cause = examiner->language_causes;
    while (cause && (cause->script_index != system->script_index ||
                     cause->language_index != system->language_index))
        cause = cause->next;
    if (cause || !(cause = ai_allocate(examiner->pool, 1, sizeof *cause)))
        return cause;
    *cause = (struct ai_language_cause){.next = examiner->language_causes,
                                        .script_index = system->script_index,
                                        .language_index = system->language_index};
    hb_tag_t language = HB_TAG_NONE;
    hb_ot_layout_script_get_language_tags(system->face, HB_OT_TAG_GSUB, system->script_index,
                                          system->language_index, &(unsigned){1}, &language);
    const ak_language_system both = ak_language_system_of(system->face, system->tag, language);
    const ak_language_gaps gaps = ak_find_language_gaps(&both);
    describe(examiner->pool, language, missing_features(examiner->pool, &gaps),
             idle_features(examiner, &gaps, usual), missing_rules(examiner, system, usual, cause),
             cause);
    return examiner->language_causes = cause;
}

static bool has_uncovered_letter(const struct ai_language_cause *cause, const ai_examined *syllable)
{
    for (unsigned i = 0; i < syllable->count; i++)
        if (syllable->letters[i].role == SY_CONSONANT &&
            cause->lacks_rules[syllable->letters[i].id & 0x7F])
            return true;
    return false;
}

bool ai_trace_to_language(const ai_case *c, bool is_form, ai_diagnosis *diagnosis)
{
    ai_examiner *examiner = c->examiner;
    const hb_language_t language = examiner->settings.properties.language;
    const ai_system system = ai_system_for(examiner->font, examiner->judge.script, language);
    if (system.language_index == HB_OT_LAYOUT_DEFAULT_LANGUAGE_INDEX ||
        !ai_find_script(examiner->judge.script))
        return false;
    const hb_language_t usual =
        ai_language_for_system(c->pool, system.tag, HB_OT_TAG_DEFAULT_LANGUAGE);
    const struct ai_language_cause *cause =
        ai_is_mended_in(c, usual) ? cause_of(examiner, &system, usual) : NULL;
    if (!cause)
        return false;
    const ai_examined *syllable = c->syllable;
    const sy_drawing own =
        draw_without(examiner, syllable->letters, syllable->count, language, "locl");
    const sy_drawing plain =
        draw_without(examiner, syllable->letters, syllable->count, usual, "locl");
    if (!(cause->lacks_features && !ai_drawn_the_same(&own, &plain)) &&
        !(has_uncovered_letter(cause, syllable) && is_form &&
          !sy_same_glyphs(&own, &syllable->drawing)))
        return false;
    diagnosis->root = cause->root;
    diagnosis->remedy = cause->remedy;
    diagnosis->repair = "language";
    return true;
}
