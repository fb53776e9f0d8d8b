#include "trials.hh"

#include "hb-shape-plan.hh"

#include "proof.hh"

namespace akshara
{
namespace
{

// In the order in which they are tried, each on top of those that stood.
constexpr ak_rule tried[] = {AK_RULE_WORKING_TAG, AK_RULE_MIXED_MODEL, AK_RULE_PREBASE_RAKAR,
                             AK_RULE_PREBASE_RA,  AK_RULE_VOWEL_STAYS, AK_RULE_NUKTA_STAYS};

// No word has a longer one, and this bounds the work that a text can ask for.
constexpr unsigned longest_tried = 16;

bool adds_symptom(const sy_symptoms &before, const sy_symptoms &after)
{
    for (const sy_symptom &symptom : hb_array(after.items, after.count))
        if (sy_count_kind(&after, symptom.kind) > sy_count_kind(&before, symptom.kind))
            return true;
    return false;
}

// A ligature that has passed over a consonant's form puts that after the next consonant, unless an
// anchor brings it back: half La, rakar and Ya then read "lyra".
bool passes_over_a_form(Proof &proof, ak_rules rules)
{
    const sy_drawing drawing = proof.draw(rules);
    for (unsigned i = 0; i < drawing.count; i++) {
        const hb_glyph_info_t &info = proof.result()[i];
        if (_hb_glyph_info_get_lig_id(&info) && _hb_glyph_info_get_lig_comp(&info) &&
            _hb_glyph_info_ligated(&info) && !drawing.glyphs[i].attached)
            return true;
    }
    return false;
}

// The symptom that pre-base-ra is for. A font may instead join the sign to its consonant, swap the
// two, or hang it there as a mark.
bool ra_sign_follows(Proof &proof, ak_rules rules, hb_array_t<const hb_glyph_info_t> glyphs)
{
    const sy_drawing drawing = proof.draw(rules);
    for (unsigned i = 1; i < drawing.count; i++) {
        const hb_glyph_info_t &info = proof.result()[i];
        const ak_glyph *source = as_glyphs(glyphs.arrayZ) + info.cluster;
        const bool from_ra =
            source->kind == AK_RA || (source->kind == AK_HALANT &&
                                      info.cluster + 1 < glyphs.length && source[1].kind == AK_RA);
        if (!info.cluster || !from_ra || !_hb_glyph_info_ligated(&info) ||
            _hb_glyph_info_is_mark(&info))
            continue;
        // If swapped, what stands here is not what the rule would move.
        const sy_drawing moved = proof.draw(rules | AK_RULE_BIT(AK_RULE_PREBASE_RA));
        for (unsigned later = i; later < moved.count; later++)
            if (moved.glyphs[later].glyph == drawing.glyphs[i].glyph)
                return false;
        for (const hb_glyph_info_t &letter : glyphs)
            if (letter.codepoint == drawing.glyphs[i].glyph)
                return false;
        return true;
    }
    return false;
}

class Trial
{
public:
    Trial(const Run &run, hb_array_t<const hb_glyph_info_t> glyphs)
        : proof(run.ot, run.font->face), glyphs(glyphs)
    {
        proof.set_glyphs(glyphs.arrayZ, glyphs.length);
    }

    bool stands(ak_rule rule, ak_rules others)
    {
        const ak_rules with = others | AK_RULE_BIT(rule);
        const sy_drawing plain = proof.draw(others);
        const sy_drawing corrected = proof.draw(with);
        if (!corrected.count || sy_same_glyphs(&plain, &corrected))
            return false;
        const sy_symptoms before = proof.examine(others).symptoms;
        // A nukta or vowel away from its consonant, or a Ra sign on the wrong side, is itself the
        // symptom. A replaced tag has been tried as a whole.
        const bool removes_its_own =
            rule == AK_RULE_NUKTA_STAYS || rule == AK_RULE_VOWEL_STAYS ||
            rule == AK_RULE_WORKING_TAG ||
            (rule == AK_RULE_PREBASE_RA && ra_sign_follows(proof, others, glyphs));
        if (!removes_its_own && (rule == AK_RULE_PREBASE_RA || !before.count))
            return false;
        // A later lookup may yet make the form: 0C95 0CCD 0C95 0CCD 0CB7 0CC6 in Noto Sans.
        if (rule == AK_RULE_VOWEL_STAYS && !sy_count_kind(&before, SY_VISIBLE_HALANT))
            return false;
        const sy_symptoms after = proof.examine(with).symptoms;
        if (adds_symptom(before, after))
            return false;
        if (!removes_its_own && proof.crowds(corrected, plain))
            return false;
        // A rakar beside a visible halant has joined nothing.
        if (rule == AK_RULE_PREBASE_RAKAR &&
            (sy_count_kind(&after, SY_VISIBLE_HALANT) ||
             proof.gaps(corrected) > proof.gaps(plain) || passes_over_a_form(proof, with)))
            return false;
        return removes_its_own || after.count < before.count;
    }

