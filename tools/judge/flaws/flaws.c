#include "flaws.h"

#include "judge/causes/experiments.h"

#include <string.h>

static ai_flaws look_for_flaws(ai_examiner *examiner, const ai_examined *syllable)
{
    ai_flaws flaws = {0};
    if (sy_count_kind(&syllable->symptoms, SY_MISSING_GLYPH) ||
        sy_count_kind(&syllable->symptoms, SY_DOTTED_CIRCLE))
        return flaws;
    ai_diagnosis place = ai_find_wrong_side(examiner, syllable);
    place = place.kind ? place : ai_find_mark_out_of_line(examiner, syllable);
    const ai_diagnosis all[] = {place.kind ? place : ai_find_misplaced_mark(examiner, syllable),
                                ai_find_short_i_sign(examiner, syllable),
                                ai_find_floating_mark(examiner, syllable),
                                ai_find_tangle(examiner, syllable)};
    for (size_t i = 0; i < AI_COUNT(all); i++)
        if (all[i].kind)
            flaws.items[flaws.count++] = all[i];
    return flaws;
}

static bool flaw_remains(const ai_case *c, const ai_examined *again)
{
    if (c->text)
        return ai_look_for_collision(c->examiner, c->text).kind;
    const ai_flaws flaws = look_for_flaws(c->examiner, again);
    for (unsigned i = 0; i < flaws.count; i++)
        if (strcmp(flaws.items[i].kind, c->kind) == 0)
            return true;
    return false;
}

/* A feature that is turned off, or the language system, is to blame before the glyphs are. */
static void blame_settings(ai_examiner *examiner, const ai_examined *syllable, const char *pair,
                           ai_diagnosis *flaw)
{
    const ai_case c = {examiner->pool, examiner, syllable, NULL, flaw_remains, flaw->kind, pair};
    const char *seen = flaw->cause;
    if (ai_try_features_turned_off(&c, flaw))
        flaw->cause = ai_format(examiner->pool, "%s, because %s", seen, flaw->cause);
    else
        ai_trace_to_language(&c, false, flaw);
}

ai_flaws ai_find_flaws(ai_examiner *examiner, const ai_examined *syllable)
{
    ai_flaws flaws = look_for_flaws(examiner, syllable);
    for (unsigned i = 0; i < flaws.count; i++)
        blame_settings(examiner, syllable, NULL, &flaws.items[i]);
    return flaws;
}

ai_diagnosis ai_find_collision(ai_examiner *examiner, const char *text)
{
    ai_diagnosis flaw = ai_look_for_collision(examiner, text);
    if (flaw.kind) {
        const ai_examined both = ai_examine(examiner, text, strlen(text));
        blame_settings(examiner, &both, text, &flaw);
    }
    return flaw;
}

void ai_add_flaws(ai_json *symptoms, ai_examiner *examiner, const ai_examined *syllable)
{
    const ai_flaws flaws = ai_find_flaws(examiner, syllable);
    for (unsigned i = 0; i < flaws.count; i++)
        ai_add_diagnosis(symptoms, flaws.items[i]);
}

void ai_add_faults(ai_json *symptoms, ai_examiner *examiner, const ai_examined *syllable,
                   uint32_t next)
{
    const unsigned known = symptoms ? symptoms->count : 0;
    for (unsigned i = 0; i < syllable->symptoms.count; i++) {
        if (syllable->symptoms.items[i].kind == SY_DOTTED_CIRCLE)
            continue;
        ai_diagnosis diagnosis = ai_diagnose(examiner, syllable, &syllable->symptoms.items[i]);
        ai_add_unreached(examiner, &syllable->drawing, &diagnosis);
        ai_add_diagnosis(symptoms, diagnosis);
    }
    ai_add_flaws(symptoms, examiner, syllable);
    ai_diagnosis form = ai_find_hidden_form(examiner, syllable, next);
    if (!form.kind)
        form = ai_find_lost_form(examiner, syllable);
    if (!form.kind && !syllable->symptoms.count && symptoms && symptoms->count == known)
        form = ai_find_correction(examiner, syllable);
    if (form.kind)
        ai_add_diagnosis(symptoms, form);
}
