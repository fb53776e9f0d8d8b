#include "known-forms.hh"

#include "hb-ot-layout-gsub-table.hh"

#include "compat.hh"
#include "services.hh"

namespace akshara
{
namespace
{

constexpr ak_feature form_features[] = {AK_BLWF, AK_VATU, AK_PSTF, AK_PREF};

// A lookup for which memory ran out says no, which may not hold the next time.
bool has_all_lookups(const Run &run)
{
    for (ak_feature feature : form_features)
        for (const Lookup &lookup : run.owner->lookups[feature])
            if (!compat::accelerator(*run.font->face->table.GSUB, lookup.index, hb_prioritize))
                return false;
    return true;
}

} // namespace

unsigned KnownForms::of(const Run &run, uint32_t consonant, uint32_t halant, bool in_context)
{
    const uint32_t known = cells[in_context][consonant % ARRAY_LENGTH(cells[0])].get();
    unsigned forms = known & UINT16_MAX;
    if (!consonant || known >> 16 != consonant || halant != usual_halant.get())
        forms = ask(run, consonant, halant, in_context);
    for (unsigned i = 0; run.withholds_borrowed && i < ARRAY_LENGTH(form_features); i++)
        if (run.owner->borrowing.has_feature(form_features[i]))
            forms &= ~(unsigned{AK_BLWF_FORM} << i);
    return forms;
}

unsigned KnownForms::ask(const Run &run, uint32_t consonant, uint32_t halant, bool in_context)
{
    Run whole = run;
    whole.withholds_borrowed = false;
    const unsigned forms = ak_ask_for_forms(&whole, consonant, halant, in_context);
    hb_codepoint_t nominal = 0;
    if (!usual_halant.get() && run.font->get_nominal_glyph(run.plan->script->halant, &nominal))
        usual_halant.replace(0, nominal);
    if (halant && halant == usual_halant.get() && consonant <= UINT16_MAX && has_all_lookups(run))
        cells[in_context][consonant % ARRAY_LENGTH(cells[0])].set(consonant << 16 | forms);
    return forms;
}

} // namespace akshara