    bool failed() const { return proof.failed(); }

private:
    Proof proof;
    hb_array_t<const hb_glyph_info_t> glyphs;
};

uint64_t hash_of(hb_array_t<const hb_glyph_info_t> glyphs, ak_rules rules, ak_rules doubtful)
{
    auto stir = [](uint64_t hash, uint64_t value) {
        hash = (hash ^ value) * 0x9E3779B97F4A7C15;
        return hash ^ hash >> 29;
    };
    uint64_t hash = stir(stir(glyphs.length, rules), doubtful);
    for (const hb_glyph_info_t &info : glyphs)
        hash = stir(hash, uint64_t{info.codepoint} << 32 | info.var2.u32);
    return stir(hash, 0);
}

// A bit for each of `tried`.
uint8_t try_each(const Run &run, hb_array_t<const hb_glyph_info_t> glyphs, ak_rules doubtful)
{
    Trial trial(run, glyphs);
    ak_rules rules = run.rules & ~doubtful;
    uint8_t verdict = 0;
    for (unsigned i = 0; i < ARRAY_LENGTH(tried); i++) {
        if (ak_in(doubtful, tried[i]) && trial.stands(tried[i], rules)) {
            rules |= AK_RULE_BIT(tried[i]);
            verdict |= 1 << i;
        }
    }
    run.buffer->successful &= !trial.failed();
    return verdict;
}

} // namespace

ak_rules corrections_that_stand(const Run &run, unsigned start, unsigned end, ak_rules doubtful)
{
    if (end - start > longest_tried)
        return doubtful & (AK_RULE_BIT(AK_RULE_NUKTA_STAYS) | AK_RULE_BIT(AK_RULE_WORKING_TAG));
    const hb_array_t<const hb_glyph_info_t> glyphs(run.buffer->info + start, end - start);
    const uint64_t hash = hash_of(glyphs, run.rules, doubtful);
    uint8_t verdict = 0;
    if (!run.owner->verdicts.find(hash, &verdict)) {
        verdict = try_each(run, glyphs, doubtful);
        if (run.buffer->successful)
            run.owner->verdicts.store(hash, verdict);
    }
    ak_rules standing = 0;
    for (unsigned i = 0; i < ARRAY_LENGTH(tried); i++)
        standing |= verdict >> i & 1 ? AK_RULE_BIT(tried[i]) : 0;
    return standing;
}

bool draws_better(hb_face_t *face, const hb_segment_properties_t &first,
                  const hb_segment_properties_t &second)
{
    // From Ka: Ka, Ta, Pa and Sa, before Ka, Ta, Ya, Ra, La and Va.
    static const uint8_t firsts[] = {0x00, 0x0F, 0x15, 0x23};
    static const uint8_t seconds[] = {0x00, 0x0F, 0x1A, 0x1B, 0x1D, 0x20};
    const char *const stock[] = {"akshara_stock", nullptr};
    hb_shape_plan_t *plans[] = {hb_shape_plan_create(face, &first, nullptr, 0, stock),
                                hb_shape_plan_create(face, &second, nullptr, 0, stock)};
    int gain = 0;
    bool harms = !Plan::of(&plans[0]->ot) || !Plan::of(&plans[1]->ot);
    if (!harms) {
        const Plan *own = Plan::of(&plans[0]->ot);
        const hb_codepoint_t ka = own->core.script->block + 0x15;
        Proof before(&plans[0]->ot, face);
        Proof after(&plans[1]->ot, face);
        for (unsigned i = 0; i < ARRAY_LENGTH(firsts) * ARRAY_LENGTH(seconds) && !harms; i++) {
            const hb_codepoint_t text[] = {ka + firsts[i / sizeof seconds],
                                           own->core.script->halant,
                                           ka + seconds[i % sizeof seconds]};
            if (!before.set_characters(text, 3) || !after.set_characters(text, 3))
                continue;
            const sy_symptoms was = before.examine(own->rules).symptoms;
            const sy_symptoms is = after.examine(own->rules).symptoms;
            harms = adds_symptom(was, is) || before.failed() || after.failed();
            gain += static_cast<int>(was.count - is.count);
        }
    }
    for (hb_shape_plan_t *plan : plans)
        hb_shape_plan_destroy(plan);
    return !harms && gain > 0;
}

} // namespace akshara
