// Which glyphs the old kern table has on each side of a pair. Fonts with much Latin keep thousands
// of pairs there, and HarfBuzz searches them for every pair of Indic glyphs too.
#ifndef AKSHARA_KERN_FILTER_HH
#define AKSHARA_KERN_FILTER_HH

#include "hb-buffer.hh"

#include "memory.hh"

namespace akshara
{

class KernFilter
{
public:
    // `face` is null if the plan does not use the table.
    KernFilter(hb_face_t *face, Budget *budget);
    ~KernFilter() { budget->release(sides, size); }
    KernFilter(const KernFilter &) = delete;
    KernFilter &operator=(const KernFilter &) = delete;

    // False only if the table would change nothing.
    bool may_apply(const hb_buffer_t *buffer) const;

private:
    enum : uint8_t {
        left = 1,
        right = 2
    };
    bool read(hb_bytes_t table);

    Budget *budget;
    unsigned size = 0;
    uint8_t *sides = nullptr; // For each glyph; null if they are not known.
};

} // namespace akshara

#endif
