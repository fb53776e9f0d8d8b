/* The cause of each kind of symptom but the dotted circle. */
#include "experiments.h"
#include "judge/scripts.h"
#include "symptoms/conventions.h"

#include <string.h>

static const char unmade_form[] = "unmade-form";

static const char *glyph_at(const ai_case *c, int place)
{
    return ai_glyph_name(c->pool, c->examiner->font, c->syllable->drawing.glyphs[place].glyph);
}

ai_diagnosis ai_diagnose_lost_joiner(void)
{
    return (ai_diagnosis){"missing-joiner",
                          "the font lacks U+200D, which its rules for these forms must match",
                          "This looks like a subsetter's work: keep U+200D. 'akshara subset' says "
                          "what else to keep. If the font never had it, add it to cmap.",
                          .glaring = true};
}

static void explain_missing(const ai_case *c, ai_diagnosis *d)
{
    const sy_letter *letter =
        c->symptom->letter < 0 ? NULL : &c->syllable->letters[c->symptom->letter];
    if (!letter && d->at_fault[0]) {
        const char *name = ai_glyph_name(c->pool, c->examiner->font, d->at_fault[0]);
        d->cause = ai_format(c->pool, "the conjunct's glyph, %s, is blank", name);
        d->remedy = ai_format(c->pool, "Draw %s, or delete the rule that makes it.", name);
        d->to_change = d->at_fault[0];
        return;
    }
    if (!letter) {
        d->cause = "a lookup puts .notdef here, or the font lacks a part of a character";
        return;
    }
    d->cause =
        ai_format(c->pool, "the font %s %s", letter->glyph ? "has a blank glyph for" : "lacks",
                  ai_full_name(c->pool, letter->id));
    d->remedy = "Draw the character and add it to cmap; or, if the font is a subset, keep it.";
}

/* The pair may well join by itself. */
static bool blame_neighbours(const ai_case *c, unsigned index, ai_diagnosis *d)
{
    const sy_letter *letters = c->syllable->letters;
    if (c->syllable->count == 3 || index + 1 >= c->syllable->count ||
        letters[index - 1].role != SY_CONSONANT || letters[index + 1].role != SY_CONSONANT)
        return false;
    const ai_examined alone = ai_examine_letters(c->examiner, letters + index - 1, 3);
    const bool is_reph =
        index > 1 && strcmp(akshara_character_get_class(letters[index - 1].id), "ra") == 0;
    if (sy_count_kind(&alone.symptoms, SY_VISIBLE_HALANT) || is_reph)
        return false;
    d->cause =
        ai_format(c->pool,
                  "the font joins %s and %s by themselves, but has no form for them with the rest "
                  "of this syllable",
                  ai_consonant_near(c, index, -1, NULL), ai_consonant_near(c, index, 1, NULL));
    d->remedy = "Add a rule for the longer conjunct, or half or subjoined forms that combine.";
    return true;
}

bool ai_blame_unmade_form(const ai_case *c, unsigned index, ai_diagnosis *diagnosis)
{
    if (ai_try_features_turned_off(c, diagnosis) || ai_try_without_blockers(c, diagnosis))
        return true;
    /* A half form that loses to another form is at fault only where a halant is left. */
    const bool shows_halant = sy_count_kind(&c->syllable->symptoms, SY_VISIBLE_HALANT);
    const bool found =
        (shows_halant ? ai_blame_lookups : ai_blame_earlier_lookup)(c, index, diagnosis) ||
        ai_try_other_languages(c, diagnosis) || ai_try_other_tag(c, diagnosis) ||
        ai_try_optional_features(c, diagnosis);
    if (found)
        ai_trace_to_language(c, true, diagnosis);
    return found;
}

