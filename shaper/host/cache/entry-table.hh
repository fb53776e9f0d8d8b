// A hash table of entries that only grows. Reading it takes no lock and writes nothing.
#ifndef AKSHARA_ENTRY_TABLE_HH
#define AKSHARA_ENTRY_TABLE_HH

#include "cache/budget.hh"
#include "cache/entry.hh"

namespace akshara
{

class EntryTable
{
public:
    explicit EntryTable(Budget *budget) : budget(budget) {}
    ~EntryTable();
    EntryTable(const EntryTable &) = delete;
    EntryTable &operator=(const EntryTable &) = delete;

    // The first entry with this hash that `wanted` accepts.
    template <typename Test> const Entry *find(uint32_t hash, Test wanted) const
    {
        const Index *index = current.load(std::memory_order_acquire);
        for (unsigned probe = 0; index && probe < most_probes; probe++) {
            const Entry *entry = index->slot(hash + probe).load(std::memory_order_acquire);
            if (!entry || wanted(*entry))
                return entry;
        }
        return nullptr;
    }

    // Stores a copy, unless there is no room or another thread is storing one just now.
    void offer(const Entry &entry);

    bool full() const { return out_of_room.load(std::memory_order_relaxed); }
    unsigned count() const { return entry_count.load(std::memory_order_relaxed); }

private:
    // So that text made to collide costs a miss, not a long search.
    static constexpr unsigned most_probes = 32;

    using Slot = std::atomic<const Entry *>;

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
    void store(const Entry &entry);

    Budget *budget;
    std::atomic<Index *> current{nullptr};
    std::atomic<bool> out_of_room{false};

    std::atomic<bool> writing{false}; // Whoever sets it owns what follows.
    std::atomic<unsigned> entry_count{0};
    Block *block = nullptr;
};

} // namespace akshara

#endif
