/* The cause of each kind of symptom but the dotted circle. */
#include "experiments.h"

#include <string.h>

static const char unmade_form[] = "unmade-form";

static const char *glyph_at(const ai_case *c, int place)
{
    return ai_glyph_name(c->pool, c->examiner->font, c->syllable->drawing.glyphs[place].glyph);
}

static void explain_missing(const ai_case *c, ai_diagnosis *d)
{
    const sy_letter *letter =
        c->symptom->letter < 0 ? NULL : &c->syllable->letters[c->symptom->letter];
    if (!letter) {
        d->cause = "a lookup puts .notdef here, or the font lacks a part of a character";
        return;
    }
    d->cause =
        ai_format(c->pool, "the font %s %s", letter->glyph ? "has a blank glyph for" : "lacks",
                  ai_full_name(c->pool, letter->id));
    d->remedy = "Draw the character and add it to cmap.";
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

static void explain_halant(const ai_case *c, ai_diagnosis *d)
{
    const unsigned index = (unsigned)c->symptom->letter;
    if (ai_try_features_turned_off(c, d) || ai_try_without_blockers(c, d) ||
        ai_blame_lookups(c, index, d) || ai_try_other_languages(c, d) || ai_try_other_tag(c, d) ||
        ai_try_optional_features(c, d)) {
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
        d->remedy = "Add the vowel's form on this letter to abvs, blws or psts.";
    }
}

static void explain_mark(const ai_case *c, ai_diagnosis *d)
{
    static const char *const effects[] = {[SY_ADRIFT] = "so it falls beside the letter",
                                          [SY_NO_ANCHOR] = "though it has one on most consonants",
                                          [SY_MISPLACED] =
                                              "so it misses the letter's stem or edge"};
    if (ai_try_features_turned_off(c, d))
        return;
    d->cause =
        ai_format(c->pool, "the mark %s has no anchor on %s, %s", glyph_at(c, c->symptom->glyph),
                  glyph_at(c, c->symptom->other_glyph), effects[c->symptom->detail]);
    d->remedy = "Give both glyphs an anchor in abvm or blwm.";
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
    const ai_case c = {examiner->pool, examiner, syllable, symptom};
    ai_diagnosis diagnosis = {.kind = ai_kind_name(symptom->kind),
                              .cause = "the text is ill-formed"};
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
    const hb_script_t script = c->examiner->judge.script;
    for (unsigned i = 2; i + 1 < c->syllable->count && script != HB_SCRIPT_MALAYALAM; i++) {
        if (c->syllable->letters[i].role != SY_ZWJ || c->syllable->letters[i - 1].role != SY_HALANT)
            continue;
        const ai_examined again = ai_examine_without(c, i);
        if (again.drawing.count < c->syllable->drawing.count && !again.symptoms.count &&
            script != HB_SCRIPT_SINHALA) {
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
           ai_blame_earlier_lookup(c, 1, d);
}

ai_diagnosis ai_find_hidden_form(ai_examiner *examiner, const ai_examined *syllable, uint32_t next)
{
    const ai_case c = {examiner->pool, examiner, syllable, NULL};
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
    if (diagnosis.remedy)
        ai_add_string(symptom, "remedy", diagnosis.remedy);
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

void ai_add_symptoms(ai_json *symptoms, ai_examiner *examiner, const ai_examined *syllable)
{
    for (unsigned i = 0; i < syllable->symptoms.count; i++)
        if (syllable->symptoms.items[i].kind != SY_DOTTED_CIRCLE)
            ai_add_diagnosis(symptoms,
                             ai_diagnose(examiner, syllable, &syllable->symptoms.items[i]));
}
