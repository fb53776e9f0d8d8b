#include "splitter.hh"

#include "host/core.hh"

namespace akshara
{

Splitter::Splitter(hb_font_t *font, const hb_buffer_t *buffer) : font(font), buffer(buffer)
{
    if (!reach.resize(buffer->len) || !runs.alloc(1))
        return;
    for (unsigned i = 0; i < buffer->len; i++)
        reach[i] = i;
    find_runs();
    if (ran_out_of_memory())
        return;
    settle_scripts();
    find_safe_breaks();
}

// HB_SCRIPT_COMMON for a character that takes the script of its neighbours.
hb_script_t Splitter::script_of(hb_codepoint_t character) const
{
    if (ak_script_for_character(character)) {
        const ak_script *owner = ak_script_that_owns(character);
        return owner ? static_cast<hb_script_t>(owner->tag) : HB_SCRIPT_COMMON;
    }
    const hb_script_t script = buffer->unicode->script(character);
    return script == HB_SCRIPT_INHERITED || script == HB_SCRIPT_UNKNOWN ? HB_SCRIPT_COMMON : script;
}

bool Splitter::is_mark(hb_codepoint_t character) const
{
    return HB_UNICODE_GENERAL_CATEGORY_IS_MARK(buffer->unicode->general_category(character));
}

bool Splitter::is_base(hb_codepoint_t character) const
{
    return !is_mark(character) &&
           buffer->unicode->general_category(character) != HB_UNICODE_GENERAL_CATEGORY_FORMAT;
}

// A closing bracket has the script of its opening one, so that the two match. Returns that script.
hb_script_t Splitter::pair_bracket(unsigned index)
{
    const hb_codepoint_t character = buffer->info[index].codepoint;
    if (buffer->unicode->general_category(character) ==
            HB_UNICODE_GENERAL_CATEGORY_OPEN_PUNCTUATION &&
        buffer->unicode->mirroring(character) != character)
        brackets.push(OpenBracket{buffer->unicode->mirroring(character), index, runs.length - 1});
    if (!brackets.length || brackets[brackets.length - 1].closer != character)
        return HB_SCRIPT_COMMON;
    const OpenBracket opening = brackets.pop();
    if (runs[opening.run].script != runs[runs.length - 1].script)
        reach[index] = opening.index;
    return runs[opening.run].script;
}

// Spaces, digits and punctuation go with the text before them, or else with the first run. A mark
// stays with the letter that it is on, but takes a placeholder into a run of its own script.
void Splitter::find_runs()
{
    runs.push(ScriptRun{0, buffer->len, HB_SCRIPT_COMMON, false});
    unsigned placeholder = 0; // Zero if the last base is none, or starts its run.
    for (unsigned i = 0; i < buffer->len && !ran_out_of_memory(); i++) {
        const hb_codepoint_t character = buffer->info[i].codepoint;
        const bool is_common = script_of(character) == HB_SCRIPT_COMMON;
        const hb_script_t script = is_common ? pair_bracket(i) : script_of(character);
        const bool mark = is_mark(character);
        ScriptRun &run = runs[runs.length - 1];
        if (run.script == HB_SCRIPT_COMMON) {
            run.script = script;
        } else if (script != HB_SCRIPT_COMMON && script != run.script && (!mark || placeholder)) {
            const unsigned start = run.end = mark ? placeholder : i;
            runs.push(ScriptRun{start, buffer->len, script, false});
            placeholder = 0;
            continue;
        }
        if (is_base(character))
            placeholder = is_common ? i : 0;
    }
}

bool Splitter::is_drawn_as(hb_codepoint_t character, hb_script_t script) const
{
    const ak_script *owner = ak_script_that_owns(character);
    return owner && owner->tag == script && font->has_glyph(character);
}

// Whether the font has one of the run's Indic characters. A mark counts only once it has a base.
bool Splitter::font_can_draw(const ScriptRun &run) const
{
    bool has_base = false;
    for (unsigned i = run.start; i < run.end; i++) {
        const hb_codepoint_t character = buffer->info[i].codepoint;
        has_base |= is_base(character);
        if (has_base && is_drawn_as(character, run.script))
            return true;
    }
    return false;
}

// Indic text that the font cannot draw, and right-to-left text, stay under the buffer's script.
void Splitter::settle_scripts()
{
    unsigned kept = 0;
    for (ScriptRun run : runs) {
        const bool is_indic = ak_script_for_tag(run.script) != nullptr;
        run.is_foreign = is_indic && run.script != buffer->props.script && font_can_draw(run);
        if (is_indic ? !run.is_foreign
                     : hb_script_get_horizontal_direction(run.script) != HB_DIRECTION_LTR)
            run.script = buffer->props.script;
        has_other_scripts |= !is_indic && run.script != buffer->props.script;
        if (kept && runs[kept - 1].script == run.script)
            runs[kept - 1].end = run.end;
        else
            runs[kept++] = run;
    }
    runs.shrink(kept);
}

// Whether a text that starts with this character gives it its run's script. Text without a foreign
// run is not split at all, which is right only for the buffer's own script.
bool Splitter::stands_alone(const ScriptRun &run, unsigned index) const
{
    const hb_codepoint_t character = buffer->info[index].codepoint;
    if (is_mark(character) || script_of(character) != run.script)
        return false;
    return run.is_foreign ? is_drawn_as(character, run.script) : !has_other_scripts;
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
