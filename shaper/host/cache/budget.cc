#include "cache/budget.hh"

#include "cache/keeper.hh"

namespace akshara
{
namespace
{

std::atomic<size_t> process_limit{0};
std::atomic<size_t> process_in_use{0};

bool add_within(std::atomic<size_t> &count, size_t size, size_t limit)
{
    size_t before = count.load(std::memory_order_relaxed);
    do {
        if (before + size > limit)
            return false;
    } while (!count.compare_exchange_weak(before, before + size, std::memory_order_relaxed));
    return true;
}

} // namespace

void Budget::set_process_limit(size_t limit)
{
    process_limit.store(limit, std::memory_order_relaxed);
}

bool Budget::take(size_t size, unsigned spare)
{
    const size_t total = process_limit.load(std::memory_order_relaxed);
    if (!add_within(in_use, size, hb_min(limit, total) / 8 * (8 - spare)))
        return false;
    Keeper::tick();
    while (!add_within(process_in_use, size, total)) {
        if (!Keeper::drop_idlest(owner)) {
            in_use.fetch_sub(size, std::memory_order_relaxed);
            return false;
        }
    }
    return true;
}

void Budget::give_back(size_t size)
{
    in_use.fetch_sub(size, std::memory_order_relaxed);
    process_in_use.fetch_sub(size, std::memory_order_relaxed);
}

void *Budget::allocate(size_t size, unsigned spare)
{
    if (!take(size, spare))
        return nullptr;
    void *memory = hb_malloc(size);
    if (!memory)
        give_back(size);
    return memory;
}

void *Budget::allocate_zeroed(size_t size, unsigned spare)
{
    void *memory = allocate(size, spare);
    return memory ? memset(memory, 0, size) : nullptr;
}

void Budget::release(void *memory, size_t size)
{
    if (memory)
        give_back(size);
    hb_free(memory);
}

} // namespace akshara
