// The one policy by which the layers keep what they remember.
//
// Each owner, a plan or a face, holds its memory in one of a fixed number of slots. When the slots
// or the process's budget run out, the memory that has been idle longest is dropped. No thread ever
// waits for another, so a child that was forked at any moment can go on.
#ifndef AKSHARA_MEMORY_HH
#define AKSHARA_MEMORY_HH

#include "host/atomic.hh"

namespace akshara
{

// The bytes that one owner may have, out of those that the process may.
class Budget
{
public:
    // With `lends`, no request is refused. The owner asks `is_overdrawn()` when it can let go.
    Budget(size_t limit, bool lends);
    ~Budget() { give_back(used()); }
    Budget(const Budget &) = delete;
    Budget &operator=(const Budget &) = delete;

    size_t used() const { return in_use.get(); }
    bool is_overdrawn() const { return overdrawn.get(); }

    // False if that would pass the owner's limit, or if no idle owner gives up enough.
    bool take(size_t size);
    void give_back(size_t size);

    // Null if it cannot be taken or memory ran out.
    void *allocate(size_t size);
    void *allocate_zeroed(size_t size);
    void release(void *memory, size_t size);

private:
    const size_t process_limit;
    const size_t limit;
    const bool lends;
    Atomic<size_t> in_use;
    Atomic<bool> overdrawn;
};

// The base of what a slot holds. Any thread may destroy it, also after its owner is gone.
struct Memory {
    template <typename T, typename... Arguments> static T *create(Arguments... arguments)
    {
        void *room = hb_calloc(1, sizeof(T));
        if (!room)
            return nullptr;
        T *made = new (room) T(arguments...);
        made->destroy = [](Memory *memory) {
            static_cast<T *>(memory)->~T();
            hb_free(static_cast<T *>(memory));
        };
        return made;
    }

    void (*destroy)(Memory *memory) = nullptr;
};

struct MemorySlot;

// An owner's claim on a slot. Its memory is dropped with it.
class MemoryOwner
{
public:
    MemoryOwner() = default;
    ~MemoryOwner();
    MemoryOwner(const MemoryOwner &) = delete;
    MemoryOwner &operator=(const MemoryOwner &) = delete;

private:
    friend class MemoryUse;
    Atomic<MemorySlot *> slot;
};

// While it exists, the owner's memory is not freed.
class MemoryUse
{
public:
    explicit MemoryUse(MemoryOwner *owner);
    ~MemoryUse();
    MemoryUse(const MemoryUse &) = delete;
    MemoryUse &operator=(const MemoryUse &) = delete;

    // Null if the owner has none.
    template <typename T> T *get() const { return static_cast<T *>(memory); }

    // For an owner that has none: takes over fresh memory, which may be null. If every slot is in
    // use, it lasts only as long as this does.
    void keep(Memory *fresh);
    // The memory is freed once its last user has left.
    void drop();

private:
    MemoryOwner *owner;
    MemorySlot *slot = nullptr;
    Memory *memory = nullptr;
};

} // namespace akshara

#endif
