// Remembers which features have a rule for two glyphs. Each consonant of a conjunct is asked about
// up to eight times, and a script has few.
#ifndef AKSHARA_PAIR_ANSWERS_HH
#define AKSHARA_PAIR_ANSWERS_HH

#include "core.hh"

#include <atomic>

namespace akshara
{

// A cell holds both glyphs, a bit for each question that was asked, and one for each answer. Any
// number of threads may use it: one that overwrites another's loses only time.
class PairAnswers
{
public:
    template <typename Ask>
    bool get(ak_feature feature, const uint32_t *pair, bool in_context, Ask ask)
    {
        const unsigned number = feature == AK_BLWF   ? 1
                                : feature == AK_PSTF ? 2
                                : feature == AK_PREF ? 3
                                : feature == AK_VATU ? 4
                                                     : 0;
        if (!number || (pair[0] | pair[1]) > UINT16_MAX)
            return ask();
        const uint64_t key = pair[0] << 16 | pair[1];
        const uint64_t asked = uint64_t{1} << (2 * number + in_context);
        std::atomic<uint64_t> &cell =
            cells[(pair[0] + pair[1] + (pair[0] < pair[1]) * count / 2) % count];
        uint64_t known = cell.load(std::memory_order_relaxed);
        if (known >> 32 != key)
            known = key << 32;
        if (!(known & asked)) {
            known |= asked | (ask() ? asked << 16 : 0);
            cell.store(known, std::memory_order_relaxed);
        }
        return known & asked << 16;
    }

private:
    static constexpr unsigned count = 128;
    std::atomic<uint64_t> cells[count] = {};
};

} // namespace akshara

#endif
