/* The reph and the ligatures that every font of a script has. One may be lost to another form, and
 * then no halant shows it. */
#include "flaws.h"
#include "geometry.h"
#include "judge/causes/experiments.h"
#include "symptoms/conventions.h"

#include <string.h>

/* NULL if it becomes a reph. */
static const char *what_ra_becomes(ai_examiner *examiner, const ai_examined *result)
{
    switch (sy_find_reph_fault(&examiner->judge, result->letters, result->count)) {
    case SY_RA_KEEPS_HALANT:
        return "Ra keeps its halant";
    case SY_RA_STAYS_WHOLE:
        return "Ra stays a whole letter, and the next consonant is joined to it";
    case SY_RA_NOT_ON_TOP:
        return "Ra becomes a form that is not over the letter";
    case SY_RA_IN_FRONT:
        return ai_format(examiner->pool,
                         "Ra becomes %s, a half form or eyelash Ra before the next consonant",
                         ai_name_at(examiner, result->drawing.glyphs));
    default:
        return NULL;
    }
}

static bool reph_is_lost(const ai_case *c, const ai_examined *result)
{
    return what_ra_becomes(c->examiner, result);
}

/* A consonant is whole where it should have lost its shape. The first keeps that over a subjoined
 * form. */
static bool stays_apart(const ai_case *c, const ai_examined *result)
{
    const sy_drawing last = ai_draw(c->examiner, &result->letters[2], result->count - 2);
    const sy_drawing first = ai_draw(c->examiner, result->letters, 1);
    const bool last_is_whole = last.count && sy_has_glyph(&result->drawing, last.glyphs[0].glyph);
    const bool may_be_subjoined =
        ai_has_class(result->letters[2].id, "ra") ||
        result->letters[2].id == ai_traits_of(c->examiner->judge.script)->subjoined_la;
    return last_is_whole || (!may_be_subjoined && first.count == 1 &&
                             sy_has_glyph(&result->drawing, first.glyphs[0].glyph));
}

static bool rakar_strays(const ai_case *c, const ai_examined *result)
{
    const sy_glyph *glyphs = result->drawing.glyphs;
    if (result->drawing.count != 2 ||
        glyphs[0].glyph != ai_draw(c->examiner, result->letters, 1).glyphs[0].glyph ||
        sy_count_kind(&result->symptoms, SY_VISIBLE_HALANT))
        return false;
    const sy_box rakar = ai_box_at(c->examiner, &glyphs[1]);
    return rakar.left < rakar.right &&
           rakar.left > ai_box_at(c->examiner, &glyphs[0]).right - AI_NEAR &&
           rakar.top < ai_letter_height(c->examiner) * 2 / 3;
}

/* The causes are those of a visible halant. Without one, the font has no such form. */
static ai_diagnosis diagnose(const ai_case *c, const char *seen, const char *remedy)
{
    ai_diagnosis d = {.kind = c->kind, .glaring = true};
    d.form_is_missing = !ai_blame_unmade_form(c, 1, &d);
    d.cause = d.form_is_missing ? seen : ai_format(c->pool, "%s: %s", seen, d.cause);
    d.remedy = d.form_is_missing ? remedy : d.remedy;
    return d;
}

ai_diagnosis ai_find_lost_reph(ai_examiner *examiner, const char *example)
{
    const ai_examined result = ai_examine(examiner, example, strlen(example));
    const ai_case c = {examiner->pool, examiner, &result, NULL, reph_is_lost, "no-reph", NULL};
    const char *seen = what_ra_becomes(examiner, &result);
    if (!seen)
        return (ai_diagnosis){0};
    ai_diagnosis d = diagnose(&c, seen, "Add a ligature of Ra and Halant to rphf.");
    for (unsigned i = 0; i < 2 && i + 1 < result.drawing.count; i++)
        d.at_fault[i] = result.drawing.glyphs[i].glyph;
    return d;
}

