/* pre-base-rakar: in the old model's order, a Ra among the half forms takes its below-base form.
 * 0AA4 0ACD 0AB0 0ACD 0AAF. */
#include "trial.h"

static bool rakar_might_change(const ak_syllable *s, ak_rules so_far)
{
    if (!s->old_order && !ak_in(so_far, AK_RULE_MIXED_MODEL))
        return false;
    for (unsigned i = 0; i < s->length; i++)
        if (co_is_joined_ra(s, i) && co_is_link(s, i + 1))
            return true;
    return false;
}

/* A ligature that has passed over a consonant's form puts that after the next consonant, unless an
 * anchor brings it back: half La, rakar and Ya then read "lyra". */
static bool passes_over_a_form(const sy_drawing *drawing)
{
    for (const sy_glyph *glyph = drawing->glyphs; glyph < drawing->glyphs + drawing->count; glyph++)
        if (glyph->passed_over && glyph->ligated && !glyph->attached)
            return true;
    return false;
}

/* A rakar beside a visible halant or a gap has joined nothing. */
static bool rakar_is_better(co_trial *trial)
{
    sy_judge *judge = &trial->shaper->judge;
    const sy_drawing *drawing = &trial->after->drawing;
    return co_mends_a_symptom(trial) && !co_shows_halant(trial, trial->after) &&
           sy_count_gaps(judge, drawing) <= sy_count_gaps(judge, &trial->before->drawing) &&
           sy_count_overruns(judge, drawing) <= sy_count_overruns(judge, &trial->before->drawing) &&
           !passes_over_a_form(drawing);
}

const co_correction co_prebase_rakar = {AK_RULE_PREBASE_RAKAR, rakar_might_change, rakar_is_better,
                                        NULL};
