// A hash table of entries that only grows. Reading it takes no lock and writes nothing.
#ifndef AKSHARA_ENTRY_TABLE_HH
#define AKSHARA_ENTRY_TABLE_HH

#include "memory.hh"

namespace akshara
{

// What every kind of entry starts with.
struct Hashed {
    static constexpr size_t largest = 16384;
    uint32_t hash;
};

// Mixes the bits of a value. The upper half of the result makes a hash.
inline uint64_t scatter(uint64_t value)
{
    constexpr uint64_t golden_ratio = 0x9E3779B97F4A7C15;
    return (value ^ value >> 29) * golden_ratio;
}

class EntryTable
{
public:
    explicit EntryTable(Budget *budget) : budget(budget) {}
    ~EntryTable();
    EntryTable(const EntryTable &) = delete;
    EntryTable &operator=(const EntryTable &) = delete;

    // The first entry that `wanted` accepts, of those that may have this hash.
    template <typename Entry, typename Test> const Entry *find(uint32_t hash, Test wanted) const
    {
        const Index *index = current.get();
        for (unsigned probe = 0; index && probe < most_probes; probe++) {
            const uint32_t cell = index->cell(hash + probe).get();
            if (!cell)
                break;
            if ((cell ^ hash) >> place_bits == 0 &&
                wanted(*static_cast<const Entry *>(entry_at(cell))))
                return static_cast<const Entry *>(entry_at(cell));
        }
        return nullptr;
    }

    // Stores an entry of this size, which `fill` writes, and returns it. Null if there is no room,
    // or if another thread is storing one just now.
    template <typename Fill> const Hashed *add(uint32_t hash, size_t size, Fill fill)
    {
        if (writing.exchange(true))
            return nullptr;
        Hashed *entry = make_room(size);
        if (entry) {
            fill(entry);
            entry->hash = hash;
            publish(entry);
        }
        writing.set(false);
        return entry;
    }

    unsigned count() const { return entry_count.get(); }
    // How many entries have found no room, since one last did.
    unsigned refused() const { return refusals.get(); }

private:
    // So that text made to collide costs a miss, not a long search.
    static constexpr unsigned most_probes = 32;

    // Zero, or from the top: 12 bits of an entry's hash, the number of its block, and its offset
    // there in units of four bytes. Small cells keep the index in the processor's cache.
    using Cell = Atomic<uint32_t>;
    static constexpr unsigned offset_bits = 14;
    static constexpr unsigned place_bits = 20;
    static constexpr unsigned most_blocks = 1 << (place_bits - offset_bits);

    // An index is followed by its cells. One that is outgrown stays, as a reader may still be in
    // it.
    struct Index {
        Index *outgrown;
        size_t size;
        Cell &cell(uint32_t hash) const
        {
            return reinterpret_cast<Cell *>(const_cast<Index *>(this) + 1)[hash & (size - 1)];
        }
    };

    // Block zero is never made, so that no entry's cell is zero.
    const Hashed *entry_at(uint32_t cell) const
    {
        return blocks[(cell >> offset_bits) % most_blocks] + cell % (1 << offset_bits);
    }

    static size_t size_of_block(unsigned number);
    static Cell *free_cell(const Index *index, uint32_t hash);
    Index *index_with_room();
    bool has_room_for(size_t size);
    Hashed *make_room(size_t size);
    void publish(const Hashed *entry);

    Budget *budget;
    Atomic<Index *> current;
    Atomic<unsigned> refusals;
    Hashed *blocks[most_blocks] = {}; // Each is set before a cell names it.

    Atomic<bool> writing; // Whoever sets it may change what follows.
    Atomic<unsigned> entry_count;
    unsigned last_block = 0;
    size_t used = 0; // Of the last block.
};

} // namespace akshara

#endif
