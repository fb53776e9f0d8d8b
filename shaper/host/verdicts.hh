// Remembers which corrections stood for a syllable, so that each is tried once.
#ifndef AKSHARA_VERDICTS_HH
#define AKSHARA_VERDICTS_HH

#include "hb.hh"

#include <atomic>

namespace akshara
{

// A cell holds 56 bits of a syllable's hash and its verdict, and is simply overwritten by another.
// Any number of threads may use it.
class Verdicts
{
public:
    Verdicts() = default;
    ~Verdicts() { hb_free(cells.load(std::memory_order_acquire)); }
    Verdicts(const Verdicts &) = delete;
    Verdicts &operator=(const Verdicts &) = delete;

    bool find(uint64_t hash, uint8_t *verdict) const
    {
        const Cell *all = cells.load(std::memory_order_acquire);
        const uint64_t cell = all ? all[place_of(hash)].load(std::memory_order_relaxed) : 0;
        *verdict = cell & 0xFF;
        return cell && cell >> 8 == hash >> 8;
    }

    void store(uint64_t hash, uint8_t verdict)
    {
        Cell *all = cells.load(std::memory_order_acquire);
        if (!all) {
            auto *fresh = static_cast<Cell *>(hb_calloc(count, sizeof(Cell)));
            if (cells.compare_exchange_strong(all, fresh, std::memory_order_acq_rel))
                all = fresh;
            else
                hb_free(fresh);
        }
        if (all)
            all[place_of(hash)].store(hash >> 8 << 8 | verdict, std::memory_order_relaxed);
    }

private:
    using Cell = std::atomic<uint64_t>;
    static constexpr unsigned count = 256;
    static unsigned place_of(uint64_t hash) { return (hash >> 40) % count; }

    std::atomic<Cell *> cells{nullptr};
};

} // namespace akshara

#endif
