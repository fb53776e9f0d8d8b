#include "cache/entry-table.hh"

namespace akshara
{
namespace
{

constexpr size_t first_index_size = 64;
constexpr size_t first_block_size = 4096;
static_assert(Hashed::largest <= first_block_size);

} // namespace

EntryTable::~EntryTable()
{
    for (Index *index = current.load(std::memory_order_relaxed); index;) {
        Index *outgrown = index->outgrown;
        budget->release(index, sizeof(Index) + index->size * sizeof(Slot));
        index = outgrown;
    }
    for (unsigned i = 1; i <= last_block; i++)
        budget->release(blocks[i], size_of_block(i));
}

// They double, up to as much as a slot can point into.
size_t EntryTable::size_of_block(unsigned number)
{
    constexpr unsigned doublings = 4;
    static_assert(first_block_size << doublings == sizeof(Hashed) << offset_bits);
    return number ? first_block_size << hb_min(number - 1, doublings) : 0;
}

EntryTable::Slot *EntryTable::free_slot(const Index *index, uint32_t hash)
{
    for (unsigned probe = 0; probe < most_probes; probe++)
        if (!index->slot(hash + probe).load(std::memory_order_relaxed))
            return &index->slot(hash + probe);
    return nullptr;
}

// An index is at most two thirds full.
EntryTable::Index *EntryTable::index_with_room()
{
    Index *old = current.load(std::memory_order_relaxed);
    if (old && count() < old->size / 3 * 2)
        return old;
    constexpr size_t large = 16384;
    const size_t size = !old ? first_index_size : old->size * (old->size < large ? 4 : 2);
    auto *index =
        static_cast<Index *>(budget->allocate_zeroed(sizeof(Index) + size * sizeof(Slot), spare));
    if (!index)
        return nullptr;
    *index = {old, size};
    for (size_t i = 0; old && i < old->size; i++) {
        const uint32_t taken = old->slot(i).load(std::memory_order_relaxed);
        if (Slot *slot = taken ? free_slot(index, entry_at(taken)->hash) : nullptr)
            slot->store(taken, std::memory_order_relaxed);
    }
    current.store(index, std::memory_order_release);
    return index;
}

bool EntryTable::has_room_for(size_t size)
{
    if (used + size <= size_of_block(last_block))
        return true;
    const unsigned next = last_block + 1;
    void *fresh = next < most_blocks ? budget->allocate(size_of_block(next), spare) : nullptr;
    if (!fresh)
        return false;
    blocks[last_block = next] = static_cast<Hashed *>(fresh);
    used = 0;
    return true;
}

bool EntryTable::store(const Hashed &entry, size_t size)
{
    Index *index = index_with_room();
    Slot *slot = index ? free_slot(index, entry.hash) : nullptr;
    if (!slot || !has_room_for(size))
        return false;
    const uint32_t offset = used / sizeof(Hashed);
    memcpy(blocks[last_block] + offset, &entry, size);
    used += size;
    entry_count.store(count() + 1, std::memory_order_relaxed);
    slot->store(entry.hash >> place_bits << place_bits | last_block << offset_bits | offset,
                std::memory_order_release);
    return true;
}

void EntryTable::offer(const Hashed &entry, size_t size)
{
    if (writing.exchange(true, std::memory_order_acquire))
        return;
    // Memory may have come free, but is not asked for each time.
    constexpr unsigned patience = 16;
    const bool stored = refused() % patience == 0 && store(entry, size);
    refusals.store(stored ? 0 : refused() + 1, std::memory_order_relaxed);
    writing.store(false, std::memory_order_release);
}

} // namespace akshara
