/* Whether the font has a script tag, and a reph under each. */
#include "check.h"

#include <string.h>

static double share_starting(const ai_check *check, const char *start)
{
    ai_cases cases = {0};
    for (unsigned i = 0; i < check->syllables.count; i++)
        if (strncmp(check->syllables.items[i].text, start, strlen(start)) == 0)
            ai_note_case(&cases, &check->syllables.items[i]);
    return cases.share;
}

/* By whichever feature: the Ra and its halant must be gone. */
static void check_reph(ai_check *check, unsigned tag)
{
    const char *example = ai_spell(check, check->ra, check->ka);
    ai_examiner examiner;
    ai_examine_as_stock(check, tag, &examiner);
    const ai_examined result = ai_examine(&examiner, example, strlen(example));
    ai_examiner_clear(&examiner);
    if (!sy_count_kind(&result.symptoms, SY_VISIBLE_HALANT))
        return;
    /* Most Sinhala is written without one, and only old programs see the second tag. */
    const double share = share_starting(check, ai_copy(check->pool, example, strlen(example) - 3));
    ai_add_finding(
        check,
        (ai_finding){"no-reph", tag == 0 && share >= 0.001,
                     ai_format(check->pool, "under %s, the font makes no reph of Ra Halant",
                               ai_tag_name(check->pool, check->tags[tag])),
                     "Add a ligature of Ra and Halant to rphf.", ai_one_case(example, share)});
}

void ai_check_tags(ai_check *check)
{
    if (!check->tag_count)
        ai_add_finding(
            check,
            (ai_finding){"no-script-tag", true,
                         "GSUB has no script tag for this script, so no conjunct or reph is formed",
                         "Register the Indic features under the script's Indic2 tag.",
                         ai_one_case(ai_spell(check, check->ka, check->ra), 1)});
    for (unsigned tag = 0; tag < check->tag_count && check->script->needs_reph; tag++)
        check_reph(check, tag);
}
