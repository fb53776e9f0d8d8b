#include "entry-table.hh"

namespace akshara
{

EntryTable::~EntryTable()
{
    for (Index *index = current.get(); index;) {
        Index *outgrown = index->outgrown;
        budget->release(index, sizeof(Index) + index->size * sizeof(Cell));
        index = outgrown;
    }
    for (unsigned i = 1; i <= last_block; i++)
        budget->release(blocks[i], size_of_block(i));
}

// Blocks double in size, up to the most that a cell can point into.
size_t EntryTable::size_of_block(unsigned number)
{
    constexpr size_t first = 4096;
    constexpr unsigned doublings = 4;
    static_assert(first << doublings == sizeof(Hashed) << offset_bits, "");
    return number ? first << hb_min(number - 1, doublings) : 0;
}

EntryTable::Cell *EntryTable::free_cell(const Index *index, uint32_t hash)
{
    for (unsigned probe = 0; probe < most_probes; probe++)
        if (!index->cell(hash + probe).get())
            return &index->cell(hash + probe);
    return nullptr;
}

// An index is at most two thirds full.
EntryTable::Index *EntryTable::index_with_room()
{
    Index *old = current.get();
    if (old && count() < old->size / 3 * 2)
        return old;
    constexpr size_t first = 64;
    constexpr size_t large = 16384;
    const size_t size = !old ? first : old->size * (old->size < large ? 4 : 2);
    auto *index =
        static_cast<Index *>(budget->allocate_zeroed(sizeof(Index) + size * sizeof(Cell)));
    if (!index)
        return nullptr;
    *index = {old, size};
    for (size_t i = 0; old && i < old->size; i++) {
        const uint32_t taken = old->cell(i).get();
        if (Cell *cell = taken ? free_cell(index, entry_at(taken)->hash) : nullptr)
            cell->set(taken);
    }
    current.set(index);
    return index;
}

bool EntryTable::has_room_for(size_t size)
{
    if (used + size <= size_of_block(last_block))
        return true;
    // An elaborate outline is larger than the first blocks.
    unsigned next = last_block + 1;
    while (size_of_block(next) < size)
        next++;
    void *fresh = next < most_blocks ? budget->allocate(size_of_block(next)) : nullptr;
    if (!fresh)
        return false;
    blocks[last_block = next] = static_cast<Hashed *>(fresh);
    used = 0;
    return true;
}

// After a refusal, memory is asked for only now and then, in case some has come free.
Hashed *EntryTable::make_room(size_t size)
{
    constexpr unsigned patience = 16;
    size = (size + sizeof(Hashed) - 1) / sizeof(Hashed) * sizeof(Hashed);
    const bool found = refused() % patience == 0 && index_with_room() && has_room_for(size);
    refusals.set(found ? 0 : refused() + 1);
    if (!found)
        return nullptr;
    used += size;
    return blocks[last_block] + (used - size) / sizeof(Hashed);
}

// An entry that collides with too many others keeps its room, but is never found.
void EntryTable::publish(const Hashed *entry)
{
    const auto offset = static_cast<uint32_t>(entry - blocks[last_block]);
    entry_count.set(count() + 1);
    if (Cell *cell = free_cell(current.get(), entry->hash))
        cell->set(entry->hash >> place_bits << place_bits | last_block << offset_bits | offset);
}

} // namespace akshara