ai_diagnosis ai_find_lost_ligature(ai_examiner *examiner, const char *conjunct)
{
    const ai_examined result = ai_examine(examiner, conjunct, strlen(conjunct));
    const ai_case c = {examiner->pool, examiner, &result, NULL, stays_apart, "no-ligature", NULL};
    if (result.count < 3 || sy_count_kind(&result.symptoms, SY_MISSING_GLYPH))
        return (ai_diagnosis){0};
    /* A rakar's visible halant has a finding of its own. */
    const bool is_rakar = result.count == 3 && ai_has_class(result.letters[2].id, "ra");
    if (!stays_apart(&c, &result) || (is_rakar && result.symptoms.count))
        return (ai_diagnosis){0};
    const char *feature = is_rakar ? "rkrf" : result.count > 3 ? "abvs" : "akhn";
    return diagnose(&c,
                    ai_format(c.pool, "no lookup makes %s of %s and %s, which stay apart", conjunct,
                              ai_short_name(c.pool, result.letters[0].id),
                              ai_short_name(c.pool, result.letters[2].id)),
                    ai_format(c.pool, "Add the ligature %s to %s.", conjunct, feature));
}

ai_diagnosis ai_find_stray_rakar(ai_examiner *examiner, const char *conjunct)
{
    const ai_examined result = ai_examine(examiner, conjunct, strlen(conjunct));
    const ai_case c = {examiner->pool, examiner, &result, NULL, rakar_strays, "no-ligature", NULL};
    if (!sy_conventions_of(examiner->judge.script)->has_stems || !rakar_strays(&c, &result))
        return (ai_diagnosis){0};
    const sy_glyph *glyphs = result.drawing.glyphs;
    ai_diagnosis d = diagnose(
        &c,
        ai_format(c.pool,
                  "no lookup or anchor joins the rakar %s to %s, so it falls beside the letter",
                  ai_name_at(examiner, &glyphs[1]), ai_name_at(examiner, glyphs)),
        ai_format(c.pool, "Add the ligature %s to rkrf, for the letter %s.", conjunct,
                  ai_name_at(examiner, glyphs)));
    d.at_fault[0] = glyphs[1].glyph;
    d.to_change = d.form_is_missing ? glyphs[0].glyph : 0;
    d.form_is_missing = d.form_is_missing && !ai_blame_rule_for_half_form(&c, &d);
    return d;
}

/* Of a font that lacks a reph or a ligature altogether, only its check speaks. */
ai_diagnosis ai_find_lost_form(ai_examiner *examiner, const ai_examined *syllable)
{
    const ai_script *script = ai_traits_of(examiner->judge.script);
    const sy_letter *letters = syllable->letters;
    if (sy_count_kind(&syllable->symptoms, SY_VISIBLE_HALANT))
        return (ai_diagnosis){0};
    for (unsigned i = 0; i + 2 < syllable->count; i++) {
        if (letters[i + 1].role != SY_HALANT || letters[i].role != SY_CONSONANT ||
            letters[i + 2].role != SY_CONSONANT)
            continue;
        const char *pair =
            ai_encode(examiner->pool,
                      (const uint32_t[]){letters[i].id, letters[i + 1].id, letters[i + 2].id}, 3);
        ai_diagnosis d = {0};
        if (!i && script->needs_reph && ai_has_class(letters[0].id, "ra"))
            d = ai_find_lost_reph(examiner,
                                  ai_encode(examiner->pool,
                                            (const uint32_t[]){letters[0].id, letters[1].id,
                                                               sy_conventions_of(script->code)->ka},
                                            3));
        else if (script->ligatures &&
                 strstr(script->ligatures, ai_format(examiner->pool, "%s ", pair)))
            d = ai_find_lost_ligature(examiner, pair);
        if (d.kind && d.root) {
            d.kind = "unmade-form";
            return d;
        }
        d = ai_has_class(letters[i + 2].id, "ra") ? ai_find_stray_rakar(examiner, pair)
                                                  : (ai_diagnosis){0};
        ai_add_unreached(examiner, &syllable->drawing, &d);
        if (d.kind)
            return d;
    }
    return (ai_diagnosis){0};
}
