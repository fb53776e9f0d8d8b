#include "forms.h"

static bool admits_context(const ak_run *run)
{
    return run->plan->old_model || run->plan->script->contextual_forms;
}

bool ak_would_substitute(const ak_run *run, ak_feature feature, const uint32_t *glyphs,
                         unsigned count)
{
    return ak_has_lookups(run, feature) &&
           run->host->would_substitute(run, feature, glyphs, count, admits_context(run));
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
static bool has_form(const ak_run *run, ak_feature feature, const uint32_t *around, bool in_context)
{
    return ak_has_lookups(run, feature) &&
           (run->host->would_substitute(run, feature, around, 2, in_context) ||
            run->host->would_substitute(run, feature, around + 1, 2, in_context));
}

ak_position ak_consonant_form(const ak_run *run, uint32_t consonant, uint32_t halant,
                              bool in_context)
{
    const uint32_t around[] = {halant, consonant, halant};
    in_context |= run->plan->script->contextual_forms;
    if (has_form(run, AK_BLWF, around, in_context) || has_form(run, AK_VATU, around, in_context))
        return AK_POS_BELOWBASE_CONSONANT;
    if (has_form(run, AK_PSTF, around, in_context) || has_form(run, AK_PREF, around, in_context))
        return AK_POS_POSTBASE_CONSONANT;
    return AK_POS_SYLLABLE_BASE;
}

static bool may_make_form(const ak_run *run, ak_feature feature, const uint32_t pair[2])
{
    return ak_has_lookups(run, feature) &&
           (run->host->would_substitute(run, feature, pair, 2, true) ||
            run->host->would_substitute(run, feature, pair, 1, true));
}

ak_position ak_contextual_form(const ak_run *run, uint32_t consonant, uint32_t halant)
{
    const uint32_t pair[] = {halant, consonant};
    if (may_make_form(run, AK_BLWF, pair))
        return AK_POS_BELOWBASE_CONSONANT;
    if (may_make_form(run, AK_PSTF, pair) || may_make_form(run, AK_PREF, pair))
        return AK_POS_POSTBASE_CONSONANT;
    return AK_POS_SYLLABLE_BASE;
}
