// A value that threads share. It is a plain one where HarfBuzz is built without threads.
#ifndef AKSHARA_ATOMIC_HH
#define AKSHARA_ATOMIC_HH

#include "hb.hh"

#ifndef HB_NO_MT
#include <atomic>
#endif

namespace akshara
{

// Nothing wider than a pointer is kept in one, so no target needs libatomic.
template <typename T> class Atomic
{
public:
    constexpr Atomic() noexcept : value() {}
    explicit constexpr Atomic(T initial) noexcept : value(initial) {}

#ifdef HB_NO_MT
    T get() const
    {
        return value;
    }
    void set(T wanted)
    {
        value = wanted;
    }
    T exchange(T wanted)
    {
        const T before = value;
        value = wanted;
        return before;
    }
    bool replace(T expected, T wanted)
    {
        const bool found = value == expected;
        value = found ? wanted : value;
        return found;
    }
    T add(T amount)
    {
        return value += amount;
    }

private:
    T value;
#else
    T get() const
    {
        return value.load(std::memory_order_acquire);
    }
    void set(T wanted)
    {
        value.store(wanted, std::memory_order_release);
    }
    T exchange(T wanted)
    {
        return value.exchange(wanted, std::memory_order_acq_rel);
    }
    // False, and nothing changes, unless it has the expected value.
    bool replace(T expected, T wanted)
    {
        return value.compare_exchange_strong(expected, wanted, std::memory_order_acq_rel);
    }
    // Returns the sum.
    T add(T amount)
    {
        return value.fetch_add(amount, std::memory_order_acq_rel) + amount;
    }

private:
    std::atomic<T> value;
#endif
};

} // namespace akshara

#endif
