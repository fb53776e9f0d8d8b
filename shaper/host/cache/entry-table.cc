#include "cache/entry-table.hh"

namespace akshara
{
namespace
{

constexpr size_t first_index_size = 64;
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
        if (!index->slot(hash + probe).entry.load(std::memory_order_relaxed))
            return &index->slot(hash + probe);
    return nullptr;
}

// An index is at most two thirds full.
EntryTable::Index *EntryTable::index_with_room()
{
    Index *old = current.load(std::memory_order_relaxed);
    if (old && count() < old->size / 3 * 2)
        return old;
    size_t size = old ? old->size * index_growth : first_index_size;
    auto *index =
        static_cast<Index *>(budget->allocate_zeroed(sizeof(Index) + size * sizeof(Slot), spare));
    if (!index)
        return nullptr;
    *index = {old, size};
    for (size_t i = 0; old && i < old->size; i++) {
        const Hashed *entry = old->slot(i).entry.load(std::memory_order_relaxed);
        if (Slot *slot = entry ? free_slot(index, old->slot(i).hash) : nullptr) {
            slot->hash = old->slot(i).hash;
            slot->entry.store(entry, std::memory_order_relaxed);
        }
    }
    current.store(index, std::memory_order_release);
    return index;
}

void *EntryTable::room_for(size_t size)
{
    static_assert(sizeof(Block) + Hashed::largest <= first_block_size);
    if (!block || block->used + size > block->size) {
        size_t block_size = block ? hb_min(2 * block->size, largest_block_size) : first_block_size;
        auto *fresh = static_cast<Block *>(budget->allocate(block_size, spare));
        if (!fresh)
            return nullptr;
        *fresh = {block, block_size, sizeof(Block)};
        block = fresh;
    }
    void *room = reinterpret_cast<char *>(block) + block->used;
    block->used += size;
    return room;
}

bool EntryTable::store(const Hashed &entry, size_t size)
{
    Index *index = index_with_room();
    Slot *slot = index ? free_slot(index, entry.hash) : nullptr;
    void *room = slot ? room_for(size) : nullptr;
    if (!room)
        return false;
    memcpy(room, &entry, size);
    entry_count.fetch_add(1, std::memory_order_relaxed);
    slot->hash = entry.hash;
    slot->entry.store(static_cast<const Hashed *>(room), std::memory_order_release);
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