static void explain_halant(const ai_case *c, ai_diagnosis *d)
{
    const unsigned index = (unsigned)c->symptom->letter;
    const sy_letter *next = &c->syllable->letters[index + (index + 1 < c->syllable->count)];
    if (next->role == SY_ZWJ && !next->glyph &&
        sy_conventions_of(c->examiner->judge.script)->joins_by_zwj) {
        d->cause = ai_diagnose_lost_joiner().cause;
        d->remedy = ai_diagnose_lost_joiner().remedy;
        return;
    }
    const bool unmade = ai_blame_unmade_form(c, index, d);
    const sy_letter *letter = &c->syllable->letters[index - 1];
    /* What locl puts in its letter's place may have a half rule, but no true half form. */
    const bool is_local = ai_draw(c->examiner, letter, 1).glyphs[0].glyph != letter->glyph &&
                          !c->examiner->settings.feature_count;
    if ((!unmade || is_local) && ai_blame_half_form(c, d))
        return;
    if (unmade) {
        d->kind = unmade_form;
    } else if (!blame_neighbours(c, index, d)) {
        const char *first = ai_consonant_near(c, index, -1, NULL);
        const char *second = ai_consonant_near(c, index, 1, NULL);
        d->cause = ai_format(
            c->pool, "the font has no such form: nothing in it joins %s to %s without a halant",
            first, second);
        d->remedy = ai_format(c->pool,
                              "If readers expect one, give %s a half form or %s a subjoined one, "
                              "or add the conjunct to akhn or cjct.",
                              first, second);
        d->form_is_missing = true;
    }
}

static void explain_vowel(const ai_case *c, ai_diagnosis *d)
{
    const char *sign = ai_short_name(c->pool, c->syllable->letters[c->symptom->letter].id);
    if (c->symptom->detail == SY_ON_WRONG_LETTER) {
        d->cause = ai_format(c->pool,
                             "the %s belongs to %s, but is drawn with an earlier consonant, since "
                             "the conjunct did not form",
                             sign, ai_consonant_near(c, (unsigned)c->symptom->letter, -1, NULL));
        d->remedy = "Mend the conjunct.";
    } else if (!ai_try_features_turned_off(c, d) && !ai_try_without_blockers(c, d) &&
               !ai_try_other_languages(c, d) && !ai_try_other_tag(c, d)) {
        d->cause = ai_format(c->pool, "no lookup joins the %s to %s", sign,
                             glyph_at(c, c->symptom->other_glyph));
        d->remedy =
            ai_format(c->pool, "In abvs, blws or psts, add the form of the vowel sign on %s.",
                      glyph_at(c, c->symptom->other_glyph));
        d->to_change = c->syllable->drawing.glyphs[c->symptom->other_glyph].glyph;
        d->form_is_missing = true;
    } else {
        ai_trace_to_language(c, true, d);
    }
}

static void explain_mark(const ai_case *c, ai_diagnosis *d)
{
    static const char *const effects[] = {[SY_ADRIFT] = "so it falls beside the letter",
                                          [SY_NO_ANCHOR] = "though it has one on most consonants",
                                          [SY_MISPLACED] =
                                              "so it misses the letter's stem or edge"};
    const char *mark = glyph_at(c, c->symptom->glyph);
    const char *base = glyph_at(c, c->symptom->other_glyph);
    if (ai_try_features_turned_off(c, d))
        return;
    if (c->symptom->detail == SY_WITHOUT_LETTER) {
        d->cause = ai_format(c->pool,
                             "the first consonant has become the below-base form %s, which hangs "
                             "under the vowel sign and under no letter",
                             mark);
        d->remedy = "Make the form only after a consonant: write its rule in the order of this "
                    "script tag's model.";
    } else if (ai_is_spacing_sign(c->examiner, c->syllable,
                                  &c->syllable->drawing.glyphs[c->symptom->glyph])) {
        d->cause = ai_format(c->pool,
                             "the sign %s is written beside its letter, but has no advance", mark);
        d->remedy = ai_format(c->pool, "Give %s an advance as wide as it is.", mark);
    } else {
        d->cause = ai_format(c->pool, "the mark %s has no anchor on %s, %s", mark, base,
                             effects[c->symptom->detail]);
        d->remedy = ai_format(c->pool, "In abvm or blwm, give %s an anchor for %s.", base, mark);
        d->to_change = c->syllable->drawing.glyphs[c->symptom->other_glyph].glyph;
        if (c->symptom->detail != SY_NO_ANCHOR)
            d->hint = ai_format(
                c->pool,
                " If it has one, then %s lacks its own, or this script tag lacks the lookup.",
                mark);
    }
    if (ai_trace_to_language(c, false, d))
        d->hint = NULL;
}

