// Splits text into runs of one script each, as a careful program does before it calls HarfBuzz.
#ifndef AKSHARA_SPLITTER_HH
#define AKSHARA_SPLITTER_HH

#include "hb-buffer.hh"
#include "hb-font.hh"

extern "C" {
#include "common/script-runs.h"
}

namespace akshara
{

struct ScriptRun {
    unsigned start;
    unsigned end;
    hb_script_t script; // The one to shape it under.
    bool is_foreign;    // Indic, not of the buffer's script, and with a letter that the font has.
};

class Splitter
{
public:
    Splitter(hb_font_t *font, const hb_buffer_t *buffer);

    bool ran_out_of_memory() const
    {
        return runs.in_error() || reach.in_error() || openers.in_error();
    }
    // Whether the text from there on, and the text before, would each be split alone as they are
    // here.
    bool is_safe_to_break(unsigned index) const { return reach[index] >= index; }

    hb_vector_t<ScriptRun> runs;

private:
    // A bracket or a quotation mark that waits for the other of its pair.
    struct Opener {
        hb_codepoint_t closer;
        unsigned index;
        unsigned run;
    };

    hb_codepoint_t at(unsigned index) const { return buffer->info[index].codepoint; }
    bool is_drawn_letter(unsigned index, hb_script_t script) const;
    bool has_drawn_text(const ScriptRun &run) const;
    void end_run(unsigned end);
    bool close_pair(unsigned index);
    void pair_up(unsigned index);
    void join_runs();
    bool stands_alone(const ScriptRun &run, unsigned index) const;
    void find_safe_breaks();

    hb_font_t *font;
    const hb_buffer_t *buffer;
    ak_run_reader reader;
    unsigned start = 0;              // Of the run that is being read.
    bool starts_with_closer = false; // Its script is then settled already.
    bool has_other_scripts = false;  // A run is neither Indic nor of the buffer's script.
    hb_vector_t<Opener> openers;
    // For each character, the earliest one on which its script, or a later one's, depends.
    hb_vector_t<unsigned> reach;
};

} // namespace akshara

#endif
