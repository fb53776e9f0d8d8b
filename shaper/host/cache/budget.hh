// The memory that one plan's cache may have.
#ifndef AKSHARA_BUDGET_HH
#define AKSHARA_BUDGET_HH

#include "hb.hh"

#include <atomic>

namespace akshara
{

class Budget
{
public:
    Budget(size_t limit, size_t already_used) : limit(limit), in_use(already_used) {}

    size_t used() const { return in_use.load(std::memory_order_relaxed); }

    // Zeroed; null if it would pass the limit or memory ran out.
    void *allocate(size_t size)
    {
        size_t before = used();
        do {
            if (before + size > limit)
                return nullptr;
        } while (!in_use.compare_exchange_weak(before, before + size, std::memory_order_relaxed));
        void *memory = hb_calloc(1, size);
        if (!memory)
            in_use.fetch_sub(size, std::memory_order_relaxed);
        return memory;
    }

    void release(void *memory, size_t size)
    {
        if (memory)
            in_use.fetch_sub(size, std::memory_order_relaxed);
        hb_free(memory);
    }

private:
    size_t limit;
    std::atomic<size_t> in_use;
};

} // namespace akshara

#endif