static void explain_overlap(const ai_case *c, ai_diagnosis *d)
{
    if (ai_try_features_turned_off(c, d))
        return;
    const sy_glyph *glyph = &c->syllable->drawing.glyphs[c->symptom->glyph];
    d->cause = ai_format(c->pool, "%s is printed on top of %s: %s", glyph_at(c, c->symptom->glyph),
                         glyph_at(c, c->symptom->other_glyph),
                         glyph->attached ? "its anchor puts it there"
                                         : "no lookup moves it or joins the two");
    d->remedy = "Add a ligature of the two, or anchors that keep them apart.";
    ai_trace_to_language(c, false, d);
}

ai_diagnosis ai_diagnose(ai_examiner *examiner, const ai_examined *syllable,
                         const sy_symptom *symptom)
{
    static void (*const explainers[SY_KIND_COUNT])(const ai_case *, ai_diagnosis *) = {
        [SY_MISSING_GLYPH] = explain_missing,
        [SY_VISIBLE_HALANT] = explain_halant,
        [SY_UNJOINED_VOWEL] = explain_vowel,
        [SY_UNATTACHED_MARK] = explain_mark,
        [SY_OVERLAP] = explain_overlap};
    const ai_case c = {
        .pool = examiner->pool, .examiner = examiner, .syllable = syllable, .symptom = symptom};
    ai_diagnosis diagnosis = {.kind = ai_kind_name(symptom->kind),
                              .cause = "the text is ill-formed"};
    const int glyphs[] = {symptom->glyph,
                          symptom->kind == SY_UNATTACHED_MARK ? -1 : symptom->other_glyph};
    for (size_t i = 0; i < AI_COUNT(glyphs); i++)
        diagnosis.at_fault[i] = glyphs[i] < 0 ? 0 : syllable->drawing.glyphs[glyphs[i]].glyph;
    if (explainers[symptom->kind])
        explainers[symptom->kind](&c, &diagnosis);
    return diagnosis;
}

/* A ZWNJ ends the syllable, so the conjunct that it prevents takes in the next letter. */
static bool blame_final_zwnj(const ai_case *c, uint32_t next, ai_diagnosis *d)
{
    const unsigned count = c->syllable->count;
    sy_letter letters[SY_MOST_LETTERS];
    memcpy(letters, c->syllable->letters, sizeof letters);
    if (count < 3 || letters[count - 1].role != SY_ZWNJ || letters[count - 2].role != SY_HALANT)
        return false;
    letters[count - 1] = ai_letter_for(c->examiner, next);
    const ai_examined joined = ai_examine_letters(c->examiner, letters, count);
    sy_drawing start = joined.drawing;
    start.count =
        start.count < c->syllable->drawing.count ? start.count : c->syllable->drawing.count;
    if (letters[count - 1].role != SY_CONSONANT || joined.symptoms.count ||
        sy_same_glyphs(&start, &c->syllable->drawing))
        return false;
    d->cause = ai_format(c->pool,
                         "the ZWNJ (U+200C) after the halant blocks the conjunct with %s that the "
                         "font makes without it",
                         ai_short_name(c->pool, next));
    return true;
}

/* Where the ZWJ does more than ask for a half form, it spells a chillu or a conjunct. */
static bool blame_zwj(const ai_case *c, ai_diagnosis *d)
{
    if (ai_traits_of(c->examiner->judge.script)->zwj_spells)
        return false;
    for (unsigned i = 2; i + 1 < c->syllable->count; i++) {
        if (c->syllable->letters[i].role != SY_ZWJ || c->syllable->letters[i - 1].role != SY_HALANT)
            continue;
        const ai_examined again = ai_examine_without(c, i);
        if (again.drawing.count < c->syllable->drawing.count && !again.symptoms.count) {
            d->cause =
                ai_format(c->pool,
                          "the ZWJ (U+200D) after the halant blocks the ligature of %s and %s that "
                          "the font makes without it",
                          ai_consonant_near(c, i, -1, NULL), ai_consonant_near(c, i, 1, NULL));
            return true;
        }
    }
    return false;
}

