/* The reph and the ligatures that every font of a script has. One may be lost to another form, and
 * then no halant shows it. */
#include "check.h"
#include "judge/flaws/geometry.h"
#include "symptoms/conventions.h"

#include <string.h>

static bool has_glyph(const sy_drawing *drawing, hb_codepoint_t glyph)
{
    for (unsigned i = 0; i < drawing->count; i++)
        if (drawing->glyphs[i].glyph == glyph)
            return true;
    return false;
}

static int top_of(ai_examiner *examiner, const sy_drawing *drawing)
{
    int top = 0;
    for (unsigned i = 0; i < drawing->count; i++)
        top = ai_most(top, ai_box_at(examiner, &drawing->glyphs[i]).top);
    return top;
}

/* A reph stands over its letter, or after it in Kannada. A half or eyelash Ra stands before it. */
static const char *what_ra_becomes(const ai_check *check, ai_examiner *examiner,
                                   const char *example)
{
    enum {
        SPACING = 100
    };
    const ai_examined result = ai_examine(examiner, example, strlen(example));
    const sy_drawing *drawing = &result.drawing;
    if (sy_count_kind(&result.symptoms, SY_VISIBLE_HALANT))
        return "Ra keeps its halant";
    if (drawing->count < 2 || sy_count_kind(&result.symptoms, SY_MISSING_GLYPH) ||
        sy_conventions_of(check->script->code)->joins_by_zwj)
        return NULL;
    const sy_glyph *first = drawing->glyphs;
    const sy_drawing ra = ai_draw(examiner, result.letters, 1);
    const sy_drawing ka = ai_draw(examiner, &result.letters[result.count - 1], 1);
    if (first->glyph == ra.glyphs[0].glyph)
        return "Ra stays a whole letter, and the next consonant is joined to it";
    if (check->script->code != HB_SCRIPT_KANNADA &&
        top_of(examiner, drawing) <= top_of(examiner, &ka))
        return "Ra becomes a form that does not stand over the letter";
    const sy_box body = ai_body_of(examiner, first);
    if (first->glyph == ka.glyphs[0].glyph || !has_glyph(drawing, ka.glyphs[0].glyph) ||
        first->advance < SPACING || body.left == body.right)
        return NULL;
    return ai_format(check->pool,
                     "Ra becomes %s, a half form or eyelash Ra before the next consonant",
                     ai_name_at(examiner, first));
}

static void note_syllables(const ai_check *check, ai_cases *cases, ai_kind kind, const char *part,
                           ai_diagnosis why)
{
    for (ai_probe *probe = check->syllables.items;
         probe < check->syllables.items + check->syllables.count; probe++) {
        const char *found = strstr(probe->text, part);
        const bool has_it =
            kind == AI_NO_REPH ? found == probe->text && found[strlen(part)] : found != NULL;
        if (has_it && ai_is_news(check, probe, kind))
            ai_note_case(check, cases, probe, why);
    }
}

static void check_reph(ai_check *check, ai_examiner *examiner, unsigned tag)
{
    const char *example = ai_spell(check, check->ra, check->ka);
    const ai_diagnosis why = {.cause = what_ra_becomes(check, examiner, example)};
    ai_cases cases = {0};
    if (!why.cause)
        return;
    note_syllables(check, &cases, AI_NO_REPH, ai_copy(check->pool, example, strlen(example) - 3),
                   why);
    /* Most Sinhala is written without one, and only old programs see the second tag. */
    ai_add_finding(
        check,
        (ai_finding){AI_NO_REPH, tag == 0 && (cases.share >= 0.001 || check->options->text),
                     ai_format(check->pool, "under %s, the font makes no reph of Ra Halant",
                               ai_tag_name(check->pool, check->tags[tag])),
                     check->place.language ? "Give this language system the default one's rphf."
                                           : "Add a ligature of Ra and Halant to rphf.",
                     cases, .without_extent = false});
}

/* The last consonant is whole where it should have lost its shape. */
static void check_ligature(const ai_check *check, ai_examiner *examiner, const char *conjunct,
                           ai_cases *cases)
{
    const ai_examined result = ai_examine(examiner, conjunct, strlen(conjunct));
    if (result.count != 3 || sy_count_kind(&result.symptoms, SY_MISSING_GLYPH))
        return;
    const sy_drawing last = ai_draw(examiner, &result.letters[2], 1);
    const sy_drawing first = ai_draw(examiner, result.letters, 1);
    const bool is_rakar = result.letters[2].id == check->ra;
    const bool apart =
        (last.count == 1 && has_glyph(&result.drawing, last.glyphs[0].glyph)) ||
        (!is_rakar && first.count == 1 && has_glyph(&result.drawing, first.glyphs[0].glyph));
    /* A visible halant has a finding of its own, with a better cause. */
    if (!apart || (is_rakar && result.symptoms.count))
        return;
    const char *feature = is_rakar ? "rkrf or blwf" : "akhn";
    note_syllables(
        check, cases, AI_NO_LIGATURE, conjunct,
        (ai_diagnosis){
            .cause = ai_format(check->pool, "no lookup makes %s of %s and %s, which stay apart",
                               conjunct, ai_short_name(check->pool, result.letters[0].id),
                               ai_short_name(check->pool, result.letters[2].id)),
            .remedy = check->place.language
                          ? ai_format(check->pool,
                                      "Give this language system the default one's %s.", feature)
                          : ai_format(check->pool, "Add the ligature to %s.", feature)});
}

void ai_check_required_forms(ai_check *check, ai_examiner *examiner)
{
    if (check->script->needs_reph && check->tag_count)
        check_reph(check, examiner, 0);
    if (check->script->needs_reph && check->tag_count > 1 && !check->place.language &&
        !check->place.instance) {
        ai_examiner old;
        ai_examine_as_stock(check, 1, &old);
        check_reph(check, &old, 1);
        ai_examiner_clear(&old);
    }
    ai_cases cases = {0};
    for (const char *p = check->script->ligatures; *p; p += strcspn(p, " ") + 1)
        check_ligature(check, examiner, ai_copy(check->pool, p, strcspn(p, " ")), &cases);
    ai_add_finding(check,
                   (ai_finding){AI_NO_LIGATURE, true,
                                "conjuncts that have a shape of their own are drawn as two letters",
                                NULL, cases, .without_extent = false});
}
