/* nukta-stays: a nukta stays with its consonant when another consonant follows.
 * 0C9C 0CBC 0CCD 0CB2 0CC2 in Lohit Kannada. */
#include "trial.h"

/* It can do harm only by coming between the consonant and a vowel sign that should join it. */
static bool nukta_might_change(const ak_syllable *s, ak_rules so_far)
{
    (void)so_far;
    return !ak_has_rule(s->run, AK_RULE_NUKTA_ALWAYS_STAYS) && co_has_class(s, AK_NUKTA) &&
           co_is_conjunct_with_matra(s);
}

static bool nukta_is_certain(const ak_syllable *s)
{
    (void)s;
    return true;
}

/* The nukta away from its consonant is itself the fault, so no other symptom has to go. */
const co_correction co_nukta_stays = {AK_RULE_NUKTA_STAYS, nukta_might_change, co_is_no_worse,
                                      nukta_is_certain};
