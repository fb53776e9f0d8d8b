// The memory that one plan's cache may have, out of what all in the process may.
#ifndef AKSHARA_BUDGET_HH
#define AKSHARA_BUDGET_HH

#include "hb.hh"

#include <atomic>

namespace akshara
{

class Keeper;

class Budget
{
public:
    static void set_process_limit(size_t limit);

    Budget(const Keeper *owner, size_t limit) : owner(owner), limit(limit) {}

    size_t used() const { return in_use.load(std::memory_order_relaxed); }

    // False if that would leave less than `spare` eighths of the plan's limit, or if no other plan
    // gives up enough of the process's.
    bool take(size_t size, unsigned spare = 0);
    void give_back(size_t size);

    // Null if it cannot be taken or memory ran out.
    void *allocate(size_t size, unsigned spare = 0);
    void *allocate_zeroed(size_t size, unsigned spare = 0);
    void release(void *memory, size_t size);

private:
    const Keeper *owner;
    size_t limit;
    std::atomic<size_t> in_use{0};
};

} // namespace akshara

#endif
