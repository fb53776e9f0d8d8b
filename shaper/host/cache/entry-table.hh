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

inline uint32_t add_to_hash(uint32_t hash, uint32_t value)
{
    constexpr uint32_t golden_ratio = 0x9E3779B1;
    return (hash + value) * golden_ratio;
}

// Its best bits go where the table looks.
inline uint32_t finish_hash(uint32_t hash)
{
    return hash >> 16 | hash << 16;
}

class EntryTable
{
public:
    // It leaves `spare` eighths of the budget to others.
    EntryTable(Budget *budget, unsigned spare) : budget(budget), spare(spare) {}
    ~EntryTable();
    EntryTable(const EntryTable &) = delete;
    EntryTable &operator=(const EntryTable &) = delete;

    // The first entry with this hash that `wanted` accepts.
    template <typename Entry, typename Test> const Entry *find(uint32_t hash, Test wanted) const
    {
        const Index *index = current.load(std::memory_order_acquire);
        for (unsigned probe = 0; index && probe < most_probes; probe++) {
            const Slot &slot = index->slot(hash + probe);
            const auto *entry =
                static_cast<const Entry *>(slot.entry.load(std::memory_order_acquire));
            if (!entry || (slot.hash == hash && wanted(*entry)))
                return entry;
        }
        return nullptr;
    }

    void prefetch_slot(uint32_t hash) const
    {
        if (const Index *index = current.load(std::memory_order_acquire))
            __builtin_prefetch(&index->slot(hash));
    }

    void prefetch_entry(uint32_t hash) const
    {
        if (const Index *index = current.load(std::memory_order_acquire)) {
            const auto *bytes = reinterpret_cast<const char *>(
                index->slot(hash).entry.load(std::memory_order_relaxed));
            __builtin_prefetch(bytes);
            __builtin_prefetch(bytes ? bytes + 64 : bytes);
        }
    }

    // Stores a copy, unless there is no room or another thread is storing one just now.
    void offer(const Hashed &entry, size_t size);

    unsigned count() const { return entry_count.load(std::memory_order_relaxed); }
    // How many found no room, since one last did.
    unsigned refused() const { return refusals.load(std::memory_order_relaxed); }

private:
    // So that text made to collide costs a miss, not a long search.
    static constexpr unsigned most_probes = 32;

    // With the hash here, a search and a growing index need not touch other entries.
    struct Slot {
        std::atomic<const Hashed *> entry;
        uint32_t hash; // Written before the entry.
    };

    // An outgrown index stays, since a reader may still be in it.
    struct Index {
        Index *outgrown;
        size_t size;
        Slot &slot(uint32_t hash) const
        {
            return reinterpret_cast<Slot *>(const_cast<Index *>(this) + 1)[hash & (size - 1)];
        }
    };

    struct Block {
        Block *previous;
        size_t size;
        size_t used;
    };

    static Slot *free_slot(const Index *index, uint32_t hash);
    Index *index_with_room();
    void *room_for(size_t size);
    bool store(const Hashed &entry, size_t size);

    Budget *budget;
    unsigned spare;
    std::atomic<Index *> current{nullptr};
    std::atomic<unsigned> refusals{0};

    std::atomic<bool> writing{false}; // Whoever sets it owns what follows.
    std::atomic<unsigned> entry_count{0};
    Block *block = nullptr;
};

} // namespace akshara

#endif
