// How much more learning has been paid for, in characters. Learning costs more than shaping
// plainly, so text that never repeats must not be allowed much of it.
#ifndef AKSHARA_CREDIT_HH
#define AKSHARA_CREDIT_HH

#include "host/atomic.hh"

namespace akshara
{

// Threads may lose each other's updates, which changes only how soon something is learnt.
class Credit
{
public:
    int available() const { return balance.get() / parts; }

    void settle(unsigned hits, unsigned misses) { add((whole(hits) - whole(misses)) * parts); }
    // Text that went past the cache earns a little, so that a change of text is noticed.
    void pass(unsigned characters) { add(whole(characters)); }

private:
    static constexpr int parts = 16; // Of a character.
    static constexpr int initial = 4096 * parts;
    static int whole(unsigned count) { return static_cast<int>(count < 1 << 20 ? count : 1 << 20); }

    // A plan whose text keeps hitting sits at the ceiling, and writes nothing.
    void add(int amount)
    {
        const int before = balance.get();
        const int sum = before + amount;
        const int after = sum > 2 * initial ? 2 * initial : sum < -initial ? -initial : sum;
        if (after != before)
            balance.set(after);
    }

    Atomic<int> balance{initial};
};

} // namespace akshara

#endif
