/* working-tag: a font whose Indic2 tag is all but empty is shaped under its old tag.
 * 0D24 0D4D 0D30 in FreeSans.
 *
 * The tag is chosen once, for the plan. A conjunct that it draws worse then goes without its
 * forms, as it would under the empty tag. */
#include "trial.h"

static bool examine_conjunct(co_shaper *shaper, const ak_script *script, uint32_t first,
                             uint32_t second, co_result *result)
{
    co_trial trial = {.shaper = shaper};
    if (!co_set_conjunct(&trial, script, first, second) || !co_has_outlines(&trial))
        return false;
    co_draw(&trial, shaper->rules, result);
    co_symptoms_of(&trial, result);
    return true;
}

/* A subset of the font is tried on the consonants that it has. */
bool co_tag_is_better(co_shaper *before, co_shaper *after, const ak_script *script)
{
    enum {
        FIRSTS = 4,
        SECONDS = 8
    };
    uint32_t consonants[SECONDS];
    const unsigned count = co_list_consonants(before, script, consonants, SECONDS);
    unsigned outcomes[SY_BETTER + 1] = {0};
    for (unsigned i = 0; i < count * (count < FIRSTS ? count : FIRSTS); i++) {
        co_result was;
        co_result is;
        if (examine_conjunct(before, script, consonants[i / count], consonants[i % count], &was) &&
            examine_conjunct(after, script, consonants[i / count], consonants[i % count], &is))
            outcomes[sy_compare(&was.symptoms, &is.symptoms)]++;
    }
    return outcomes[SY_BETTER] && !outcomes[SY_WORSE] && !before->judge.unsure &&
           !after->judge.unsure;
}

static bool tag_might_change(const ak_syllable *s, ak_rules so_far)
{
    (void)so_far;
    return s->run->plan->tag_replaced && co_count_consonants(s) > 1 && co_can_be_tried(s);
}

static bool tag_is_certain(const ak_syllable *s)
{
    (void)s;
    return true;
}

/* The tag has shown its gain on the font as a whole, so here it only has to do no harm. */
const co_correction co_working_tag = {AK_RULE_WORKING_TAG, tag_might_change, co_is_no_worse,
                                      tag_is_certain};
