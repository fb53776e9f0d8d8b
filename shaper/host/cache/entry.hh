// What the cache remembers about one piece of text: a syllable, now and then a few.
#ifndef AKSHARA_ENTRY_HH
#define AKSHARA_ENTRY_HH

#include "hb-buffer.hh"

#include "cache/dependencies.hh"

namespace akshara
{

// A piece of the caller's text, and the settings that its result depends on.
struct Piece {
    static constexpr unsigned most_characters = 32;

    const hb_glyph_info_t *text;
    unsigned length;
    uint32_t hash;
    uint8_t settings; // The cluster level, and whether dotted circles are forbidden.
    bool after_word;  // The glyph before it continues a word.
};

// What the font said about a character.
struct Mapping {
    static constexpr hb_codepoint_t missing = ~0U;

    hb_codepoint_t character;
    hb_codepoint_t glyph;
};

// Followed in memory by its mappings, the text's first, and by its glyphs. Never changed once
// stored.
struct Entry {
    static constexpr unsigned most_mappings = Piece::most_characters + Dependencies::capacity;
    static constexpr unsigned most_glyphs = 96;

    enum : uint16_t {
        unservable = 1 << 0,    // Its result depends on more than is remembered here.
        if_after_word = 1 << 1, // It holds where Piece::after_word is true,
        if_not_after = 1 << 2,  // and where it is false.
        ends_in_word = 1 << 3,  // The next piece's after_word.
        has_mark = 1 << 4,      // HarfBuzz recomposes only in runs that have a combining mark,
        needs_mark = 1 << 5,    // and this piece was remembered as in such a run.
        lacks_glyph = 1 << 6,   // So the buffer's stand-in glyphs matter.
        broken = 1 << 7,        // It has a broken syllable.
        stops_lookups = 1 << 8, // It has a glyph that no syllable feature skips.
        from_own_cmap = 1 << 9, // Its mappings are the face's own.
    };

    uint32_t hash;
    uint32_t scratch_flags; // What it adds to the buffer's.
    uint16_t traits;
    uint16_t operations; // What it takes from the buffer's allowance.
    uint8_t settings;
    uint8_t length;
    uint8_t mapping_count;
    uint8_t glyph_count;
    uint8_t syllable_count;
    uint8_t ligature_count;

    const Mapping *mappings() const { return reinterpret_cast<const Mapping *>(this + 1); }
    Mapping *mappings() { return reinterpret_cast<Mapping *>(this + 1); }

    // Clusters are indices into the text; syllables and ligatures count from the piece's start.
    const hb_glyph_info_t *glyphs() const
    {
        return reinterpret_cast<const hb_glyph_info_t *>(mappings() + mapping_count);
    }
    hb_glyph_info_t *glyphs()
    {
        return reinterpret_cast<hb_glyph_info_t *>(mappings() + mapping_count);
    }

    size_t size() const
    {
        return sizeof(Entry) + mapping_count * sizeof(Mapping) +
               glyph_count * sizeof(hb_glyph_info_t);
    }

    bool has_key(const Piece &piece) const
    {
        if (hash != piece.hash || length != piece.length || settings != piece.settings ||
            !(traits & (piece.after_word ? if_after_word : if_not_after)))
            return false;
        for (unsigned i = 0; i < length; i++)
            if (mappings()[i].character != piece.text[i].codepoint)
                return false;
        return true;
    }
};

// Room for the largest entry.
struct EntrySpace {
    Entry entry;
    Mapping mappings[Entry::most_mappings];
    hb_glyph_info_t glyphs[Entry::most_glyphs];
};

} // namespace akshara

#endif
