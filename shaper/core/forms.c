#include "forms.h"

bool ak_would_substitute(const ak_run *run, ak_feature feature, const uint32_t *glyphs,
                         unsigned count)
{
    bool in_context = run->plan->old_model || run->plan->script->contextual_forms;
    return run->host->would_substitute(run, feature, glyphs, count, in_context);
}

bool ak_would_substitute_pair(const ak_run *run, ak_feature feature, uint32_t first,
                              uint32_t second)
{
    const uint32_t pair[] = {first, second};
    return ak_would_substitute(run, feature, pair, 2);
}

/* The presentation features share their lookups, so asking one asks all. */
bool ak_would_substitute_from(const ak_run *run, ak_feature first, const uint32_t *glyphs,
                              unsigned count)
{
    for (ak_feature feature = first; feature <= AK_PRES; feature++)
        if (ak_would_substitute(run, feature, glyphs, count))
            return true;
    return false;
}

/* Fonts are not strict about their model's order, so the halant counts on either side. */
static bool has_form(const ak_run *run, ak_feature feature, uint32_t consonant, uint32_t halant)
{
    return ak_would_substitute_pair(run, feature, halant, consonant) ||
           ak_would_substitute_pair(run, feature, consonant, halant);
}

ak_position ak_consonant_form(const ak_run *run, uint32_t consonant, uint32_t halant)
{
    if (has_form(run, AK_BLWF, consonant, halant) || has_form(run, AK_VATU, consonant, halant))
        return AK_POS_BELOWBASE_CONSONANT;
    if (has_form(run, AK_PSTF, consonant, halant) || has_form(run, AK_PREF, consonant, halant))
        return AK_POS_POSTBASE_CONSONANT;
    return AK_POS_SYLLABLE_BASE;
}
