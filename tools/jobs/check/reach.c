/* Ligatures that were drawn, but that no text reaches. */
#include "check.h"
#include "fonts/font-file.h"
#include "fonts/language-systems.h"

#include <stdlib.h>
#include <string.h>

/* Of words. Sound fonts have a few dead rules, for texts that they draw well in another way. */
static const double error_share = 0.02;

enum {
    MOST_CAUSES = 8, /* Further ones join the last. */
    MOST_PARTS = 32
};

typedef struct {
    const ai_meaning *meaning;
    ai_probe probe;
} Candidate;

typedef struct {
    ai_check *check;
    Candidate *items;
    unsigned count;
    hb_set_t *seen;
} Audit;

static double share_with(const ai_check *check, const char *text)
{
    double share = 0;
    for (const ai_probe *probe = check->syllables.items;
         probe < check->syllables.items + check->syllables.count; probe++) {
        if (strncmp(probe->text, text, strlen(text)) != 0)
            continue;
        const char *rest = probe->text + strlen(text);
        const uint32_t next = ai_next(&rest);
        share += next == check->halant || ai_has_class(next, "nukta") ? 0 : probe->share;
    }
    return share < 1 ? share : 1;
}

static void note_glyphs(const akshara_event_t *event, void *seen)
{
    for (unsigned i = 0; i < event->glyph_count; i++)
        hb_set_add(seen, event->glyphs[i].glyph);
}

/* A glyph works if it is there at any step: a later rule may build on it, or replace it. */
static void try_all(Audit *audit, ai_examiner *examiner)
{
    for (const Candidate *each = audit->items; each < audit->items + audit->count; each++) {
        if (hb_set_has(audit->seen, each->meaning->glyph))
            continue;
        sy_letter letters[SY_MOST_LETTERS];
        unsigned count = 0;
        for (const char *p = each->probe.text; *p;)
            letters[count++] = ai_letter_for(examiner, ai_next(&p));
        const sy_drawing drawing =
            ai_draw_text(examiner, each->probe.text, strlen(each->probe.text));
        if (sy_has_glyph(&drawing, each->meaning->glyph))
            hb_set_add(audit->seen, each->meaning->glyph);
        else
            ai_trace(examiner, letters, count, ai_rules_of(examiner), note_glyphs, audit->seen);
    }
}

static void try_place(Audit *audit, unsigned tag, hb_tag_t feature)
{
    ai_examiner examiner;
    ai_examine_as_stock(audit->check, tag, &examiner);
    const hb_feature_t on = {feature, 1, 0, HB_FEATURE_GLOBAL_END};
    if (feature) {
        examiner.settings.features = &on;
        examiner.settings.feature_count = 1;
    }
    try_all(audit, &examiner);
    ai_examiner_clear(&examiner);
}

static void try_everywhere(Audit *audit)
{
    ai_check *check = audit->check;
    hb_tag_t tags[AI_MOST_TAGS];
    for (unsigned tag = 0; tag < check->tag_count; tag++)
        try_place(audit, tag, HB_TAG_NONE);
    const ai_system system = ai_system_for(check->font, check->script->code, HB_LANGUAGE_INVALID);
    for (unsigned i = 0, count = ai_features_of(&system, tags); i < count; i++)
        if (!ai_turn_of_feature(tags[i]))
            try_place(audit, 0, tags[i]);
    const unsigned languages = ai_language_systems_of(check->font, check->script->code, tags);
    for (unsigned i = 0; i < languages && i < AI_MOST_LANGUAGES; i++) {
        check->place.language = tags[i];
        try_place(audit, 0, HB_TAG_NONE);
    }
    check->place.language = HB_TAG_NONE;
    hb_font_t *font = check->font;
    const ai_instances instances = ai_instances_of(check->pool, hb_font_get_face(font));
    for (unsigned i = 0; i < instances.count; i++) {
        check->font = ai_font_at(font, instances.items[i].variations);
        try_place(audit, 0, HB_TAG_NONE);
        hb_font_destroy(check->font);
    }
    check->font = font;
}

/* A glyph that no rule makes may be there only to build others from. */
static void note_components(Audit *audit, const ai_meanings *meanings)
{
    for (hb_codepoint_t glyph = HB_SET_VALUE_INVALID; hb_set_next(meanings->made, &glyph);) {
        hb_codepoint_t parts[MOST_PARTS];
        for (unsigned i =
                 ai_components_of(hb_font_get_face(audit->check->font), glyph, parts, MOST_PARTS);
             i-- > 0;)
            if (!hb_set_has(meanings->made, parts[i]))
                hb_set_add(audit->seen, parts[i]);
    }
}

