/* The list of corrections, and the order in which they are tried. */
#include "trial.h"

/* Each is tried together with those before it that were applied. */
static const co_correction *const corrections[] = {
    &co_working_tag, &co_mixed_model, &co_contextual_form, &co_prebase_rakar,
    &co_prebase_ra,  &co_vowel_stays, &co_nukta_stays,
};

enum {
    CORRECTION_COUNT = sizeof corrections / sizeof corrections[0]
};

co_doubts co_find_doubts(const ak_syllable *s)
{
    /* Nobody reads a broken syllable, unless it is the rest of a conjunct that has been split. */
    const bool broken = ak_syllable_type_of(s->glyphs) == AK_BROKEN_SYLLABLE &&
                        !(co_is_link(s, 1) && co_count_consonants(s));
    ak_rules certain = 0;
    ak_rules doubtful = 0;
    for (unsigned i = 0; i < CORRECTION_COUNT; i++) {
        const co_correction *correction = corrections[i];
        if (!broken && correction->might_change(s, doubtful))
            doubtful |= AK_RULE_BIT(correction->rule);
        else if (correction->is_certain && correction->is_certain(s))
            certain |= AK_RULE_BIT(correction->rule);
    }
    return (co_doubts){certain & s->run->rules, doubtful & s->run->rules};
}

ak_rules co_tried_rules(void)
{
    ak_rules rules = 0;
    for (unsigned i = 0; i < CORRECTION_COUNT; i++)
        rules |= AK_RULE_BIT(corrections[i]->rule);
    return rules;
}

/* Outlines are read only for a result that gets past this, since a face may have to copy them all.
 * A correction that leaves more halants as they were typed has made nothing better, unless the old
 * model had moved one. */
static bool is_worth_judging(const co_trial *trial)
{
    const sy_drawing *before = &trial->before->drawing;
    const sy_drawing *after = &trial->after->drawing;
    return after->count && !sy_same_glyphs(before, after) &&
           (trial->syllable->old_order || co_count_left_whole(trial, after, SY_HALANT) <=
                                              co_count_left_whole(trial, before, SY_HALANT));
}

ak_rules co_try_corrections(co_shaper *shaper, const ak_syllable *s, ak_rules doubtful)
{
    co_result results[2];
    co_trial trial = {.shaper = shaper, .before = &results[0], .after = &results[1]};
    co_set_syllable(&trial, s);
    co_draw(&trial, s->run->rules & ~doubtful, trial.before);
    for (unsigned i = 0; i < CORRECTION_COUNT; i++) {
        if (!ak_in(doubtful, corrections[i]->rule))
            continue;
        co_result *corrected = trial.after;
        co_draw(&trial, trial.before->rules | AK_RULE_BIT(corrections[i]->rule), corrected);
        if (!is_worth_judging(&trial))
            continue;
        if (!co_has_outlines(&trial))
            return 0;
        if (corrections[i]->is_better(&trial)) {
            trial.after = trial.before;
            trial.before = corrected;
        }
    }
    return shaper->judge.unsure ? 0 : trial.before->rules & doubtful;
}
