#include "tag-trials.hh"

#include "hb-shape-plan.hh"

#include "host/plan.hh"
#include "host/shapers.hh"
#include "trial-shaper.hh"

namespace akshara
{
namespace
{

// A plan without corrections of its own, to try a font's tags with.
class TrialPlan
{
public:
    TrialPlan(const hb_ot_map_builder_t &map, TagTrials::Tags tags)
    {
        hb_segment_properties_t props = map.props;
        props.direction = HB_DIRECTION_LTR;
        PlanRequest request(ak_profile_rules(AK_PROFILE_STOCK));
        request.options = {AK_RULE_BIT(AK_RULE_SINHALA), true, tags.old_tag, tags.default_language,
                           false};
        plan = hb_shape_plan_create(map.face, &props, nullptr, 0, request.list);
    }
    ~TrialPlan() { hb_shape_plan_destroy(plan); }
    TrialPlan(const TrialPlan &) = delete;
    TrialPlan &operator=(const TrialPlan &) = delete;

    bool ran_out_of_memory() const { return plan == hb_shape_plan_get_empty(); }
    // Null then, and also if HarfBuzz keeps the plan, as it does for a font with AAT tables.
    const hb_ot_shape_plan_t *get() const { return Plan::of(&plan->ot) ? &plan->ot : nullptr; }

private:
    hb_shape_plan_t *plan;
};

// One of a face's cells has, from the top: the indices of a script and a language system in GSUB,
// a bit that is set if the cell is in use, and a verdict. A question about script tags has the
// default language system.
constexpr unsigned verdict_bits = 3;
constexpr unsigned script_bits = 12;
constexpr unsigned language_bits = 16;

Atomic<uint32_t> *cell_for(hb_face_t *face, uint32_t question)
{
    static_assert(sizeof(Atomic<uint32_t>) == sizeof(uint32_t), "");
    constexpr unsigned count = sizeof(FaceState) / sizeof(uint32_t);
    auto *cells = reinterpret_cast<Atomic<uint32_t> *>(face->akshara.verdicts);
    for (unsigned i = 0; i < count; i++)
        if (!cells[i].get() || cells[i].get() >> verdict_bits == question)
            return &cells[i];
    return &cells[(question >> 1) % count];
}

} // namespace

template <typename Question>
unsigned TagTrials::verdict(unsigned language, Tags first_tags, Tags second_tags, Question ask)
{
    const unsigned script = map.script_index[gsub];
    const uint32_t question = (script << language_bits | language) << 1 | 1;
    Atomic<uint32_t> *cell = cell_for(map.face, question);
    const uint32_t known = cell->get();
    if (known >> verdict_bits == question)
        return known & ((1U << verdict_bits) - 1);

    const TrialPlan first_plan(map, first_tags);
    const TrialPlan second_plan(map, second_tags);
    FaceMemory memory(map.face);
    unsigned answer = 0;
    if (first_plan.get() && second_plan.get() && !memory.failed()) {
        TrialShaper first(&memory, first_plan.get(), nullptr);
        TrialShaper second(&memory, second_plan.get(), nullptr);
        answer = ask(&first, &second, ak_script_for_tag(map.props.script));
    }
    out_of_memory |=
        first_plan.ran_out_of_memory() || second_plan.ran_out_of_memory() || memory.failed();
    if (out_of_memory)
        return 0;
    if (script < 1U << script_bits)
        cell->set(question << verdict_bits | answer);
    return answer;
}

bool TagTrials::old_tag_draws_better()
{
    has_old_tag =
        verdict(HB_OT_LAYOUT_DEFAULT_LANGUAGE_INDEX, {false, true}, {true, true}, co_tag_is_better);
    return has_old_tag;
}

unsigned TagTrials::find_failures()
{
    return verdict(map.language_index[gsub], {has_old_tag, false}, {has_old_tag, true},
                   co_find_failures);
}

} // namespace akshara
