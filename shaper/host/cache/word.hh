// What the cache remembers about a whole word: its final glyphs and their places, at one size.
#ifndef AKSHARA_WORD_HH
#define AKSHARA_WORD_HH

#include "hb-buffer.hh"

#include "cache/entry-table.hh"

namespace akshara
{

// All that a word's result depends on, beside the plan and its characters.
struct Style : Hashed {
    static constexpr unsigned most_axes = 16;

    struct Key {
        uint32_t buffer_flags;
        uint32_t cluster_level;
        int32_t scale[2];
        uint32_t ppem[2];
        uint32_t slant; // Its bits.
        int32_t boldness[3];
        uint32_t axis_count;
        int32_t coordinates[most_axes];
    };

    uint32_t number; // By which words name it.
    Key key;
};

// Followed in memory by its characters and its records. Never changed once stored.
struct Word : Hashed {
    static constexpr unsigned most_characters = 64;
    static constexpr unsigned most_glyphs = 120;

    // A glyph, or the offsets of the one before. Most have none, and memory costs time.
    union Record {
        struct {
            uint16_t id;
            uint8_t cluster; // An index into the word.
            uint8_t flags : 7;
            bool has_offsets : 1;
            hb_position_t advance;
        } glyph;
        hb_position_t offsets[2];
    };

    uint32_t style;
    uint8_t length;
    uint8_t glyph_count;
    uint8_t record_count;

    const uint16_t *text() const { return reinterpret_cast<const uint16_t *>(this + 1); }
    uint16_t *text() { return reinterpret_cast<uint16_t *>(this + 1); }
    size_t text_room() const { return (length + 1U) & ~1U; }
    const Record *records() const { return reinterpret_cast<const Record *>(text() + text_room()); }
    Record *records() { return reinterpret_cast<Record *>(text() + text_room()); }

    size_t size() const
    {
        return sizeof(Word) + text_room() * sizeof(uint16_t) + record_count * sizeof(Record);
    }

    bool has_key(uint32_t wanted_style, const uint16_t *characters, unsigned count) const
    {
        return style == wanted_style && length == count &&
               memcmp(text(), characters, count * sizeof *characters) == 0;
    }
};

// Room for the largest word.
struct WordSpace {
    Word word;
    uint16_t text[Word::most_characters];
    Word::Record records[2 * Word::most_glyphs];
};
static_assert(sizeof(WordSpace) <= Hashed::largest);

} // namespace akshara

#endif
