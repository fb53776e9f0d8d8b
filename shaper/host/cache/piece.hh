// Cuts the caller's text into the pieces that the cache remembers.
#ifndef AKSHARA_PIECE_HH
#define AKSHARA_PIECE_HH

#include "host/core.hh"
#include "host/shared/entry-table.hh"

namespace akshara
{

// A piece of the caller's text, and the settings that its result depends on.
struct Piece {
    static constexpr unsigned most_characters = 32;
    static constexpr unsigned tail_length = 4;
    // `settings` is the mask of its glyphs, with these in the place of the glyph flags.
    enum : uint32_t {
        no_circles = 1,
        keeps_characters = 2,
        spaced = 4
    };
    static_assert((no_circles | keeps_characters | spaced) == HB_GLYPH_FLAG_DEFINED, "");
    static constexpr hb_codepoint_t too_wide = 0xFFFF;

    const hb_glyph_info_t *text;
    uint64_t tail; // Its last characters, in 16 bits each. Most pieces have no others.
    unsigned length;
    uint32_t hash;
    uint32_t settings;
    bool after_word; // The glyph before it continues a word.

    // Whether no other piece of this length has this tail.
    bool is_all_tail() const
    {
        bool narrow = length <= tail_length;
        for (unsigned i = 0; narrow && i < length; i++)
            narrow = text[i].codepoint < too_wide;
        return narrow;
    }
};

// The next few pieces of a text. They are cut in one loop without branches, since the processor
// cannot predict where each piece ends.
class PieceBatch
{
public:
    PieceBatch(const hb_buffer_t *buffer, unsigned start)
    {
        const hb_glyph_info_t *text = buffer->info + start;
        const unsigned length = hb_min(buffer->len - start, unsigned{most_characters});
        int64_t cluster = start ? int64_t{text[-1].cluster} : -1;
        int64_t rises = 0; // It turns negative if a cluster does not rise.
        uint64_t tail = 0;
        for (unsigned i = 0; i < length; i++) {
            rises |= text[i].cluster - cluster - 1;
            cluster = text[i].cluster;
            tails[i] = tail =
                tail << 16 | hb_min(text[i].codepoint, hb_codepoint_t{Piece::too_wide});
        }
        // Entries are made for text in which each character has a higher cluster than the last.
        if (rises >= 0)
            piece_count = ak_cut_pieces(as_glyphs(text), length, ends) -
                          (start + length < buffer->len); // The last may go on.
    }

    // Zero if the text cannot be served.
    unsigned count() const { return piece_count; }
    unsigned end_of(unsigned piece) const { return ends[piece]; }

    // Sets the length, tail and hash of the piece between these places.
    void describe(unsigned start, unsigned end, Piece *piece) const
    {
        piece->length = end - start;
        const unsigned unused =
            Piece::tail_length - hb_min(piece->length, unsigned{Piece::tail_length});
        piece->tail = tails[end - 1] & ~uint64_t{0} >> 16 * unused;
        uint64_t mix = piece->tail;
        for (unsigned i = start + Piece::tail_length; i < end; i += Piece::tail_length)
            mix = scatter(mix) + tails[i - 1];
        piece->hash = scatter(mix) >> 32;
    }

private:
    static constexpr unsigned most_characters = 128;

    unsigned piece_count = 0;
    uint8_t ends[most_characters];
    uint64_t tails[most_characters];
};

} // namespace akshara

#endif