/* In a longer conjunct, rules compete by design. */
static bool blame_forestalling(const ai_case *c, ai_diagnosis *d)
{
    const ai_examined *syllable = c->syllable;
    unsigned consonants = 0;
    for (unsigned i = 0; i < syllable->count; i++)
        consonants += syllable->letters[i].role == SY_CONSONANT;
    return consonants == 2 && syllable->count > 2 && syllable->letters[1].role == SY_HALANT &&
           syllable->letters[2].role == SY_CONSONANT &&
           strcmp(akshara_character_get_class(syllable->letters[0].id), "ra") != 0 &&
           ai_examine_letters(c->examiner, syllable->letters, 3).drawing.count > 1 &&
           ai_blame_earlier_lookup(c, 1, d) && (ai_trace_to_language(c, true, d) || d->cause);
}

ai_diagnosis ai_find_hidden_form(ai_examiner *examiner, const ai_examined *syllable, uint32_t next)
{
    const ai_case c = {.pool = examiner->pool, .examiner = examiner, .syllable = syllable};
    ai_diagnosis d = {0};
    if (syllable->symptoms.count)
        return d;
    d.asked_for = blame_final_zwnj(&c, next, &d) || blame_zwj(&c, &d);
    if (d.asked_for)
        d.remedy = "Delete the joiner from the text, unless it is meant.";
    if (d.asked_for || ai_try_features_turned_off(&c, &d) || blame_forestalling(&c, &d))
        d.kind = unmade_form;
    return d;
}

ai_json *ai_add_diagnosis(ai_json *symptoms, ai_diagnosis diagnosis)
{
    ai_json *symptom = ai_add_object(symptoms, NULL);
    ai_add_string(symptom, "kind", diagnosis.kind);
    ai_add_string(symptom, "cause", diagnosis.cause);
    if (diagnosis.root)
        ai_add_string(symptom, "root_cause", diagnosis.root);
    if (diagnosis.remedy && symptoms)
        ai_add_string(symptom, "remedy",
                      diagnosis.hint
                          ? ai_format(symptoms->pool, "%s%s", diagnosis.remedy, diagnosis.hint)
                          : diagnosis.remedy);
    if (diagnosis.rule)
        ai_add_string(symptom, "rule", diagnosis.rule);
    if (diagnosis.asked_for)
        ai_add_boolean(symptom, "asked_for", true);
    return symptom;
}

ai_diagnosis ai_diagnosis_in(const ai_json *symptom)
{
    return (ai_diagnosis){.kind = ai_get_string(symptom, "kind"),
                          .cause = ai_get_string(symptom, "cause"),
                          .remedy = ai_get_string(symptom, "remedy"),
                          .rule = ai_get_string(symptom, "rule"),
                          .asked_for = ai_get_number(symptom, "asked_for")};
}

static void note_rule(const akshara_event_t *event, void *rule)
{
    if (event->rule & ~akshara_shaper_get_rules("akshara_stock"))
        *(akshara_rules_t *)rule = event->rule;
}

ai_diagnosis ai_find_correction(ai_examiner *examiner, const ai_examined *syllable)
{
    const char *shaper = examiner->shaper;
    if (ai_rules_of(examiner) != akshara_shaper_get_rules("akshara_stock"))
        return (ai_diagnosis){0};
    examiner->shaper = "akshara";
    const sy_drawing corrected = ai_draw(examiner, syllable->letters, syllable->count);
    akshara_rules_t rule = 0;
    if (!sy_same_glyphs(&corrected, &syllable->drawing))
        ai_trace(examiner, syllable->letters, syllable->count, ai_rules_of(examiner), note_rule,
                 &rule);
    examiner->shaper = shaper;
    const char *name = akshara_rule_to_string(rule);
    if (!name)
        return (ai_diagnosis){0};
    const char *sentence = akshara_rule_get_description(rule);
    return (ai_diagnosis){
        .kind = unmade_form,
        .rule = name,
        .cause = ai_format(examiner->pool,
                           "the font has a better form, which Akshara makes by its rule %s (%.*s)",
                           name, (int)strlen(sentence) - ai_ends_with(sentence, "."), sentence)};
}
