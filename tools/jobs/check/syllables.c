/* The symptoms that real text has in the font. */
#include "check.h"
#include "judge/flaws/flaws.h"
#include "symptoms/conventions.h"

#include <hb-ot.h>
#include <string.h>

enum {
    ENOUGH_WORDS = 1000, /* For a share to mean something. */
    NEVER = 2
};

/* `error_from` is a share of words, counted in glaring cases. Sound fonts have a little of most. */
static const struct {
    const char *what;
    double error_from;
    bool always_a_fault;
} kinds[AI_KIND_COUNT] = {
    [AI_WRONG_ORDER] =
        {"post-base lookups match only the other model's order, so a halant stays visible", 0.001,
         true},
    [AI_UNMADE_FORM] = {"forms that the font has are not made", 0.004, true},
    [AI_MISSING_GLYPH] = {"glyphs are missing", 0, true},
    [AI_UNJOINED_VOWEL] = {"vowel signs do not join their letter", 0.01, true},
    [AI_VISIBLE_HALANT] = {"conjuncts are drawn with a visible halant", 0.02, false},
    [AI_UNATTACHED_MARK] = {"marks are left unattached", 0.05, false},
    [AI_MISPLACED_MARK] = {"anchors put marks far from their place", 0.004, false},
    [AI_WRONG_SIDE] = {"signs are on the wrong side of their letter", 0.0001, true},
    [AI_FLOATING_MARK] = {"marks take up room, and leave a gap in the word", 0.001, true},
    [AI_SHORT_I_SIGN] = {"the I sign does not meet its stem", 0.04, false},
    [AI_OVERLAP] = {"glyphs are printed on top of each other", 0.05, false},
    [AI_COLLISION] = {"syllables run into each other", 0.003, false},
    [AI_CLIPPED] = {"stacks reach beyond the clipping metrics, where Windows cuts them off", NEVER,
                    false},
    [AI_DOTTED_CIRCLE] = {"the text is ill-formed, and gets dotted circles", NEVER, false},
};

typedef struct {
    ai_cases cases[AI_KIND_COUNT];
    ai_cases out_of_line; /* Marks that are misplaced on every letter. */
    bool any_attached;
    const char *mark; /* An example with a vowel sign that GDEF calls a mark. */
} Tally;

static bool is_listed(const ai_check *check, const uint32_t *characters, unsigned count)
{
    uint32_t entry[5] = {' '};
    memcpy(entry + 1, characters, count * sizeof *characters);
    entry[count + 1] = ' ';
    return strstr(check->script->needed_conjuncts, ai_encode(check->pool, entry, count + 2));
}

/* Every font has a half form, a rakar and its kin, and the listed ligatures. But it need have no
 * ligature that joins yet another consonant, and no half form of a letter with a rakar. */
bool ai_must_join(const ai_check *check, const ai_examined *syllable)
{
    uint32_t letters[SY_MOST_LETTERS];
    unsigned count = 0;
    for (unsigned i = 0; i < syllable->count; i++)
        if (syllable->letters[i].role == SY_CONSONANT)
            letters[count++] = syllable->letters[i].id;
    if (!check->script->needed_conjuncts || count < 2)
        return true;
    const bool has_reph = check->script->needs_reph && letters[0] == check->ra;
    const bool has_subjoined =
        is_listed(check, &letters[count - 1], 1) &&
        (count == 2 || letters[count - 1] == check->ra || letters[count - 1] + 1 == check->ra);
    const uint32_t *first = letters + has_reph;
    const uint32_t *last = letters + count - 1 - has_subjoined;
    if (*last == check->script->takes_no_rakar && letters[count - 1] == check->ra)
        return false;
    const bool by_choice = check->script->languages_drop_ligatures &&
                           (check->place.language || check->options->settings.properties.language);
    if (first + 1 == last && is_listed(check, (const uint32_t[]){*first, check->halant, *last}, 3))
        return !by_choice && (!has_subjoined || !check->script->ligatures_stay_bare);
    for (; first < last; first++)
        if (*first == check->ra || !is_listed(check, (const uint32_t[]){*first, check->halant}, 2))
            return false;
    return true;
}

/* A spacing sign without an advance harms only the syllable after it. */
static bool is_reported_as_collision(ai_examiner *examiner, const ai_examined *syllable,
                                     const sy_symptom *symptom)
{
    return symptom->kind == SY_UNATTACHED_MARK && symptom->detail != SY_WITHOUT_LETTER &&
           ai_is_spacing_sign(examiner, syllable, &syllable->drawing.glyphs[symptom->glyph]);
}

static void note_symptom(const ai_check *check, ai_examiner *examiner, const ai_examined *syllable,
                         const sy_symptom *symptom, ai_probe *probe, Tally *tally)
{
    ai_kind kind = ai_kind_named(ai_kind_name(symptom->kind));
    /* ai_check_characters() has reported what common text misses. */
    if ((kind == AI_MISSING_GLYPH && symptom->letter >= 0 && !check->options->text) ||
        symptom->detail == SY_ON_WRONG_LETTER ||
        is_reported_as_collision(examiner, syllable, symptom) || !ai_is_news(check, probe, kind))
        return;
    const bool must_join = kind == AI_VISIBLE_HALANT && ai_must_join(check, syllable);
    if (kind == AI_VISIBLE_HALANT && !must_join && !ai_has_wrong_order(examiner, syllable, symptom))
        return;
    ai_diagnosis why = ai_diagnose(examiner, syllable, symptom);
    if (kind == AI_VISIBLE_HALANT && (why.asked_for || (!must_join && !why.wrong_order)))
        return;
    if (kind == AI_VISIBLE_HALANT)
        kind = why.wrong_order ? AI_WRONG_ORDER : ai_kind_named(why.kind);
    why.glaring = kind != AI_UNATTACHED_MARK || symptom->detail == SY_ADRIFT ||
                  symptom->detail == SY_WITHOUT_LETTER;
    ai_note_case(check, &tally->cases[kind], probe, why);
}

