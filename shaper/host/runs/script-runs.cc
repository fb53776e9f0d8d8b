#include "script-runs.hh"

#include "hb-shape-plan.hh"

#include "host/atomic.hh"
#include "host/call.hh"
#include "host/settings.hh"
#include "host/shapers.hh"
#include "host/stages.hh"
#include "host/trace.hh"
#include "splitter.hh"

namespace akshara
{
namespace
{

enum Outcome {
    shaped,
    font_lacks_letters,
    one_character,
    reordered_by_hand,
    outcome_count
};

constexpr const char *outcome_reasons[outcome_count] = {
    "it is shaped under its own script",
    "it is left as stock shapes it, since the font has none of its letters",
    "it is left as stock shapes it, since the program passes one character at a time",
    "it is left as stock shapes it, since a left vowel sign is typed before its consonant"};

// AKSHARA_DEBUG gets one line for each script and outcome, and not one for every call.
void report_outcome(const hb_buffer_t *buffer, hb_script_t given, hb_script_t script,
                    Outcome outcome)
{
    if (const Call *call = buffer->akshara.call)
        if (call->tracer)
            call->tracer->script_run(script, outcome == shaped, outcome_reasons[outcome]);
    static Atomic<bool> reported[(AK_LAST_CHARACTER + 1 - AK_FIRST_CHARACTER) / AK_BLOCK_SIZE]
                                [outcome_count];
    Atomic<bool> &done =
        reported[(ak_script_for_tag(script)->block - AK_FIRST_CHARACTER) / AK_BLOCK_SIZE][outcome];
    if (done.get() || done.exchange(true) || !settings::debug())
        return;
    char names[2][5] = {"", "none"};
    hb_tag_to_string(script, names[0]);
    if (given)
        hb_tag_to_string(given, names[1]);
    (void)fprintf(stderr, "akshara: rule=script-runs text=%s given=%s: %s\n", names[0], names[1],
                  outcome_reasons[outcome]);
}

// Shapes the runs one after another in the caller's buffer, where its listeners and settings are.
class RunShaper
{
public:
    RunShaper(hb_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer,
              hb_array_t<const hb_feature_t> features, const Splitter &splitter)
        : plan(plan), font(font), buffer(buffer), features(features), splitter(splitter),
          props(buffer->props), flags(buffer->flags), allowance(buffer->max_ops),
          most_glyphs(buffer->max_len)
    {
        memcpy(context, buffer->context, sizeof context);
        memcpy(context_length, buffer->context_len, sizeof context_length);
    }
    ~RunShaper()
    {
        for (hb_shape_plan_t *made : plans)
            hb_shape_plan_destroy(made);
    }
    RunShaper(const RunShaper &) = delete;
    RunShaper &operator=(const RunShaper &) = delete;

    void shape_all();

private:
    hb_shape_plan_t *plan_for(hb_script_t script);
    void give_context(unsigned side, unsigned next, unsigned available);
    bool shape(const ScriptRun &run);
    void flag_unsafe_breaks(const ScriptRun &run);
    void continue_cluster(const ScriptRun &run);
    bool keep_glyphs();
    void restore_settings();
    void hand_over();

    hb_shape_plan_t *plan;
    hb_font_t *font;
    hb_buffer_t *buffer;
    hb_array_t<const hb_feature_t> features;
    const Splitter &splitter;
    hb_vector_t<hb_shape_plan_t *> plans; // One for each further script.

    // As the caller had them.
    const hb_segment_properties_t props;
    const hb_buffer_flags_t flags;
    const int allowance;
    const unsigned most_glyphs;
    hb_codepoint_t context[2][hb_buffer_t::CONTEXT_LENGTH];
    unsigned context_length[2];
    hb_vector_t<hb_glyph_info_t> text;

