#include "cache/entry-table.hh"

namespace akshara
{
namespace
{

constexpr size_t first_index_size = 128;
constexpr size_t index_growth = 4;
constexpr size_t first_block_size = 4096;
constexpr size_t largest_block_size = 65536;

} // namespace

EntryTable::~EntryTable()
{
    for (Index *index = current.load(std::memory_order_relaxed); index;) {
        Index *outgrown = index->outgrown;
        budget->release(index, sizeof(Index) + index->size * sizeof(Slot));
        index = outgrown;
    }
    while (block) {
        Block *previous = block->previous;
        budget->release(block, block->size);
        block = previous;
    }
}

EntryTable::Slot *EntryTable::free_slot(const Index *index, uint32_t hash)
{
    for (unsigned probe = 0; probe < most_probes; probe++)
        if (!index->slot(hash + probe).load(std::memory_order_relaxed))
            return &index->slot(hash + probe);
    return nullptr;
}

// An index is at most half full.
EntryTable::Index *EntryTable::index_with_room()
{
    Index *old = current.load(std::memory_order_relaxed);
    if (old && count() < old->size / 2)
        return old;
    size_t size = old ? old->size * index_growth : first_index_size;
    auto *index = static_cast<Index *>(budget->allocate(sizeof(Index) + size * sizeof(Slot)));
    if (!index)
        return nullptr;
    *index = {old, size};
    for (size_t i = 0; old && i < old->size; i++)
        if (const Entry *entry = old->slot(i).load(std::memory_order_relaxed))
            if (Slot *slot = free_slot(index, entry->hash))
                slot->store(entry, std::memory_order_relaxed);
    current.store(index, std::memory_order_release);
    return index;
}

void *EntryTable::room_for(size_t size)
{
    static_assert(sizeof(Block) + sizeof(EntrySpace) <= first_block_size);
    if (!block || block->used + size > block->size) {
        size_t block_size = block ? hb_min(2 * block->size, largest_block_size) : first_block_size;
        auto *fresh = static_cast<Block *>(budget->allocate(block_size));
        if (!fresh)
            return nullptr;
        *fresh = {block, block_size, sizeof(Block)};
        block = fresh;
    }
    void *room = reinterpret_cast<char *>(block) + block->used;
    block->used += size;
    return room;
}

void EntryTable::store(const Entry &entry)
{
    Index *index = index_with_room();
    Slot *slot = index ? free_slot(index, entry.hash) : nullptr;
    if (index && !slot)
        return;
    void *room = slot ? room_for(entry.size()) : nullptr;
    if (!room) {
        out_of_room.store(true, std::memory_order_relaxed);
        return;
    }
    memcpy(room, &entry, entry.size());
    entry_count.fetch_add(1, std::memory_order_relaxed);
    slot->store(static_cast<const Entry *>(room), std::memory_order_release);
}

void EntryTable::offer(const Entry &entry)
{
    if (full() || writing.exchange(true, std::memory_order_acquire))
        return;
    store(entry);
    writing.store(false, std::memory_order_release);
}

} // namespace akshara
