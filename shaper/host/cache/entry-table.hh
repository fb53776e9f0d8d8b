// A hash table of entries that only grows. Reading it takes no lock and writes nothing.
#ifndef AKSHARA_ENTRY_TABLE_HH
#define AKSHARA_ENTRY_TABLE_HH

#include "cache/budget.hh"

namespace akshara
{

// What every kind of entry starts with. Its size is a multiple of four.
struct Hashed {
    static constexpr size_t largest = 4000;
    uint32_t hash;
};

// The upper half of the result makes a hash.
inline uint64_t scatter(uint64_t value)
{
    constexpr uint64_t golden_ratio = 0x9E3779B97F4A7C15;
    return (value ^ value >> 29) * golden_ratio;
}

class EntryTable
{
public:
    // It leaves `spare` eighths of the budget to others.
    EntryTable(Budget *budget, unsigned spare) : budget(budget), spare(spare) {}
    ~EntryTable();
    EntryTable(const EntryTable &) = delete;
    EntryTable &operator=(const EntryTable &) = delete;

    // The first entry that `wanted` accepts, of those that may have this hash.
    template <typename Entry, typename Test>
    [[gnu::always_inline]] const Entry *find(uint32_t hash, Test wanted) const
    {
        const Index *index = current.load(std::memory_order_acquire);
        for (unsigned probe = 0; index && probe < most_probes; probe++) {
            const uint32_t slot = index->slot(hash + probe).load(std::memory_order_acquire);
            if (!slot)
                break;
            if ((slot ^ hash) >> place_bits == 0 &&
                wanted(*static_cast<const Entry *>(entry_at(slot))))
                return static_cast<const Entry *>(entry_at(slot));
        }
        return nullptr;
    }

    // Stores a copy, unless there is no room or another thread is storing one just now.
    void offer(const Hashed &entry, size_t size);

    unsigned count() const { return entry_count.load(std::memory_order_relaxed); }
    // How many found no room, since one last did.
    unsigned refused() const { return refusals.load(std::memory_order_relaxed); }

private:
    // So that text made to collide costs a miss, not a long search.
    static constexpr unsigned most_probes = 32;

    // The top of an entry's hash, its block's number, and its place there in fours; or zero. Small
    // slots keep the index in the processor's cache.
    using Slot = std::atomic<uint32_t>;
    static constexpr unsigned offset_bits = 14;
    static constexpr unsigned place_bits = 20;
    static constexpr unsigned most_blocks = 1 << (place_bits - offset_bits);

    // An outgrown index stays, since a reader may still be in it.
    struct Index {
        Index *outgrown;
        size_t size;
        Slot &slot(uint32_t hash) const
        {
            return reinterpret_cast<Slot *>(const_cast<Index *>(this) + 1)[hash & (size - 1)];
        }
    };

    // The first block is never made, so that no entry's place is zero.
    const Hashed *entry_at(uint32_t slot) const
    {
        return blocks[(slot >> offset_bits) % most_blocks] + slot % (1 << offset_bits);
    }

    static size_t size_of_block(unsigned number);
    static Slot *free_slot(const Index *index, uint32_t hash);
    Index *index_with_room();
    bool has_room_for(size_t size);
    bool store(const Hashed &entry, size_t size);

    Budget *budget;
    unsigned spare;
    std::atomic<Index *> current{nullptr};
    std::atomic<unsigned> refusals{0};
    Hashed *blocks[most_blocks] = {}; // Each is set before a slot names it.

    std::atomic<bool> writing{false}; // Whoever sets it owns what follows.
    std::atomic<unsigned> entry_count{0};
    unsigned last_block = 0;
    size_t used = 0; // Of that.
};

} // namespace akshara

#endif
