// A value that threads share. It is a plain one where HarfBuzz is built without threads.
#ifndef AKSHARA_ATOMIC_HH
#define AKSHARA_ATOMIC_HH

#include "hb.hh"

// Unoptimised and with its assertions on, as Debian may build it, libstdc++'s std::atomic calls
// into that library, which HarfBuzz does not link. The compiler's own functions need nothing.
#if !defined(HB_NO_MT) && !defined(__GNUC__)
#include <atomic>
#endif

namespace akshara
{

// Nothing wider than a pointer is kept in one, so no target needs libatomic. replace() changes
// nothing, and is false, unless it finds the expected value; add() returns the sum.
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
#elif defined(__GNUC__)
    T get() const
    {
        T found;
        __atomic_load(&value, &found, __ATOMIC_ACQUIRE);
        return found;
    }
    void set(T wanted)
    {
        __atomic_store(&value, &wanted, __ATOMIC_RELEASE);
    }
    T exchange(T wanted)
    {
        return __atomic_exchange_n(&value, wanted, __ATOMIC_ACQ_REL);
    }
    bool replace(T expected, T wanted)
    {
        return __atomic_compare_exchange_n(&value, &expected, wanted, false, __ATOMIC_ACQ_REL,
                                           __ATOMIC_ACQUIRE);
    }
    T add(T amount)
    {
        return __atomic_add_fetch(&value, amount, __ATOMIC_ACQ_REL);
    }

private:
    alignas(sizeof(T)) T value; // NOLINT(bugprone-sizeof-expression): T may be a pointer.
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
    bool replace(T expected, T wanted)
    {
        return value.compare_exchange_strong(expected, wanted, std::memory_order_acq_rel);
    }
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
