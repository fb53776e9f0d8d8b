// What a call's features come to for each piece of its text. A feature's range is only a mask, so
// a piece that lies wholly inside or outside each range can be remembered under its mask.
#ifndef AKSHARA_RANGES_HH
#define AKSHARA_RANGES_HH

#include "host/spacing.hh"

namespace akshara
{

class Ranges
{
public:
    Ranges(const hb_ot_shape_plan_t *plan, const hb_buffer_t *buffer, Features features);

    // For pieces in their order, by their first and last clusters. False if a range ends inside it.
    bool move_to(uint32_t first, uint32_t last)
    {
        if (unlikely(last >= edge))
            read_at(first);
        return last < edge;
    }
    // As Piece::settings has them.
    uint32_t settings() const { return current; }

private:
    void read_at(uint32_t cluster);

    const hb_ot_map_t &map;
    const Features features;
    const uint32_t of_buffer;
    const bool may_be_spaced;
    uint32_t current = 0;
    uint64_t edge = 0; // The next cluster at which a range starts or ends.
};

} // namespace akshara

#endif
