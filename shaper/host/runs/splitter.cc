#include "splitter.hh"

#include "host/core.hh"

namespace akshara
{

Splitter::Splitter(hb_font_t *font, const hb_buffer_t *buffer)
    : font(font), buffer(buffer), reader{buffer->unicode, buffer->props.script, HB_SCRIPT_COMMON, 0}
{
    if (!reach.resize(buffer->len))
        return;
    for (unsigned i = 0; i < buffer->len; i++)
        reach[i] = i;
    for (unsigned i = 0; i < buffer->len && !ran_out_of_memory(); i++) {
        pair_up(i);
        ak_run_reader next = reader;
        if (const size_t end = ak_read_into_run(&next, at(i), i))
            end_run(end);
        reader = next;
    }
    end_run(buffer->len);
    if (ran_out_of_memory())
        return;
    join_runs();
    find_safe_breaks();
}

bool Splitter::is_drawn_letter(unsigned index, hb_script_t script) const
{
    const ak_script *owner = ak_script_that_owns(at(index));
    return owner && owner->tag == script && ak_is_letter(at(index)) && font->has_glyph(at(index));
}

// Digits and symbols alone are no Indic text. A sign of the script is, once it has a base.
bool Splitter::has_drawn_text(const ScriptRun &run) const
{
    bool has_base = false;
    for (unsigned i = run.start; i < run.end; i++) {
        const ak_script *owner = ak_script_that_owns(at(i));
        if (is_drawn_letter(i, run.script) ||
            (has_base && owner && owner->tag == run.script &&
             ak_is_combining(buffer->unicode, at(i)) && font->has_glyph(at(i))))
            return true;
        has_base |= ak_is_base_character(buffer->unicode, at(i));
    }
    return false;
}

// Indic text that the font cannot draw, and right-to-left text, stay under the buffer's script.
void Splitter::end_run(unsigned end)
{
    ScriptRun run = {start, end, reader.script, false};
    const bool is_indic = ak_script_for_tag(run.script) != nullptr;
    run.is_foreign = is_indic && run.script != buffer->props.script &&
                     (starts_with_closer || has_drawn_text(run));
    if (is_indic ? !run.is_foreign
                 : hb_script_get_horizontal_direction(run.script) != HB_DIRECTION_LTR)
        run.script = buffer->props.script;
    has_other_scripts |= !is_indic && run.script != buffer->props.script;
    runs.push(run);
    start = end;
    starts_with_closer = false;
}

// The second of a pair starts a run of the first one's script, so that the two match.
bool Splitter::close_pair(unsigned index)
{
    constexpr unsigned most_unclosed = 8;
    for (unsigned depth = 1; depth <= hb_min(openers.length, most_unclosed); depth++) {
        const Opener opener = openers[openers.length - depth];
        // Polish closes a low mark with 201D, and German with 201C.
        if (opener.closer != at(index) && !(opener.closer == 0x201C && at(index) == 0x201D))
            continue;
        openers.shrink(openers.length - depth);
        reach[index] =
            opener.run < runs.length || depth > 1 || ak_closer_of(buffer->unicode, ' ', at(index))
                ? opener.index
                : index;
        if (opener.run < runs.length) {
            end_run(index);
            reader.script = runs[opener.run].script;
            starts_with_closer = true;
        }
        return true;
    }
    return false;
}

void Splitter::pair_up(unsigned index)
{
    const hb_codepoint_t before = index ? at(index - 1) : ' ';
    const hb_codepoint_t after = index + 1 < buffer->len ? at(index + 1) : ' ';
    const hb_codepoint_t closer = ak_closer_of(buffer->unicode, before, at(index));
    if (!closer && ak_is_apostrophe(buffer->unicode, at(index), after))
        reach[index + 1] = index;
    else if ((closer == at(index) || !close_pair(index)) && closer)
        openers.push(Opener{closer, index, runs.length});
}

void Splitter::join_runs()
{
    unsigned kept = 0;
    for (const ScriptRun run : runs) {
        if (kept && runs[kept - 1].script == run.script)
            runs[kept - 1].end = run.end;
        else if (run.start < run.end)
            runs[kept++] = run;
    }
    runs.shrink(kept);
}

// Whether a text that starts with this character gives it its run's script. Text without a foreign
// run is not split at all, which is right only for the buffer's own script.
bool Splitter::stands_alone(const ScriptRun &run, unsigned index) const
{
    const ak_run_reader afresh = {buffer->unicode, buffer->props.script, HB_SCRIPT_COMMON, 0};
    if (ak_is_combining(buffer->unicode, at(index)) ||
        ak_script_in_run(&afresh, at(index)) != run.script)
        return false;
    return run.is_foreign ? is_drawn_letter(index, run.script) : !has_other_scripts;
}

void Splitter::find_safe_breaks()
{
    bool any_so_far = false;
    for (const ScriptRun &run : runs) {
        bool any_in_run = false;
        for (unsigned i = run.start; i < run.end; i++) {
            if (!stands_alone(run, i)) {
                reach[i] = hb_min(reach[i], i - (i > 0));
            } else if (!any_in_run) {
                reach[i] = any_so_far ? run.start : 0;
                any_so_far = any_in_run = true;
            }
        }
    }
    for (unsigned i = buffer->len - 1; i > 0; i--)
        reach[i - 1] = hb_min(reach[i - 1], reach[i]);
}

} // namespace akshara
