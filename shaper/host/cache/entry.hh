// What the cache remembers about one piece of text: a syllable, now and then a few.
#ifndef AKSHARA_ENTRY_HH
#define AKSHARA_ENTRY_HH

#include "hb-buffer.hh"

#include "host/call.hh"
#include "piece.hh"

namespace akshara
{

// What the font, and the default Unicode functions, said about a character.
struct Mapping {
    static constexpr hb_codepoint_t missing = ~0U;

    hb_codepoint_t character;
    hb_codepoint_t glyph;
    uint8_t category;
    uint8_t combining_class; // Of a mark.
    bool decomposes;
};

// Followed in memory by its glyphs, its mappings, the text's first, and its compositions. Never
// changed once stored.
struct Entry : Hashed {
    static constexpr unsigned most_mappings = Piece::most_characters + Dependencies::capacity;
    static constexpr unsigned most_glyphs = 96;
    static constexpr unsigned least_room = 2; // So many glyphs are copied without counting.

    enum : uint16_t {
        unservable = 1 << 0,        // Its result depends on more than is remembered here.
        if_after_word = 1 << 1,     // It holds where Piece::after_word is true,
        if_not_after = 1 << 2,      // and where it is false.
        ends_in_word = 1 << 3,      // The next piece's after_word.
        has_mark = 1 << 4,          // HarfBuzz recomposes only in runs that have a combining mark,
        needs_mark = 1 << 5,        // and this piece was remembered as in such a run.
        lacks_glyph = 1 << 6,       // So the buffer's stand-in glyphs matter.
        broken = 1 << 7,            // It has a broken syllable.
        stops_lookups = 1 << 8,     // It has a glyph that no syllable feature skips.
        from_own_cmap = 1 << 9,     // Its mappings are the face's own.
        has_usual_glyphs = 1 << 13, // UsualGlyphs can vouch for its mappings.
        meets_shared = 1 << 14,     // A shared lookup may match within it.
        has_components = 1 << 10,   // It has a mark that belongs to a part of a ligature.
        starts_with_numbered_mark = 1 << 11, // A ligature that is a mark, with no base before it.
        all_tail = 1 << 12,                  // All its characters fit in `tail`.
    };

    uint32_t tail[2];
    uint32_t scratch_flags; // What it adds to the buffer's.
    uint32_t settings;
    uint16_t traits;
    uint16_t operations; // What it takes from the buffer's allowance.
    uint8_t length;
    uint8_t mapping_count;
    uint8_t glyph_count;
    uint8_t syllable_count;
    uint8_t ligature_count;
    uint8_t composition_count;

    // Clusters are indices into the text; syllables and ligatures count from the piece's start.
    const hb_glyph_info_t *glyphs() const
    {
        return reinterpret_cast<const hb_glyph_info_t *>(this + 1);
    }
    hb_glyph_info_t *glyphs() { return reinterpret_cast<hb_glyph_info_t *>(this + 1); }
    unsigned glyph_room() const { return hb_max(unsigned{glyph_count}, unsigned{least_room}); }

    const Mapping *mappings() const
    {
        return reinterpret_cast<const Mapping *>(glyphs() + glyph_room());
    }
    Mapping *mappings() { return reinterpret_cast<Mapping *>(glyphs() + glyph_room()); }

    const Composition *compositions() const
    {
        return reinterpret_cast<const Composition *>(mappings() + mapping_count);
    }
    Composition *compositions()
    {
        return reinterpret_cast<Composition *>(mappings() + mapping_count);
    }

    size_t size() const
    {
        return sizeof(Entry) + glyph_room() * sizeof(hb_glyph_info_t) +
               mapping_count * sizeof(Mapping) + composition_count * sizeof(Composition);
    }

    bool has_key(const Piece &piece) const
    {
        if (memcmp(tail, &piece.tail, sizeof tail) != 0 || length != piece.length ||
            settings != piece.settings ||
            !(traits & (piece.after_word ? if_after_word : if_not_after)))
            return false;
        for (unsigned i = 0; !(traits & all_tail) && i < length; i++)
            if (mappings()[i].character != piece.text[i].codepoint)
                return false;
        return true;
    }
};

// Room for the largest entry.
struct EntrySpace {
    Entry entry;
    hb_glyph_info_t glyphs[Entry::most_glyphs];
    Mapping mappings[Entry::most_mappings];
    Composition compositions[Dependencies::capacity];
};
static_assert(sizeof(EntrySpace) <= Hashed::largest, "");

} // namespace akshara

#endif
