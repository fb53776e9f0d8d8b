// For each glyph of a font, which of a list of lookups can start at it.
#ifndef AKSHARA_LOOKUP_FILTER_HH
#define AKSHARA_LOOKUP_FILTER_HH

#include "cache/budget.hh"
#include "lookups.hh"

#include <atomic>

namespace akshara
{

// HarfBuzz's own filter is approximate, and passes most lookups on any real sentence. This one is
// exact, and is filled in as glyphs turn up. Any number of threads may use it.
class LookupFilter
{
public:
    // One bit a lookup. In a long list, several share a bit.
    using Set = uint64_t;

    LookupFilter(hb_face_t *face, Table table, Lookups lookups, Budget *budget);
    ~LookupFilter();
    LookupFilter(const LookupFilter &) = delete;
    LookupFilter &operator=(const LookupFilter &) = delete;

    Set bit(const Lookup &lookup) const
    {
        return Set{1} << (&lookup - lookups.arrayZ) % usable_bits;
    }

    Lookups all() const { return lookups; }

    static bool any(Set set) { return set << 1 != 0; }

    Set at(hb_codepoint_t glyph)
    {
        if (glyph < page_count * page_size)
            if (const Cell *page = pages[glyph / page_size].load(std::memory_order_acquire))
                if (Set set = page[glyph % page_size].load(std::memory_order_relaxed))
                    return set;
        return find(glyph);
    }

    Set anywhere_in(const hb_buffer_t *buffer)
    {
        Set set = 0;
        for (unsigned i = 0; i < buffer->len; i++)
            set |= at(buffer->info[i].codepoint);
        return set;
    }

private:
    using Cell = std::atomic<Set>;
    static constexpr unsigned usable_bits = 63; // The last tells a filled cell from an empty one.
    static constexpr unsigned page_size = 256;
    static constexpr unsigned page_count = 256;

    Set find(hb_codepoint_t glyph);
    Cell *page_of(hb_codepoint_t glyph);

    hb_face_t *face;
    Table table;
    Lookups lookups;
    Budget *budget;
    std::atomic<Cell *> pages[page_count] = {};
};

} // namespace akshara

#endif
