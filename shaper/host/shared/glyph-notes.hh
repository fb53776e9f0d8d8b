// A number for each glyph of a font, filled in as glyphs turn up. Any number of threads may use it.
#ifndef AKSHARA_GLYPH_NOTES_HH
#define AKSHARA_GLYPH_NOTES_HH

#include "memory.hh"

namespace akshara
{

class GlyphNotes
{
public:
    using Note = size_t;
    using Cell = Atomic<Note>;

    explicit GlyphNotes(Budget *budget) : budget(budget) {}
    ~GlyphNotes();
    GlyphNotes(const GlyphNotes &) = delete;
    GlyphNotes &operator=(const GlyphNotes &) = delete;

    // Zero if there is none yet.
    Note at(hb_codepoint_t glyph) const
    {
        const Cell *page =
            glyph < page_count * page_size ? pages[glyph / page_size].get() : nullptr;
        return likely(page) ? page[glyph % page_size].get() : 0;
    }

    // Where to write one; null if there is no room.
    HB_INTERNAL Cell *cell(hb_codepoint_t glyph);

private:
    static constexpr unsigned page_size = 256;
    static constexpr unsigned page_count = 256;

    Budget *budget;
    Atomic<Cell *> pages[page_count];
};

} // namespace akshara

#endif
