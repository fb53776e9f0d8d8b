/* Text that reads worse under one of the font's tags, or comes out otherwise on Windows. */
#include "check.h"

#include <string.h>

/* Of words. Below it, two tags differ in nearly every font that has both. */
static const double least_share = 0.001;

/* A symptom of a kind that the other side has less of, or NULL. */
static const sy_symptom *symptom_of_its_own(const ai_examined *side, const ai_examined *other)
{
    for (const sy_symptom *s = side->symptoms.items;
         s < side->symptoms.items + side->symptoms.count; s++)
        if (sy_count_kind(&side->symptoms, s->kind) > sy_count_kind(&other->symptoms, s->kind))
            return s;
    return NULL;
}

typedef struct {
    ai_cases differing;
    ai_cases wrong_order; /* Under the second tag. */
} Tally;

static void compare_tags(const ai_check *check, ai_examiner examiners[2], const ai_probe *probe,
                         Tally *tally)
{
    const sy_drawing drawings[] = {ai_draw_text(&examiners[0], probe->text, strlen(probe->text)),
                                   ai_draw_text(&examiners[1], probe->text, strlen(probe->text))};
    if (ai_drawn_the_same(&drawings[0], &drawings[1]))
        return;
    const ai_examined sides[] = {ai_examine(&examiners[0], probe->text, strlen(probe->text)),
                                 ai_examine(&examiners[1], probe->text, strlen(probe->text))};
    for (unsigned side = 0; side < 2; side++) {
        const sy_symptom *symptom = symptom_of_its_own(&sides[side], &sides[!side]);
        if (!symptom || (symptom->kind == SY_VISIBLE_HALANT && !ai_must_join(check, &sides[side])))
            continue;
        ai_diagnosis diagnosis = ai_diagnose(&examiners[side], &sides[side], symptom);
        ai_cases *cases = side && diagnosis.wrong_order ? &tally->wrong_order : &tally->differing;
        diagnosis.cause = ai_format(check->pool, "under %s, %s",
                                    ai_tag_name(check->pool, check->tags[side]), diagnosis.cause);
        diagnosis.repair = NULL;
        diagnosis.tag = side ? check->tags[side] : HB_TAG_NONE;
        ai_note_case(check, cases, probe, diagnosis);
    }
}

static void check_tags(ai_check *check)
{
    Tally tally = {0};
    ai_examiner examiners[2];
    for (unsigned tag = 0; tag < 2; tag++)
        ai_examine_as_stock(check, tag, &examiners[tag]);
    for (unsigned i = 0; i < check->syllables.count; i++)
        compare_tags(check, examiners, &check->syllables.items[i], &tally);
    for (unsigned tag = 0; tag < 2; tag++)
        ai_examiner_clear(&examiners[tag]);
    if (!check->options->text && tally.differing.share < least_share)
        tally.differing.texts = NULL;
    const char *remedy =
        "See them with 'akshara compare --models --shapers=akshara_stock'; and mend the tag "
        "that is wrong.";
    ai_add_finding(check,
                   (ai_finding){AI_TAGS_DIFFER, false,
                                "syllables have a symptom under one of the font's two tags only",
                                remedy, tally.differing, .without_extent = false});
    ai_add_finding(check,
                   (ai_finding){AI_WRONG_ORDER, false,
                                "under the old tag, post-base lookups match only Indic2's order",
                                remedy, tally.wrong_order, .without_extent = false});
}

static void check_windows(ai_check *check)
{
    ai_cases cases = {0};
    ai_examiner examiner;
    ai_examine_as_stock(check, 0, &examiner);
    for (unsigned i = 0; i < check->syllables.count; i++) {
        const ai_probe *probe = &check->syllables.items[i];
        examiner.shaper = "akshara_stock";
        const sy_drawing stock = ai_draw_text(&examiner, probe->text, strlen(probe->text));
        examiner.shaper = "akshara_windows";
        const sy_drawing windows = ai_draw_text(&examiner, probe->text, strlen(probe->text));
        if (!sy_same_glyphs(&stock, &windows))
            ai_note_case(check, &cases, probe, (ai_diagnosis){0});
    }
    ai_examiner_clear(&examiner);
    ai_add_finding(
        check,
        (ai_finding){
            AI_WINDOWS_DIFFERS, false, "syllables come out differently under akshara_windows",
            "See them with 'akshara compare --shapers=akshara_stock,akshara_windows', which names "
            "the rule that the font runs into.",
            cases, .without_extent = false});
}

void ai_check_agreement(ai_check *check)
{
    if (check->tag_count == 2)
        check_tags(check);
    check_windows(check);
}