static void note_flaw(const ai_check *check, ai_diagnosis flaw, ai_probe *probe, Tally *tally)
{
    const ai_kind kind = flaw.kind ? ai_kind_named(flaw.kind) : AI_KIND_COUNT;
    if (flaw.kind && ai_is_news(check, probe, kind))
        ai_note_case(check,
                     kind == AI_MISPLACED_MARK && flaw.evidence ? &tally->out_of_line
                                                                : &tally->cases[kind],
                     probe, flaw);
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
static void report_anchors(ai_check *check, const Tally *tally)
{
    static const double noticed = 0.004;
    const ai_cases *misplaced = &tally->cases[AI_UNATTACHED_MARK];
    if (!tally->mark || tally->any_attached || check->options->text || check->place.instance ||
        (check->place.language && !misplaced->texts))
        return;
    const bool has_stems = sy_conventions_of(check->script->code)->has_stems;
    if (!has_stems && !misplaced->texts &&
        hb_ot_layout_has_positioning(hb_font_get_face(check->font)))
        return;
    ai_add_finding(check,
                   (ai_finding){AI_NO_ANCHORS, has_stems && misplaced->share >= noticed,
                                "the font has marks, but GPOS attaches none in this script, so "
                                "each falls where it was drawn",
                                "Give the marks and the letters anchors in abvm and blwm.",
                                misplaced->texts ? *misplaced : ai_one_case(check, tally->mark, 0),
                                .without_extent = true});
}

/* It is an error at any share: the word lists count a word once, however often it is written, as is
 * 0939 0948 0902. Its remedy must not be given, and followed, twice. */
static void report_out_of_line(ai_check *check, const ai_cases *cases)
{
    for (const ai_finding *known = check->findings; known; known = known->next)
        if (known->kind == AI_MISPLACED_MARK && known->cases.first.evidence &&
            known->cases.first.to_change == cases->first.to_change)
            return;
    ai_add_finding(check, (ai_finding){AI_MISPLACED_MARK, true,
                                       "a mark's own anchor puts it beside its letters", NULL,
                                       *cases, .without_extent = false});
}

static void report(ai_check *check, const Tally *tally)
{
    const ai_own_text *own = check->options->text;
    for (ai_kind kind = 0; kind < AI_KIND_COUNT; kind++) {
        const ai_cases *cases = &tally->cases[kind];
        const bool error = own && kinds[kind].always_a_fault
                               ? cases->glaring_share > 0
                               : cases->glaring_share >= kinds[kind].error_from &&
                                     (!own || own->words >= ENOUGH_WORDS);
        const char *what =
            kind == AI_WRONG_ORDER && check->tag_count
                ? ai_format(check->pool, "under %s, %s", ai_tag_name(check->pool, check->tags[0]),
                            kinds[kind].what)
                : kinds[kind].what;
        ai_add_finding(check, (ai_finding){kind, error, what,
                                           "'akshara explain' on an example tells more.", *cases,
                                           .without_extent = false});
    }
}

static void examine(const ai_check *check, ai_examiner *examiner, ai_probe *probe, Tally *tally)
{
    const ai_examined syllable = ai_examine(examiner, probe->text, strlen(probe->text));
    for (unsigned i = 0; i < syllable.symptoms.count; i++)
        note_symptom(check, examiner, &syllable, &syllable.symptoms.items[i], probe, tally);
    const ai_flaws flaws = ai_find_flaws(examiner, &syllable);
    for (unsigned i = 0; i < flaws.count; i++)
        note_flaw(check, flaws.items[i], probe, tally);
    if (!sy_count_kind(&syllable.symptoms, SY_MISSING_GLYPH))
        note_flaw(check, ai_find_clipping(examiner, &syllable), probe, tally);
    note_marks(check, &syllable, probe, tally);
}

void ai_check_syllables(ai_check *check, ai_examiner *examiner)
{
    Tally tally = {0};
    for (unsigned i = 0; i < check->syllables.count && !check->pool->failure; i++)
        if (ai_is_worth_trying(check, examiner, &check->syllables.items[i]))
            examine(check, examiner, &check->syllables.items[i], &tally);
    for (ai_probe *pair = check->pairs.items; pair < check->pairs.items + check->pairs.count;
         pair++)
        if (ai_is_worth_trying(check, examiner, pair))
            note_flaw(check, ai_find_collision(examiner, pair->text), pair, &tally);
    for (ai_kind kind = 0; kind < AI_KIND_COUNT; kind++)
        ai_look_closer(examiner, &tally.cases[kind]);
    report(check, &tally);
    report_out_of_line(check, &tally.out_of_line);
    report_anchors(check, &tally);
}
