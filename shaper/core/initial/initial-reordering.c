/* Stage 2: initial reordering. Normalisation has already split the matras (2.2) and put nuktas
 * first (2.4), and classification has tagged the matras (2.3). */
#include "core/clusters.h"
#include "core/core.h"
#include "initial.h"

/* Most syllables are a consonant, alone or with a sign that stays where it is. For those, the steps
 * below come to no more than this. */
static bool reorder_if_simple(ak_syllable *s)
{
    if (s->length > 2 || !ak_is(s->glyphs, AK_TRUE_CONSONANTS) || s->run->explained)
        return false;
    if (s->length == 1)
        return true;
    ak_glyph *sign = &s->glyphs[1];
    if (!ak_came_from(sign, AK_MATRAS | AK_MODIFIERS | AK_SET(AK_HALANT)) ||
        sign->position == AK_POS_PREBASE_MATRA || s->old_order)
        return false;
    if (sign->kind == AK_HALANT)
        sign->position = AK_POS_SYLLABLE_BASE;
    sign->mask |= ak_postbase_mask(s);
    return true;
}

void ak_reorder_syllable_initially(ak_syllable *s)
{
    const ak_syllable_type type = ak_syllable_type_of(s->glyphs);
    if (type == AK_SYMBOL_SYLLABLE || type == AK_NON_SYLLABLE || reorder_if_simple(s))
        return;
    const ak_shared_clusters shared = ak_find_shared_clusters(s);
    ak_choose_corrections(s);
    if (s->script->swaps_ra_halant_zwj)
        ak_swap_legacy_ra_halant_zwj(s);
    if (s->script->joins_by_zwj)
        ak_set_aside_touching_zwj(s);
    if (s->run->rules & AK_FORCED_RAKAR_RULES)
        ak_tag_forced_rakars(s); /* 2.7 */

    unsigned reph_length = ak_find_base(s); /* 2.1 */
    ak_change_order_if_better(s);
    ak_tag_prebase_consonants(s, reph_length); /* 2.5 */
    if (reph_length)                           /* 2.6 */
        s->glyphs[0].position = AK_POS_RA_TO_BECOME_REPH;
    if (s->old_order)
        ak_move_halant_after_consonants(s);
    if (ak_has_rule(s->run, AK_RULE_ACCENT_BEFORE_SIGN))
        ak_order_accents(s);
    ak_tag_marks(s); /* 2.8 */
    if (s->old_order && ak_has_rule(s->run, AK_RULE_OLD_HALANT_LAST))
        ak_move_final_halant_last(s);
    ak_sort_syllable(s); /* 2.9 */
    ak_flag_features(s); /* 2.10 */
    ak_keep_clusters_shared(s, shared);
}

void ak_reorder_initially(const ak_run *run)
{
    AK_FOR_EACH_SYLLABLE (s, run)
        ak_reorder_syllable_initially(&s);
}
