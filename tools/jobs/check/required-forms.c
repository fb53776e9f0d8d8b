/* Which words the loss of a reph or of a script's usual ligatures touches. */
#include "check.h"
#include "judge/flaws/flaws.h"

#include <string.h>

static void check_reph(ai_check *check, ai_examiner *examiner, unsigned tag)
{
    const char *example = ai_spell(check, check->ra, check->ka);
    const size_t length = strlen(example) - strlen(ai_encode(check->pool, &check->ka, 1));
    const ai_diagnosis why = ai_find_lost_reph(examiner, example);
    ai_cases cases = {0};
    for (unsigned i = 0; i < check->syllables.count && why.kind; i++) {
        ai_probe *probe = &check->syllables.items[i];
        if (strncmp(probe->text, example, length) == 0 && probe->text[length] &&
            ai_is_news(check, probe, AI_NO_REPH))
            ai_note_case(check, &cases, probe, why);
    }
    ai_look_closer(examiner, &cases);
    /* Most Sinhala is written without one, and only old programs see the second tag. */
    cases.first.repair = tag == 0 ? cases.first.repair : NULL;
    cases.first.tag = tag == 0 ? HB_TAG_NONE : check->tags[tag];
    ai_add_finding(
        check, (ai_finding){AI_NO_REPH, tag == 0 && (cases.share >= 0.001 || check->options->text),
                            ai_format(check->pool, "under %s, the font makes no reph of Ra Halant",
                                      ai_tag_name(check->pool, check->tags[tag])),
                            NULL, cases, .without_extent = false});
}

typedef struct {
    const char *conjunct;
    ai_diagnosis why;
} Loss;

enum {
    MOST_LOSSES = 2 * AI_MOST_CONSONANTS
};

static unsigned find_losses(const ai_check *check, ai_examiner *examiner, Loss losses[MOST_LOSSES])
{
    unsigned count = 0;
    for (const char *p = check->script->ligatures; p && *p; p += strcspn(p, " ") + 1) {
        const char *conjunct = ai_copy(check->pool, p, strcspn(p, " "));
        losses[count] = (Loss){conjunct, ai_find_lost_ligature(examiner, conjunct)};
        count += losses[count].why.kind != NULL;
    }
    for (unsigned i = 0; i < check->consonant_count; i++) {
        const char *conjunct = ai_spell(check, check->consonants[i], check->ra);
        losses[count] = (Loss){conjunct, ai_find_stray_rakar(examiner, conjunct)};
        count += losses[count].why.kind && check->consonants[i] != check->ra;
    }
    return count;
}

static void check_ligatures(ai_check *check, ai_examiner *examiner)
{
    Loss losses[MOST_LOSSES];
    const unsigned count = find_losses(check, examiner, losses);
    ai_cases cases = {0};
    for (ai_probe *probe = check->syllables.items;
         probe < check->syllables.items + check->syllables.count; probe++)
        for (const Loss *loss = losses; loss < losses + count; loss++)
            if (strstr(probe->text, loss->conjunct) && ai_is_news(check, probe, AI_NO_LIGATURE))
                ai_note_case(check, &cases, probe, loss->why);
    ai_look_closer(examiner, &cases);
    ai_add_finding(check,
                   (ai_finding){AI_NO_LIGATURE, cases.share >= 0.0005 || check->options->text,
                                "conjuncts that have a shape of their own are drawn as two letters",
                                NULL, cases, .without_extent = false});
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
    check_ligatures(check, examiner);
}