    // Of the runs so far.
    hb_vector_t<hb_glyph_info_t> infos;
    hb_vector_t<hb_glyph_position_t> positions;
};

template <typename T> bool append(hb_vector_t<T> &vector, const T *items, unsigned count)
{
    const unsigned start = vector.length;
    if (!vector.resize(start + count))
        return false;
    if (count)
        memcpy(vector.arrayZ + start, items, count * sizeof(T));
    return true;
}

// Null if memory ran out. The face keeps each plan for later calls.
hb_shape_plan_t *RunShaper::plan_for(hb_script_t script)
{
    if (script == props.script)
        return plan;
    for (hb_shape_plan_t *made : plans)
        if (made->key.props.script == script)
            return made;
    if (!plans.alloc(plans.length + 1))
        return nullptr;
    hb_segment_properties_t own = props;
    own.script = script;
    const Call *call = buffer->akshara.call;
    const PlanRequest request(call ? call->rules : settings::rules_of(AK_PROFILE_DEFAULT));
    hb_shape_plan_t *made =
        hb_shape_plan_create_cached2(font->face, &own, features.arrayZ, features.length,
                                     font->coords, font->num_coords, request.list);
    return made != hb_shape_plan_get_empty() ? *plans.push(made) : nullptr;
}

// A run's context is the text around it, and then the caller's. Side 0 runs backwards from `next`.
void RunShaper::give_context(unsigned side, unsigned next, unsigned available)
{
    const unsigned length =
        hb_min(available + context_length[side], unsigned{hb_buffer_t::CONTEXT_LENGTH});
    for (unsigned i = 0; i < length; i++)
        buffer->context[side][i] = i < available ? text[side ? next + i : next - i].codepoint
                                                 : context[side][i - available];
    buffer->context_len[side] = length;
}

bool RunShaper::shape(const ScriptRun &run)
{
    hb_shape_plan_t *own_plan = plan_for(run.script);
    if (!own_plan)
        return false;
    // Unlike clear() and enter(), this lets the caller's allowance and random state carry on.
    buffer->deallocate_var_all();
    buffer->scratch_flags = HB_BUFFER_SCRATCH_FLAG_DEFAULT;
    buffer->content_type = HB_BUFFER_CONTENT_TYPE_UNICODE;
    buffer->have_positions = false;
    buffer->idx = buffer->serial = 0;
    buffer->max_len = most_glyphs - infos.length;
    buffer->len = run.end - run.start;
    memcpy(buffer->info, &text[run.start], buffer->len * sizeof(hb_glyph_info_t));
    buffer->props.script = run.script;
    unsigned own_flags = flags;
    if (run.start > 0)
        own_flags &= ~unsigned{HB_BUFFER_FLAG_BOT};
    if (run.end < text.length)
        own_flags &= ~unsigned{HB_BUFFER_FLAG_EOT};
    if (run.script != props.script)
        own_flags |= HB_BUFFER_FLAG_DO_NOT_INSERT_DOTTED_CIRCLE;
    buffer->flags = static_cast<hb_buffer_flags_t>(own_flags);
    give_context(0, run.start - 1, run.start);
    give_context(1, run.end, text.length - run.end);

    if (run.is_foreign)
        report_outcome(buffer, props.script, run.script, shaped);
    const bool done = shape_run(own_plan, font, buffer, features) && buffer->successful;
    if (const Call *call = buffer->akshara.call)
        if (call->tracer)
            call->tracer->run_done();
    return done;
}

// Other text on either side could change any character's script, so no glyph is safe to
// concatenate.
void RunShaper::flag_unsafe_breaks(const ScriptRun &run)
{
    const hb_mask_t concat =
        flags & HB_BUFFER_FLAG_PRODUCE_UNSAFE_TO_CONCAT ? HB_GLYPH_FLAG_UNSAFE_TO_CONCAT : 0;
    unsigned first = run.start; // Of the characters of the glyph's cluster.
    for (hb_glyph_info_t &info : hb_array(buffer->info, buffer->len)) {
        while (first < run.end && text[first].cluster < info.cluster)
            first++;
        const bool is_safe = first < run.end && text[first].cluster == info.cluster &&
                             splitter.is_safe_to_break(first);
        info.mask |= concat | (is_safe ? 0 : HB_GLYPH_FLAG_UNSAFE_TO_BREAK);
    }
}

// One of the caller's clusters may span two runs. If the first has merged it, it stays merged.
void RunShaper::continue_cluster(const ScriptRun &run)
{
    const uint32_t cluster = text[run.start].cluster;
    if (!infos.length || text[run.start - 1].cluster != cluster ||
        buffer->cluster_level > HB_BUFFER_CLUSTER_LEVEL_MONOTONE_CHARACTERS)
        return;
    for (unsigned i = 0; i < buffer->len && buffer->info[i].cluster == cluster; i++)
        buffer->info[i].cluster = infos[infos.length - 1].cluster;
}

bool RunShaper::keep_glyphs()
{
    return buffer->len <= most_glyphs - infos.length && append(infos, buffer->info, buffer->len) &&
           append(positions, buffer->pos, buffer->len);
}

void RunShaper::restore_settings()
{
    buffer->props = props;
    buffer->flags = flags;
    memcpy(buffer->context, context, sizeof context);
    memcpy(buffer->context_len, context_length, sizeof context_length);
    buffer->max_len = most_glyphs;
    buffer->akshara.more_runs = false;
    finish_call(buffer, allowance);
}

void RunShaper::hand_over()
{
    if (!buffer->ensure(infos.length))
        return;
    buffer->len = infos.length;
    for (unsigned i = 0; i < infos.length; i++) {
        buffer->info[i] = infos[i];
        buffer->pos[i] = positions[i];
    }
    // All the glyphs of a cluster that spans two runs must have the same flags.
    hb_glyph_info_t *info = buffer->info;
    foreach_cluster(buffer, start, end)
    {
        hb_mask_t shared = 0;
        for (unsigned i = start; i < end; i++)
            shared |= info[i].mask & HB_GLYPH_FLAG_DEFINED;
        for (unsigned i = start; i < end; i++)
            info[i].mask |= shared;
    }
}

void RunShaper::shape_all()
{
    bool fine = append(text, buffer->info, buffer->len);
    buffer->akshara.more_runs = true;
    for (const ScriptRun &run : splitter.runs) {
        if (!(fine = fine && shape(run)))
            break;
        flag_unsafe_breaks(run);
        continue_cluster(run);
        fine = keep_glyphs();
    }
    restore_settings();
    if (fine)
        hand_over();
    else
        buffer->successful = false;
}

// Someone who copes with the program as it is must see what they saw before.
Outcome outcome_for(const hb_buffer_t *buffer, const ScriptRun &run)
{
    if (buffer->len == 1 && !buffer->context_len[0] && !buffer->context_len[1])
        return one_character;
    return ak_is_reordered_by_hand(as_glyphs(buffer->info) + run.start, run.end - run.start)
               ? reordered_by_hand
               : shaped;
}

void report_missing_letters(hb_font_t *font, const hb_buffer_t *buffer)
{
    for (const hb_glyph_info_t &info : hb_array(buffer->info, buffer->len)) {
        const ak_script *script = ak_script_that_owns(info.codepoint);
        if (script && script->tag != buffer->props.script && ak_is_letter(info.codepoint) &&
            !font->has_glyph(info.codepoint)) {
            report_outcome(buffer, buffer->props.script, static_cast<hb_script_t>(script->tag),
                           font_lacks_letters);
            return;
        }
    }
}

} // namespace

bool shape_script_runs(hb_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer,
                       hb_array_t<const hb_feature_t> features)
{
    const Splitter splitter(font, buffer);
    if (splitter.ran_out_of_memory()) {
        buffer->successful = false;
        return true;
    }
    bool any_foreign = false;
    for (const ScriptRun &run : splitter.runs) {
        const Outcome outcome = run.is_foreign ? outcome_for(buffer, run) : shaped;
        if (outcome != shaped) {
            report_outcome(buffer, buffer->props.script, run.script, outcome);
            buffer->akshara.left_as_typed = true;
            return false;
        }
        any_foreign |= run.is_foreign;
    }
    if (any_foreign)
        RunShaper(plan, font, buffer, features, splitter).shape_all();
    else
        report_missing_letters(font, buffer);
    return any_foreign;
}

} // namespace akshara
