// Keeps positioning linear on a long run of marks.
//
// For each mark, HarfBuzz walks all the way back to the base: to find it, to flag what lies
// between, and to add up the advances. These shortcuts give the same result from where the last
// mark's walk ended.
#ifndef AKSHARA_LONG_RUN_HH
#define AKSHARA_LONG_RUN_HH

#include "hb-buffer.hh"

namespace akshara
{

// While it exists, the edited HarfBuzz takes the shortcuts for this buffer.
class LongRun
{
public:
    static constexpr unsigned shortest = 64;

    HB_INTERNAL LongRun(hb_buffer_t *buffer, bool wanted);
    HB_INTERNAL ~LongRun();
    LongRun(const LongRun &) = delete;
    LongRun &operator=(const LongRun &) = delete;

    HB_INTERNAL unsigned start_of_marks(bool skips_zwj);
    HB_INTERNAL bool extend_flags(hb_mask_t flags, unsigned start, unsigned end, bool interior);

private:
    struct Range {
        unsigned start;
        unsigned end;
        hb_mask_t flags;
    };

    HB_INTERNAL void chain_marks_to_neighbours();

    hb_buffer_t *buffer;
    Range skipped[2] = {}; // By `skips_zwj`.
    Range flagged[2] = {}; // By `interior`.
};

} // namespace akshara

#endif
