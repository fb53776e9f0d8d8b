#include "forms.h"

static bool admits_context(const ak_run *run)
{
    return run->plan->old_model || run->plan->script->contextual_forms;
}

bool ak_would_substitute(const ak_run *run, ak_feature feature, const uint32_t *glyphs,
                         unsigned count)
{
    return run->host->would_substitute(run, feature, glyphs, count, admits_context(run));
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

unsigned ak_ask_for_forms(const ak_run *run, uint32_t consonant, uint32_t halant, bool in_context)
{
    static const ak_feature features[] = {AK_BLWF, AK_VATU, AK_PSTF, AK_PREF};
    const uint32_t around[] = {halant, consonant, halant};
    unsigned forms = 0;
    for (unsigned i = 0; i < sizeof features / sizeof *features; i++) {
        const unsigned form = AK_BLWF_FORM << i;
        if (run->host->would_substitute(run, features[i], around, 2, in_context))
            forms |= form & AK_HALANT_FIRST;
        if (run->host->would_substitute(run, features[i], around + 1, 2, in_context))
            forms |= form & AK_HALANT_SECOND;
        if (in_context && run->host->would_substitute(run, features[i], around, 1, true))
            forms |= form & AK_HALANT_ALONE;
    }
    return forms;
}

static ak_position position_of(unsigned forms)
{
    return forms & (AK_BLWF_FORM | AK_VATU_FORM) ? AK_POS_BELOWBASE_CONSONANT
           : forms                               ? AK_POS_POSTBASE_CONSONANT
                                                 : AK_POS_SYLLABLE_BASE;
}

/* Fonts are not strict about their model's order, so the halant counts on either side. */
ak_position ak_consonant_form(const ak_run *run, uint32_t consonant, uint32_t halant,
                              bool in_context)
{
    in_context |= run->plan->script->contextual_forms;
    return position_of(run->host->forms_of(run, consonant, halant, in_context) &
                       ~(unsigned)AK_HALANT_ALONE);
}

ak_position ak_contextual_form(const ak_run *run, uint32_t consonant, uint32_t halant)
{
    return position_of(run->host->forms_of(run, consonant, halant, true) &
                       ~(unsigned)(AK_HALANT_SECOND | AK_VATU_FORM));
}
