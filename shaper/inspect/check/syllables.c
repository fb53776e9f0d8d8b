/* The symptoms that real text has in the font, under stock HarfBuzz. */
#include "check.h"
#include "symptoms/conventions.h"

#include <hb-ot.h>
#include <string.h>

enum {
    ENOUGH_WORDS = 1000 /* For a share to mean something. */
};

/* `error_from` is a share of words. Sound fonts have a little of the last few. */
static const struct {
    const char *kind;
    const char *what;
    double error_from;
    bool always_a_fault;
} kinds[] = {
    {"wrong-order",
     "post-base lookups match only the other model's order, so a halant stays visible", 0.001,
     true},
    {"unmade-form", "forms that the font has are not made", 0.004, true},
    {"missing-glyph", "glyphs are missing", 0, true},
    {"unjoined-vowel", "vowel signs do not join their letter", 0.01, true},
    {"visible-halant", "conjuncts are drawn with a visible halant", 0.02, false},
    {"unattached-mark", "marks are left unattached", 0.05, false},
    {"overlap", "glyphs are printed on top of each other", 0.05, false},
    {"dotted-circle", "the text is ill-formed, and gets dotted circles", 2, false},
};

typedef struct {
    ai_cases cases[AI_COUNT(kinds)];
    ai_cases adrift; /* The unattached marks that no reader could overlook. */
    bool any_attached;
    const char *mark; /* An example with a vowel sign that GDEF calls a mark. */
} Tally;

static ai_cases *cases_of(Tally *tally, const char *kind)
{
    unsigned i = 0;
    while (strcmp(kinds[i].kind, kind) != 0)
        i++;
    return &tally->cases[i];
}

bool ai_must_join(const ai_check *check, const ai_examined *syllable, unsigned halant)
{
    const char *needed = check->script->needed_conjuncts;
    const sy_letter *link = &syllable->letters[halant - 1];
    const uint32_t text[] = {' ', link[0].id, link[1].id, link[2].id, ' '};
    return !needed || link[0].id == link[2].id || strstr(needed, ai_encode(check->pool, text, 5)) ||
           strstr(needed, ai_encode(check->pool, (const uint32_t[]){' ', link[2].id, ' '}, 3));
}

static void note_symptom(const ai_check *check, ai_examiner *examiner, const ai_examined *syllable,
                         const sy_symptom *symptom, const ai_probe *probe, Tally *tally)
{
    /* ai_check_characters() has told of what common text misses. */
    if ((symptom->kind == SY_MISSING_GLYPH && symptom->letter >= 0 && !check->options->text) ||
        symptom->detail == SY_ON_WRONG_LETTER)
        return;
    ai_cases *cases = cases_of(tally, ai_kind_name(symptom->kind));
    if (symptom->detail == SY_ADRIFT)
        ai_note_case(&tally->adrift, probe);
    ai_diagnosis diagnosis = {0};
    if (symptom->kind == SY_VISIBLE_HALANT || !cases->count)
        diagnosis = ai_diagnose(examiner, syllable, symptom);
    if (symptom->kind == SY_VISIBLE_HALANT) {
        if (diagnosis.asked_for ||
            (!diagnosis.wrong_order && !ai_must_join(check, syllable, (unsigned)symptom->letter)))
            return;
        cases = cases_of(tally, diagnosis.wrong_order ? "wrong-order" : diagnosis.kind);
    }
    if (!cases->count)
        cases->first = diagnosis;
    ai_note_case(cases, probe);
}

static void note_marks(const ai_check *check, const ai_examined *syllable, const ai_probe *probe,
                       Tally *tally)
{
    for (unsigned i = 1; i < syllable->drawing.count; i++) {
        const sy_glyph *glyph = &syllable->drawing.glyphs[i];
        tally->any_attached |= glyph->attached;
        if (!tally->mark && !glyph->advance &&
            hb_ot_layout_get_glyph_class(hb_font_get_face(check->font), glyph->glyph) ==
                HB_OT_LAYOUT_GLYPH_CLASS_MARK)
            tally->mark = probe->text;
    }
}

/* Where signs must meet a stem, no one position suits all letters. */
static void report_anchors(ai_check *check, Tally *tally)
{
    if (!tally->mark || tally->any_attached || check->options->text)
        return;
    const ai_cases *misplaced = cases_of(tally, "unattached-mark");
    const bool has_stems = sy_conventions_of(check->script->code)->has_stems;
    if (!has_stems && !misplaced->count &&
        hb_ot_layout_has_positioning(hb_font_get_face(check->font)))
        return;
    ai_add_finding(check,
                   (ai_finding){"no-anchors", has_stems,
                                "the font has marks, but GPOS attaches none in this script, so "
                                "each falls where it was drawn",
                                "Give the marks and the letters anchors in abvm and blwm.",
                                misplaced->count ? *misplaced : ai_one_case(tally->mark, 0)});
}

static void report(ai_check *check, const Tally *tally)
{
    const ai_own_text *own = check->options->text;
    for (unsigned i = 0; i < AI_COUNT(kinds); i++) {
        const ai_cases *cases = &tally->cases[i];
        const double share =
            strcmp(kinds[i].kind, "unattached-mark") == 0 ? tally->adrift.share : cases->share;
        const bool error =
            own && kinds[i].always_a_fault
                ? true
                : share >= kinds[i].error_from && (!own || own->words >= ENOUGH_WORDS);
        const char *what = i == 0 && check->tag_count
                               ? ai_format(check->pool, "under %s, %s",
                                           ai_tag_name(check->pool, check->tags[0]), kinds[i].what)
                               : kinds[i].what;
        ai_add_finding(check, (ai_finding){kinds[i].kind, error, ai_with_extent(check, what, cases),
                                           "'akshara explain' on an example tells more.", *cases});
    }
}

void ai_check_syllables(ai_check *check)
{
    Tally tally = {0};
    ai_examiner examiner;
    ai_examine_as_stock(check, 0, &examiner);
    for (unsigned i = 0; i < check->syllables.count && !check->pool->failure; i++) {
        const ai_probe *probe = &check->syllables.items[i];
        const ai_examined syllable = ai_examine(&examiner, probe->text, strlen(probe->text));
        for (unsigned j = 0; j < syllable.symptoms.count; j++)
            note_symptom(check, &examiner, &syllable, &syllable.symptoms.items[j], probe, &tally);
        note_marks(check, &syllable, probe, &tally);
    }
    ai_examiner_clear(&examiner);
    report(check, &tally);
    report_anchors(check, &tally);
}
