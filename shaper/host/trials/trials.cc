#include "trials.hh"

#include "hb-shape-plan.hh"

#include "host/services.hh"
#include "trial-shaper.hh"

namespace akshara
{
namespace
{

// A bit for each consonant of a conjunct that the language's locl replaces by a letter of its own.
uint32_t local_letters_of(const Run &run, const ak_syllable *s)
{
    uint32_t found = 0;
    for (unsigned i = 0; run.owner->borrowing.local_letters && i < s->length; i++)
        if (co_is_in_conjunct(s, i))
            for (const Lookup &lookup : run.owner->lookups[AK_LOCL])
                if (lookup.mask == run.owner->borrowing.local_letters &&
                    hb_ot_layout_lookup_would_substitute(run.font->face, lookup.index,
                                                         &s->glyphs[i].id, 1, true))
                    found |= 1U << i;
    return found;
}

} // namespace

// A hash of all in the plan that can change a drawing. It replaces the plan in a key, so plans
// that differ in nothing that matters to the font share what the face remembers.
uint64_t Trials::signature(const hb_ot_shape_plan_t *plan)
{
    const uint32_t high = signature_halves[1].get();
    if (high)
        return uint64_t{high} << 32 | signature_halves[0].get();
    uint64_t hash = 0;
    auto add = [&](uint32_t first, uint32_t second) {
        hash = scatter(hash + (uint64_t{first} << 32 | second) + 1);
    };
    const Plan *own = Plan::of(plan);
    add(plan->props.script, plan->map.chosen_script[gsub]);
    add(plan->map.get_global_mask(), plan->map.get_mask(HB_TAG('k', 'e', 'r', 'n')));
    add(own->borrowing.features,
        own->borrowing.offer.is_broken << 2 | own->core.tag_replaced << 1 | plan->apply_kern);
    for (uint32_t mask : own->core.masks)
        add(mask, 0);
    for (const auto &stage : Map::gsub_stages(plan->map))
        add(stage.last_lookup, 0);
    for (Table table : {gsub, gpos})
        for (const Lookup &lookup : Map::lookups(plan->map, table))
            add(lookup.mask, lookup.index << 4 | lookup.auto_zwj << 3 | lookup.auto_zwnj << 2 |
                                 lookup.random << 1 | lookup.per_syllable);
    hash |= uint64_t{1} << 63;
    signature_halves[0].set(static_cast<uint32_t>(hash));
    signature_halves[1].set(static_cast<uint32_t>(hash >> 32));
    return hash;
}

// A face keeps its plans until it dies, and puts each new one at the head of its list. So the last
// of ours there can hold the memory for all, and the face needs no field and no lock for it.
MemoryOwner *Trials::owner_for(hb_face_t *face)
{
    if (MemoryOwner *known = first_plans.get())
        return known;
    MemoryOwner *owner = &face_memory;
    for (const hb_face_t::plan_node_t *node = face->shape_plans; node; node = node->next)
        if (const Plan *plan = Plan::of(&node->shape_plan->ot))
            owner = &plan->trials.face_memory;
    first_plans.set(owner);
    return owner;
}

// `doubts` is part of the key, since one syllable may be tried for different corrections.
template <typename Trial>
uint64_t Trials::verdict_on(const Run &run, const ak_syllable *syllable, uint64_t doubts,
                            Trial trial)
{
    const hb_glyph_info_t *infos = run.buffer->info + syllable->start;
    Key key(Key::verdict);
    key.add_wide(signature(run.ot));
    key.add_wide(run.rules);
    key.add_wide(doubts);
    key.add(run.owner->borrowing.borrowed_by(*infos));
    for (const hb_glyph_info_t &info : hb_array(infos, syllable->length))
        key.add_glyph(info);

    FaceMemoryUse use(owner_for(run.font->face), run.font->face);
    uint64_t verdict = 0;
    if (const void *known = use.find(key)) {
        memcpy(&verdict, known, sizeof verdict);
        return verdict;
    }

    FaceMemory *memory = use.take();
    if (memory) {
        TrialShaper shaper(memory, run.ot, run.buffer->akshara.filters);
        verdict = trial(&shaper, infos);
        memory->add(key, &verdict, sizeof verdict);
    }
    if (!memory || memory->failed())
        run.buffer->successful = false;
    return verdict;
}

ak_rules Trials::choose_corrections(const Run &run, const ak_syllable *syllable)
{
    const co_doubts doubts = co_find_doubts(syllable);
    const Call *call = run.buffer->akshara.call;
    if (!doubts.doubtful || (call && call->on_trial))
        return doubts.certain | doubts.doubtful;
    if (!co_can_be_tried(syllable))
        return doubts.certain;
    auto trial = [&](TrialShaper *shaper, const hb_glyph_info_t *infos) {
        shaper->set_syllable(infos, true);
        shaper->borrowed = run.owner->borrowing.borrowed_by(*infos);
        return co_try_corrections(shaper, syllable, doubts.doubtful);
    };
    return doubts.certain | verdict_on(run, syllable, doubts.doubtful, trial);
}

void Trials::choose_borrowing(const Run &run)
{
    const Borrowing &borrowing = run.owner->borrowing;
    AK_FOR_EACH_SYLLABLE (s, &run) {
        const co_offer offer = co_offer_for(&s, borrowing.offer);
        co_choice choice = co_untried_choice(&s, offer);
        const uint32_t local = co_can_try_borrowing(&s) ? local_letters_of(run, &s) : 0;
        auto trial = [&](TrialShaper *shaper, const hb_glyph_info_t *infos) {
            shaper->set_syllable(infos, false);
            const co_choice chosen = co_try_borrowing(shaper, &s, offer, local);
            return uint64_t{chosen.borrowed} << 32 | chosen.plain_letters;
        };
        if (local || (offer.borrowed && co_can_try_borrowing(&s))) {
            const uint64_t verdict =
                verdict_on(run, &s, AK_RULE_BIT(AK_RULE_DEFAULT_FEATURES), trial);
            choice = {static_cast<unsigned>(verdict >> 32), static_cast<uint32_t>(verdict)};
        }
        for (unsigned i = 0; i < s.length; i++)
            borrowing.set_masks(&run.buffer->info[s.start + i], choice.borrowed,
                                co_is_plain(choice, i));
        if (run.explained)
            co_explain_choice(&s, choice);
    }
}

bool Trials::can_drop_circle(const Run &run)
{
    const ak_syllable s = ak_syllable_at(&run, 0);
    const auto carrier = hb_array(run.buffer->context[0], run.buffer->akshara.carrier_length);
    uint64_t hash = 0;
    for (hb_codepoint_t character : carrier)
        hash = scatter(hash + character);
    auto trial = [&](TrialShaper *shaper, const hb_glyph_info_t *infos) {
        shaper->set_syllable(infos, true);
        shaper->borrowed = run.owner->borrowing.borrowed_by(*infos);
        return co_stands_without_circle(shaper, &s, carrier.arrayZ, carrier.length);
    };
    const bool stands = co_can_be_tried(&s) && verdict_on(run, &s, hash, trial);
    if (stands)
        co_explain_carrier(&s);
    return stands;
}

} // namespace akshara
