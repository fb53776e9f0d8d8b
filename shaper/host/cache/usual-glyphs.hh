// Checks a font's glyphs for a whole run at once, which is much cheaper than piece by piece.
#ifndef AKSHARA_USUAL_GLYPHS_HH
#define AKSHARA_USUAL_GLYPHS_HH

#include "hb-font.hh"

#include "entry.hh"

namespace akshara
{

// For each character of ASCII and of the script's block, the glyph that a font first gave it. Any
// number of threads may use it.
class UsualGlyphs
{
public:
    explicit UsualGlyphs(hb_codepoint_t block) : block(block) {}

    // Whether the font gives each of those characters in the buffer its usual glyph.
    bool hold_for(hb_font_t *font, const hb_buffer_t *buffer);
    // Whether the entry rests only on the usual glyphs of its own characters.
    bool suffice_for(const Entry &entry);

private:
    static constexpr unsigned half = 128;
    static constexpr unsigned elsewhere = 2 * half;

    unsigned place_of(hb_codepoint_t character) const
    {
        const unsigned in_block = character - block < half ? half + character - block : elsewhere;
        return character < half ? character : in_block;
    }
    bool is_usual(unsigned place, hb_codepoint_t glyph);

    const hb_codepoint_t block;
    Atomic<hb_codepoint_t> glyphs[elsewhere]; // Zero until a font has been asked.
};

} // namespace akshara

#endif