/* A glyph that has a character, or a meaning for which no text is known, may work after all. */
static void list_candidates(Audit *audit, const ai_meanings *meanings)
{
    unsigned count = 0;
    for (hb_codepoint_t glyph = 0; glyph < meanings->glyph_count; glyph++)
        for (const ai_meaning *each = meanings->of[glyph]; each; each = each->next)
            count++;
    audit->items = ai_allocate(audit->check->pool, count + 1, sizeof *audit->items);
    for (hb_codepoint_t glyph = 0; audit->items && glyph < meanings->glyph_count; glyph++)
        for (const ai_meaning *each = meanings->of[glyph]; each; each = each->next)
            if (ai_text_for(each))
                audit->items[audit->count++] = (Candidate){each, {.text = each->spelling}};
            else
                hb_set_add(audit->seen, glyph);
}

/* Another finding has the cause of a dead rule already, but not the glyph that has no rule. */
static bool is_reported(const ai_check *check, const char *text, bool has_rule)
{
    for (const ai_finding *finding = check->findings; finding; finding = finding->next)
        if (has_rule && !finding->place.language && !finding->place.instance &&
            finding->kind >= AI_NO_REPH && finding->kind <= AI_VISIBLE_HALANT &&
            ai_has_string(finding->cases.texts, text))
            return true;
    return ai_has_alike_part(check, text);
}

static int commonest_first(const void *first, const void *second)
{
    const Candidate *a = first;
    const Candidate *b = second;
    return a->probe.share != b->probe.share ? (a->probe.share < b->probe.share ? 1 : -1)
                                            : strcmp(a->probe.text, b->probe.text);
}

/* Zero if it is a half form, which the text by itself does not ask for. */
static hb_codepoint_t glyph_meant(ai_examiner *examiner, const ai_meaning *meaning,
                                  const ai_examined *syllable)
{
    const hb_position_t whole =
        hb_font_get_glyph_h_advance(examiner->font, syllable->letters[0].glyph);
    const hb_position_t own = hb_font_get_glyph_h_advance(examiner->font, meaning->glyph);
    const bool lacks_stem = own < whole - whole / 10;
    const hb_codepoint_t full =
        meaning->may_be_half ? ai_full_form_of(examiner, meaning->glyph, lacks_stem) : 0;
    if (full || (meaning->may_be_half && lacks_stem))
        return full;
    return own > whole / 3 ? meaning->glyph : 0;
}

/* A text that gets one other glyph, or looks the same without it, has lost nothing. */
static void report(Audit *audit, const ai_meanings *meanings)
{
    ai_check *check = audit->check;
    ai_cases causes[MOST_CAUSES] = {{0}};
    ai_examiner examiner;
    ai_examine_as_stock(check, 0, &examiner);
    for (Candidate *each = audit->items; each < audit->items + audit->count; each++) {
        const char *text = each->probe.text;
        if (hb_set_has(audit->seen, each->meaning->glyph) ||
            is_reported(check, text, each->meaning->rule) ||
            (check->options->text && !each->probe.share) ||
            !ai_ink_of(&examiner.inks, each->meaning->glyph)->area)
            continue;
        const ai_examined syllable = ai_examine(&examiner, text, strlen(text));
        if (syllable.drawing.count < 2 || sy_has_glyph(&syllable.drawing, 0) ||
            sy_count_kind(&syllable.symptoms, SY_DOTTED_CIRCLE))
            continue;
        hb_set_add(audit->seen, each->meaning->glyph);
        const hb_codepoint_t glyph = glyph_meant(&examiner, each->meaning, &syllable);
        if (!glyph || ai_looks_like(&examiner, glyph, &syllable.drawing) ||
            (each > audit->items && strcmp(each[-1].probe.text, text) == 0))
            continue;
        const ai_diagnosis why =
            ai_diagnose_dead_rule(&examiner, meanings, each->meaning, glyph, &syllable);
        ai_cases *cases = causes;
        while (cases + 1 < causes + MOST_CAUSES && cases->texts &&
               strcmp(cases->first.root, why.root) != 0)
            cases++;
        ai_note_case(check, cases, &each->probe, why);
    }
    ai_examiner_clear(&examiner);
    for (ai_cases *cases = causes; cases < causes + MOST_CAUSES; cases++) {
        cases->first.root = NULL; /* It has served to group them. */
        /* A maker may have given up a rare ligature on purpose. */
        cases->first.repair = cases->glaring_share >= error_share ? cases->first.repair : NULL;
        ai_add_finding(check, (ai_finding){AI_UNREACHED_GLYPH, cases->glaring_share >= error_share,
                                           "ligatures that the font has are never used", NULL,
                                           *cases, .without_extent = false});
    }
}

void ai_check_reach(ai_check *check)
{
    ai_meanings meanings = ai_read_meanings(check->pool, check->font, check->script);
    Audit audit = {.check = check, .seen = hb_set_create()};
    list_candidates(&audit, &meanings);
    if (audit.items) {
        note_components(&audit, &meanings);
        try_everywhere(&audit);
        for (Candidate *each = audit.items; each < audit.items + audit.count; each++)
            if (!hb_set_has(audit.seen, each->meaning->glyph))
                each->probe.share = share_with(check, each->probe.text);
        qsort(audit.items, audit.count, sizeof *audit.items, commonest_first);
        report(&audit, &meanings);
    }
    hb_set_destroy(audit.seen);
    ai_meanings_clear(&meanings);
}
