#include "trials.hh"

#include "hb-shape-plan.hh"

#include "host/font-tags.hh"
#include "host/services.hh"
#include "trial-shaper.hh"

namespace akshara
{
namespace
{

Atomic<size_t> plans_made;

// A plan without corrections of its own, to try a font's tags with.
class StockPlan
{
public:
    StockPlan(hb_face_t *face, const hb_segment_properties_t &props, uint32_t borrowing)
    {
        const hb_feature_t mark = {borrowed_features_mark, borrowing, HB_FEATURE_GLOBAL_START,
                                   HB_FEATURE_GLOBAL_END};
        // akshara_stock leaves Sinhala to HarfBuzz.
        const char *const shapers[] = {
            ak_script_for_tag(props.script)->added_by_rule ? "akshara_windows" : "akshara_stock",
            nullptr};
        plan = hb_shape_plan_create(face, &props, &mark, 1, shapers);
    }
    ~StockPlan() { hb_shape_plan_destroy(plan); }
    StockPlan(const StockPlan &) = delete;
    StockPlan &operator=(const StockPlan &) = delete;

    // Null if memory ran out.
    const hb_ot_shape_plan_t *get() const { return Plan::of(&plan->ot) ? &plan->ot : nullptr; }

private:
    hb_shape_plan_t *plan;
};

// Asks a question about two ways of shaping the same script. The answer is no if memory runs out.
template <typename Question>
bool ask_about(hb_face_t *face, const hb_segment_properties_t &first,
               const hb_segment_properties_t &second, Question question,
               uint32_t first_borrowing = 0)
{
    const StockPlan first_plan(face, first, first_borrowing);
    const StockPlan second_plan(face, second, 0);
    FaceMemory memory(face);
    if (!first_plan.get() || !second_plan.get() || memory.failed())
        return false;
    TrialShaper first_shaper(&memory, first_plan.get());
    TrialShaper second_shaper(&memory, second_plan.get());
    return question(&first_shaper, &second_shaper, ak_script_for_tag(first.script)) &&
           !memory.failed();
}

} // namespace

Trials::Trials() : plan_number(plans_made.add(1)) {}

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

ak_rules Trials::verdict_on(const Run &run, const ak_syllable *syllable, ak_rules doubtful)
{
    Key key(Key::verdict);
    key.add_wide(plan_number);
    key.add_wide(run.rules);
    key.add_wide(doubtful);
    for (const hb_glyph_info_t &info :
         hb_array(run.buffer->info + syllable->start, syllable->length))
        key.add_glyph(info);

    FaceMemoryUse use(owner_for(run.font->face), run.font->face);
    ak_rules standing = 0;
    if (const void *known = use.find(key)) {
        memcpy(&standing, known, sizeof standing);
        return standing;
    }

    FaceMemory *memory = use.take();
    if (memory) {
        TrialShaper shaper(memory, run.ot);
        shaper.set_syllable(run.buffer->info + syllable->start);
        standing = co_try_corrections(&shaper, syllable, doubtful);
        memory->add(key, &standing, sizeof standing);
    }
    if (!memory || memory->failed())
        run.buffer->successful = false;
    return standing;
}

ak_rules Trials::choose_corrections(const Run &run, const ak_syllable *syllable)
{
    const co_doubts doubts = co_find_doubts(syllable);
    const Call *call = run.buffer->akshara.call;
    if (!doubts.doubtful || (call && call->on_trial))
        return doubts.certain | doubts.doubtful;
    return co_can_be_tried(syllable) ? doubts.certain | verdict_on(run, syllable, doubts.doubtful)
                                     : doubts.certain;
}

bool Trials::tag_draws_better(hb_face_t *face, const hb_segment_properties_t &first,
                              const hb_segment_properties_t &second)
{
    return ask_about(face, first, second, co_tag_is_better);
}

uint32_t Trials::borrowing_for(hb_face_t *face, const hb_segment_properties_t &language,
                               const hb_segment_properties_t &standard)
{
    uint32_t borrowing = borrows_what_it_lacks;
    auto is_broken = [&](co_shaper *own, co_shaper *usual, const ak_script *script) {
        return co_language_is_broken(own, usual, script, &borrowing);
    };
    if (!ask_about(face, language, standard, is_broken))
        return 0;
    if (ask_about(face, language, standard, co_local_letters_lack_forms, borrowing))
        borrowing |= borrows_before_locl;
    return borrowing;
}

} // namespace akshara
