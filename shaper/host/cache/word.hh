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

    uint16_t number; // By which words name it.
    Key key;
};

// Followed in memory by its characters and its glyphs. Never changed once stored. It is packed
// tightly, since the first touch of fresh memory can cost more than shaping.
struct Word : Hashed {
    static constexpr unsigned most_characters = 64;
    static constexpr unsigned most_glyphs = 120;

    // Followed by its advance and, if it has any, its offsets.
    struct Glyph {
        uint16_t id;
        uint8_t cluster; // An index into the word.
        uint8_t flags : 7;
        bool has_offsets : 1;
    };

    uint16_t style;
    uint8_t length : 7;
    bool wide : 1; // Its advances and offsets take 32 bits each, and not 16.
    uint8_t glyph_count;

    const uint16_t *text() const { return reinterpret_cast<const uint16_t *>(this + 1); }
    uint16_t *text() { return reinterpret_cast<uint16_t *>(this + 1); }

    bool has_key(uint16_t wanted_style, const uint16_t *characters, unsigned count) const
    {
        return style == wanted_style && length == count &&
               memcmp(text(), characters, count * sizeof *characters) == 0;
    }

    // Takes `glyph_count` glyphs, once it has its text. Returns its size; zero if they do not fit.
    size_t pack(const hb_glyph_info_t *info, const hb_glyph_position_t *places)
    {
        const size_t size = pack_as<int16_t>(info, places);
        wide = !size;
        return wide ? pack_as<int32_t>(info, places) : size;
    }

    // `clusters` are those of its characters.
    void unpack(const uint32_t *clusters, hb_glyph_info_t *info, hb_glyph_position_t *places) const
    {
        if (wide)
            unpack_as<int32_t>(clusters, info, places);
        else
            unpack_as<int16_t>(clusters, info, places);
    }

private:
    template <typename Number> struct [[gnu::packed]] Record {
        Glyph glyph;
        Number advance;
        Number offsets[2];

        static size_t size(bool has_offsets)
        {
            return sizeof(Glyph) + sizeof(Number) * (1 + 2 * size_t{has_offsets});
        }
    };

    template <typename Number>
    size_t pack_as(const hb_glyph_info_t *info, const hb_glyph_position_t *places)
    {
        auto *end = reinterpret_cast<char *>(text() + length);
        const uint32_t first_cluster = info->cluster;
        uint32_t lost = 0;
        auto narrow = [&](hb_position_t value) {
            lost |= value ^ static_cast<Number>(value);
            return static_cast<Number>(value);
        };
        for (unsigned i = 0, count = glyph_count; i < count; i++) {
            const hb_glyph_position_t place = places[i];
            const Glyph glyph = {static_cast<uint16_t>(info[i].codepoint),
                                 static_cast<uint8_t>(info[i].cluster - first_cluster),
                                 static_cast<uint8_t>(info[i].mask),
                                 (place.x_offset | place.y_offset) != 0};
            lost |= info[i].codepoint >> 16 | place.y_advance;
            *reinterpret_cast<Record<Number> *>(end) = {
                glyph, narrow(place.x_advance), {narrow(place.x_offset), narrow(place.y_offset)}};
            end += Record<Number>::size(glyph.has_offsets);
        }
        memset(end, 0, sizeof(uint16_t));
        return lost ? 0 : (end - reinterpret_cast<char *>(this) + 3) & ~3;
    }

    template <typename Number>
    void unpack_as(const uint32_t *clusters, hb_glyph_info_t *info,
                   hb_glyph_position_t *places) const
    {
        static constexpr Record<Number> unmoved = {};
        const auto *next = reinterpret_cast<const char *>(text() + length);
        for (const hb_glyph_info_t *end = info + glyph_count; info < end;) {
            const auto *record = reinterpret_cast<const Record<Number> *>(next);
            const Glyph glyph = record->glyph;
            const auto *moved = glyph.has_offsets ? record : &unmoved;
            *info++ = {glyph.id, glyph.flags, clusters[glyph.cluster], {}, {}};
            *places++ = {record->advance, 0, moved->offsets[0], moved->offsets[1], {}};
            next += Record<Number>::size(glyph.has_offsets);
        }
    }
};

// Room for the largest word.
struct WordSpace {
    Word word;
    uint16_t text[Word::most_characters];
    uint32_t glyphs[4 * Word::most_glyphs + 1];
};
static_assert(sizeof(WordSpace) <= Hashed::largest);

} // namespace akshara

#endif
