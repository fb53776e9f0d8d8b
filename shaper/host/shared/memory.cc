#include "memory.hh"

#include "host/settings.hh"

namespace akshara
{

// Each has a cache line to itself, so that threads with different fonts do not slow each other.
struct alignas(64) MemorySlot {
    // The number of users, plus `open` while new ones may enter. Zero if the slot is free.
    Atomic<unsigned> state;
    Atomic<unsigned> last_used;
    const MemoryOwner *owner = nullptr;
    Memory *memory = nullptr;

    static constexpr unsigned open = 1U << 31;

    // Only a user may close, so exactly one is the last to leave a closed slot.
    void close()
    {
        for (unsigned seen = state.get(); !state.replace(seen, seen & ~open);)
            seen = state.get();
    }

    void leave()
    {
        for (unsigned seen = state.get(); seen != 1; seen = state.get())
            if (state.replace(seen, seen - 1))
                return;
        memory->destroy(memory);
        state.set(0);
    }

    // False if it has been closed, or has gone to another owner.
    bool enter(const MemoryOwner *expected)
    {
        for (unsigned seen = state.get(); seen & open; seen = state.get()) {
            if (!state.replace(seen, seen + 1))
                continue;
            if (owner == expected)
                return true;
            leave();
            break;
        }
        return false;
    }

    void drop_if_owned_by(const MemoryOwner *expected)
    {
        if (enter(expected)) {
            close();
            leave();
        }
    }
};

namespace
{

MemorySlot memory_slots[256];
Atomic<size_t> process_in_use;
// Idleness is measured in requests for memory, so that using what is there writes nothing shared.
Atomic<unsigned> memory_clock;

// False if all memory is in use just now.
bool drop_idlest()
{
    const unsigned now = memory_clock.get();
    MemorySlot *idlest = nullptr;
    for (MemorySlot &slot : memory_slots)
        if (slot.state.get() == MemorySlot::open &&
            (!idlest || now - slot.last_used.get() > now - idlest->last_used.get()))
            idlest = &slot;
    if (!idlest || !idlest->state.replace(MemorySlot::open, 1))
        return false;
    idlest->leave();
    return true;
}

MemorySlot *claim_free_slot()
{
    for (MemorySlot &slot : memory_slots)
        if (!slot.state.get() && slot.state.replace(0, 1))
            return &slot;
    return nullptr;
}

} // namespace

Budget::Budget(size_t limit, bool lends)
    : process_limit(settings::process_cache_limit()), limit(hb_min(limit, process_limit)),
      lends(lends)
{
}

bool Budget::take(size_t size)
{
    memory_clock.add(1);
    bool fits = in_use.add(size) <= limit;
    process_in_use.add(size);
    while (fits && process_in_use.get() > process_limit)
        fits = drop_idlest();
    if (fits)
        return true;
    if (lends)
        overdrawn.set(true);
    else
        give_back(size);
    return lends;
}

void Budget::give_back(size_t size)
{
    in_use.add(0 - size);
    process_in_use.add(0 - size);
}

void *Budget::allocate(size_t size)
{
    if (!take(size))
        return nullptr;
    void *memory = hb_malloc(size);
    if (!memory)
        give_back(size);
    return memory;
}

void *Budget::allocate_zeroed(size_t size)
{
    void *memory = allocate(size);
    return memory ? memset(memory, 0, size) : nullptr;
}

void Budget::release(void *memory, size_t size)
{
    if (memory)
        give_back(size);
    hb_free(memory);
}

MemoryOwner::~MemoryOwner()
{
    if (MemorySlot *held = slot.get())
        held->drop_if_owned_by(this);
}

MemoryUse::MemoryUse(MemoryOwner *owner) : owner(owner)
{
    MemorySlot *held = owner->slot.get();
    if (!held || !held->enter(owner))
        return;
    slot = held;
    memory = slot->memory;
    const unsigned now = memory_clock.get();
    if (slot->last_used.get() != now)
        slot->last_used.set(now);
}

MemoryUse::~MemoryUse()
{
    if (slot)
        slot->leave();
    else if (memory)
        memory->destroy(memory);
}

void MemoryUse::keep(Memory *fresh)
{
    memory = fresh;
    slot = fresh ? claim_free_slot() : nullptr;
    if (fresh && !slot && drop_idlest())
        slot = claim_free_slot();
    if (!slot)
        return;
    slot->owner = owner;
    slot->memory = fresh;
    slot->last_used.set(memory_clock.get());
    slot->state.set(MemorySlot::open + 1);
    // Another thread may have made memory for the same owner meanwhile.
    MemorySlot *before = owner->slot.exchange(slot);
    if (before && before != slot)
        before->drop_if_owned_by(owner);
}

void MemoryUse::drop()
{
    if (slot)
        slot->close();
}

} // namespace akshara
