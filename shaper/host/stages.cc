#include "stages.hh"

#include "compat.hh"
#include "long-run.hh"
#include "services.hh"
#include "spacing.hh"
#include "trace.hh"

namespace akshara
{
namespace
{

constexpr hb_buffer_scratch_flags_t drops_circle_flag = HB_BUFFER_SCRATCH_FLAG_SHAPER0;

// The context is read while the buffer still has characters.
void look_for_carrier(const Run &run)
{
    hb_buffer_t *buffer = run.buffer;
    const bool applies = buffer->context_len[0] && run.ot->props.direction == HB_DIRECTION_LTR &&
                         ak_has_rule(&run, AK_RULE_CARRIER_IN_CONTEXT);
    buffer->akshara.carrier_length =
        applies ? ak_length_of_carrier(&run, buffer->context[0], buffer->context_len[0]) : 0;
}

unsigned next_spelling(const Run &run)
{
    return ak_find_spelling(run.plan->script, run.rules, as_glyphs(run.buffer->info),
                            run.buffer->idx, run.buffer->len);
}

// HarfBuzz lets a lookup's context pass over a joiner, unless that is hidden.
void hide_joiners(const Run &run, bool hidden)
{
    if (!ak_has_rule(&run, AK_RULE_JOINERS_BLOCK_CONTEXT))
        return;
    for (unsigned i = 0; i < run.count; i++)
        if (_hb_glyph_info_is_zwj(&run.buffer->info[i]))
            compat::set_hidden(&run.buffer->info[i],
                               hidden && i > 0 &&
                                   run.glyphs[i - 1].syllable == run.glyphs[i].syllable &&
                                   run.glyphs[i].position >= AK_POS_SYLLABLE_BASE);
}

// A syllable that borrows nothing is reordered as if the font had only the language's own features.
void reorder_as_borrowed(const Run &run)
{
    const Borrowing &borrowing = run.owner->borrowing;
    ak_plan own_features = *run.plan;
    for (unsigned feature = 0; feature < AK_FEATURE_COUNT; feature++)
        if (borrowing.has_feature(static_cast<ak_feature>(feature)))
            own_features.masks[feature] = 0;
    Run unborrowed = run;
    unborrowed.plan = &own_features;
    unborrowed.withholds_borrowed = true;
    AK_FOR_EACH_SYLLABLE (s, &run) {
        if (!borrowing.borrowed_by(run.buffer->info[s.start]))
            s.run = &unborrowed;
        ak_reorder_syllable_initially(&s);
    }
}

} // namespace

void mark_forbidden_spellings(const hb_ot_shape_plan_t *plan, hb_buffer_t *buffer, hb_font_t *font)
{
    if (buffer->flags & HB_BUFFER_FLAG_DO_NOT_INSERT_DOTTED_CIRCLE)
        return;
    Run run(plan, font, buffer);
    look_for_carrier(run);
    buffer->idx = 0;
    unsigned last = next_spelling(run);
    if (last == buffer->len)
        return;
    buffer->clear_output();
    while (last < buffer->len && buffer->next_glyphs(last - buffer->idx) &&
           buffer->output_glyph(AK_DOTTED_CIRCLE_CHARACTER)) {
        compat::clear_continuation(&buffer->prev());
        if (run.dependencies)
            run.dependencies->add(AK_DOTTED_CIRCLE_CHARACTER);
        if (run.tracer)
            run.tracer->forbidden_spelling(buffer->prev());
        (void)buffer->next_glyph();
        last = next_spelling(run);
    }
    buffer->sync();
}

bool decompose(const hb_ot_shape_normalize_context_t *context, hb_codepoint_t whole,
               hb_codepoint_t *first, hb_codepoint_t *second)
{
    if (!context->unicode->decompose(whole, first, second))
        return false;
    Run run(context->plan, context->font, context->buffer);
    if (!ak_may_decompose(&run, whole))
        return false;
    if (hb_codepoint_t left = ak_first_part_before_pstf(&run, whole)) {
        *first = left;
        *second = whole;
    }
    if (Dependencies *dependencies = run.dependencies) {
        dependencies->decomposed = true;
        dependencies->add(*first);
        dependencies->add(*second);
    }
    return true;
}

bool compose(const hb_ot_shape_normalize_context_t *context, hb_codepoint_t first,
             hb_codepoint_t second, hb_codepoint_t *whole)
{
    // The parts of a split matra must not be composed again.
    if (HB_UNICODE_GENERAL_CATEGORY_IS_MARK(context->unicode->general_category(first)))
        return false;
    const Call *call = context->buffer->akshara.call;
    Dependencies *dependencies = call ? call->dependencies : nullptr;
    *whole = ak_compose_excluded(first, second);
    if (!*whole) {
        if (!context->unicode->compose(first, second, whole))
            *whole = 0;
        if (dependencies)
            dependencies->add(Composition{first, second, *whole});
    }
    if (*whole && dependencies)
        dependencies->add(*whole);
    return *whole != 0;
}

void classify(const hb_ot_shape_plan_t *plan, hb_buffer_t *buffer, hb_font_t *font)
{
    Run run(plan, font, buffer);
    ak_classify(run.plan->script, run.rules, run.glyphs, run.count);
    if (run.tracer)
        run.tracer->characters(plan, font->face);
}

void begin_syllables(const Run &run)
{
    HB_BUFFER_ALLOCATE_VAR(run.buffer, syllable);
    run.buffer->akshara.confine_context = ak_has_rule(&run, AK_RULE_CONTEXT_IN_SYLLABLE);
    run.buffer->akshara.stay_in_syllable = ak_has_rule(&run, AK_RULE_STAY_IN_SYLLABLE);
}

bool find_syllables(const hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer)
{
    Run run(plan, font, buffer);
    begin_syllables(run);
    if (ak_find_syllables(&run))
        buffer->scratch_flags |= HB_BUFFER_SCRATCH_FLAG_HAS_BROKEN_SYLLABLE;
    if (run.tracer)
        run.tracer->syllables();
    // A trial has said already what its syllable borrows.
    const Call *call = buffer->akshara.call;
    if (run.owner->borrowing.has_choices() && !(call && call->on_trial))
        run.owner->trials.choose_borrowing(run);
    return false;
}

// The messages are stock's, because font debuggers look for them.
bool reorder_initially(const hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer)
{
    if (!buffer->message(font, "start reordering indic initial"))
        return false;
    Run run(plan, font, buffer);
    bool needs_circles = (buffer->scratch_flags & HB_BUFFER_SCRATCH_FLAG_HAS_BROKEN_SYLLABLE) &&
                         !(buffer->flags & HB_BUFFER_FLAG_DO_NOT_INSERT_DOTTED_CIRCLE);
    if (needs_circles)
        ak_insert_dotted_circles(&run);
    if (needs_circles && buffer->akshara.carrier_length && run.owner->trials.can_drop_circle(run))
        buffer->scratch_flags |= drops_circle_flag;
    if (run.owner->borrowing.offer.borrowed)
        reorder_as_borrowed(run);
    else
        ak_reorder_initially(&run);
    (void)buffer->message(font, "end reordering indic initial");
    return needs_circles;
}

bool reorder_finally(const hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer)
{
    if (!buffer->len || !buffer->message(font, "start reordering indic final"))
        return false;
    Run run(plan, font, buffer);
    ak_reorder_finally(&run);
    if (buffer->akshara.spacing)
        buffer->akshara.spacing->join_units(run);
    hide_joiners(run, true);
    (void)buffer->message(font, "end reordering indic final");
    return false;
}

bool finish_syllables(const hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer)
{
    Run run(plan, font, buffer);
    if (run.tracer)
        run.tracer->substitution_done();
    hide_joiners(run, false);
    buffer->akshara.confine_context = buffer->akshara.stay_in_syllable = false;
    // GPOS uses the byte for a cache of its own.
    HB_BUFFER_DEALLOCATE_VAR(buffer, syllable);
    return false;
}

// The rule carrier-in-context. The signs have taken their forms and places on the circle.
void drop_circle(const hb_ot_shape_plan_t *, hb_buffer_t *buffer, hb_font_t *font)
{
    hb_codepoint_t circle = 0;
    if (!(buffer->scratch_flags & drops_circle_flag) || buffer->len < 2 ||
        !font->get_nominal_glyph(AK_DOTTED_CIRCLE_CHARACTER, &circle) ||
        buffer->info[0].codepoint != circle)
        return;
    buffer->len--;
    memmove(buffer->info, buffer->info + 1, buffer->len * sizeof *buffer->info);
    memmove(buffer->pos, buffer->pos + 1, buffer->len * sizeof *buffer->pos);
}

void finish_call(hb_buffer_t *buffer, int allowance)
{
    if (buffer->akshara.more_runs)
        return;
    if (AKSHARA_SHAPING_LEAVES)
        buffer->leave();
    else if (buffer->max_ops > 0)
        buffer->max_ops = allowance;
}

void substitute(const hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer)
{
    if (!Plan::of(plan) || !Cache::substitute(plan, font, buffer))
        plan->map.substitute(plan, font, buffer);
}

void position(const hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer)
{
    LongRun shortcuts(buffer, Plan::of(plan) != nullptr);
    if (!Cache::position(font, buffer))
        plan->map.position(plan, font, buffer);
}

bool may_kern(const hb_buffer_t *buffer)
{
    return Cache::may_kern(buffer);
}

} // namespace akshara
