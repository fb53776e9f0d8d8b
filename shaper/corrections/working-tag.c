/* working-tag: a font whose Indic2 tag is all but empty is shaped under its old tag.
 * 0D24 0D4D 0D30 in FreeSans.
 *
 * The tag is chosen once, for the plan. A conjunct that it draws worse then goes without its
 * forms, as it would under the empty tag. */
#include "trial.h"

static bool examine_conjunct(co_shaper *shaper, const uint32_t characters[3], sy_symptoms *symptoms)
{
    co_trial trial = {.shaper = shaper};
    co_result result;
    if (!co_set_characters(&trial, characters, 3) || !co_has_outlines(&trial))
        return false;
    co_draw(&trial, shaper->rules, &result);
    *symptoms = *co_symptoms_of(&trial, &result);
    return true;
}

bool co_tag_is_better(co_shaper *before, co_shaper *after, const ak_script *script)
{
    /* By their places in the script's block: Ka, Ta, Pa and Sa, before Ka, Ta, Ya, Ra, La and Va.
     */
    static const uint8_t firsts[] = {0x15, 0x24, 0x2A, 0x38};
    static const uint8_t seconds[] = {0x15, 0x24, 0x2F, 0x30, 0x32, 0x35};
    bool gains = false;
    for (unsigned i = 0; i / sizeof seconds < sizeof firsts; i++) {
        const uint32_t conjunct[] = {script->block + firsts[i / sizeof seconds], script->halant,
                                     script->block + seconds[i % sizeof seconds]};
        sy_symptoms was;
        sy_symptoms is;
        if (!examine_conjunct(before, conjunct, &was) || !examine_conjunct(after, conjunct, &is))
            continue;
        if (co_has_new_symptom(&was, &is))
            return false;
        gains |= is.count < was.count;
    }
    return gains && !before->judge.unsure && !after->judge.unsure;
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
const co_correction co_working_tag = {AK_RULE_WORKING_TAG, tag_might_change, co_adds_no_symptom,
                                      tag_is_certain};
