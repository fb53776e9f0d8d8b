// How much more learning has been paid for, in characters. Learning costs more than shaping
// plainly, so text that never repeats must not be allowed much of it.
#ifndef AKSHARA_CREDIT_HH
#define AKSHARA_CREDIT_HH

#include <atomic>

namespace akshara
{

// Threads may lose each other's updates, which changes only how soon something is learnt.
class Credit
{
public:
    explicit Credit(int initial) : initial(initial * parts), balance(initial * parts) {}

    int available() const { return balance.load(std::memory_order_relaxed) / parts; }
    bool has_earned() const { return available() > initial / parts; }

    void settle(unsigned hits, unsigned misses) { add((whole(hits) - whole(misses)) * parts); }
    // Text that went past the cache earns a little, so that a change of text is noticed.
    void pass(unsigned characters) { add(whole(characters)); }

private:
    static constexpr int parts = 16;
    static int whole(unsigned count) { return static_cast<int>(count < 1 << 20 ? count : 1 << 20); }

    // A plan whose text keeps hitting sits at the ceiling, and writes nothing.
    void add(int amount)
    {
        const int before = balance.load(std::memory_order_relaxed);
        const int sum = before + amount;
        const int after = sum > 2 * initial ? 2 * initial : sum < -initial ? -initial : sum;
        if (after != before)
            balance.store(after, std::memory_order_relaxed);
    }

    int initial;
    std::atomic<int> balance;
};

} // namespace akshara

#endif
