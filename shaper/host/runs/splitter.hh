// Splits text into runs of one script each, as a careful program does before it calls HarfBuzz.
#ifndef AKSHARA_SPLITTER_HH
#define AKSHARA_SPLITTER_HH

#include "hb-buffer.hh"
#include "hb-font.hh"

namespace akshara
{

struct ScriptRun {
    unsigned start;
    unsigned end;
    hb_script_t script; // The one to shape it under.
    bool is_foreign; // Indic, not of the buffer's script, and with a character that the font has.
};

class Splitter
{
public:
    Splitter(hb_font_t *font, const hb_buffer_t *buffer);

    bool ran_out_of_memory() const
    {
        return runs.in_error() || reach.in_error() || brackets.in_error();
    }
    // Whether the text from there on, and the text before, would each be split alone as they are
    // here.
    bool is_safe_to_break(unsigned index) const { return reach[index] >= index; }

    hb_vector_t<ScriptRun> runs;

private:
    struct OpenBracket {
        hb_codepoint_t closer;
        unsigned index;
        unsigned run;
    };

    hb_script_t script_of(hb_codepoint_t character) const;
    bool is_mark(hb_codepoint_t character) const;
    bool is_base(hb_codepoint_t character) const;
    bool is_drawn_as(hb_codepoint_t character, hb_script_t script) const;
    bool font_can_draw(const ScriptRun &run) const;
    hb_script_t pair_bracket(unsigned index);
    void find_runs();
    void settle_scripts();
    bool stands_alone(const ScriptRun &run, unsigned index) const;
    void find_safe_breaks();

    hb_font_t *font;
    const hb_buffer_t *buffer;
    bool has_other_scripts = false; // A run is neither Indic nor of the buffer's script.
    hb_vector_t<OpenBracket> brackets;
    // For each character, the earliest one on which its script, or a later one's, depends.
    hb_vector_t<unsigned> reach;
};

} // namespace akshara

#endif
