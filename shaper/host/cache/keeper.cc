#include "cache/keeper.hh"

#include "hb-font.hh"

#include "cache/cache.hh"

#include <sched.h>

namespace akshara
{
namespace
{

// What it costs to make a cache, in credit.
constexpr unsigned cost_of_cache = 256;

std::atomic<unsigned> now{0};
std::atomic<bool> list_locked{false};
Keeper *list = nullptr;

// Taken when a cache is made, when a plan is destroyed, and when memory is short; never for a hit.
struct ListLock {
    ListLock()
    {
        while (list_locked.exchange(true, std::memory_order_acquire))
            sched_yield();
    }
    ~ListLock() { list_locked.store(false, std::memory_order_release); }
    ListLock(const ListLock &) = delete;
    ListLock &operator=(const ListLock &) = delete;
};

} // namespace

Keeper::~Keeper()
{
    if (last_used.load(std::memory_order_relaxed)) {
        const ListLock lock;
        if (link)
            *link = next;
        if (link && next)
            next->link = link;
    }
    Cache::destroy(cache.load(std::memory_order_acquire));
}

void Keeper::enlist()
{
    const ListLock lock;
    if (link)
        return;
    next = list;
    if (next)
        next->link = &next;
    link = &list;
    list = this;
}

bool Keeper::enter()
{
    unsigned state = visitors.load(std::memory_order_relaxed);
    do {
        if (state & closing)
            return false;
    } while (!visitors.compare_exchange_weak(state, state + 1, std::memory_order_acquire));
    return true;
}

// Only a visitor closes, so exactly one is the last to leave.
void Keeper::close()
{
    visitors.fetch_or(closing, std::memory_order_relaxed);
}

void Keeper::leave()
{
    if (visitors.fetch_sub(1, std::memory_order_acq_rel) != closing + 1)
        return;
    Cache::destroy(cache.exchange(nullptr, std::memory_order_acquire));
    visitors.store(0, std::memory_order_release);
}

void Keeper::tick()
{
    now.fetch_add(2, std::memory_order_relaxed);
}

bool Keeper::drop_idlest(const Keeper *asker)
{
    const ListLock lock;
    const unsigned time = now.load(std::memory_order_relaxed) + 1;
    Keeper *idlest = nullptr;
    unsigned longest = 0;
    for (Keeper *keeper = list; keeper; keeper = keeper->next) {
        const unsigned idle = time - keeper->last_used.load(std::memory_order_relaxed);
        if (keeper != asker && idle >= longest && keeper->cache.load(std::memory_order_relaxed) &&
            !keeper->visitors.load(std::memory_order_relaxed)) {
            idlest = keeper;
            longest = idle;
        }
    }
    if (!idlest || !idlest->enter())
        return false;
    idlest->close();
    idlest->leave();
    return true;
}

Cache *Keeper::create(const hb_ot_shape_plan_t *plan, hb_face_t *face)
{
    if (syllable_credit.available() <= 0)
        return nullptr;
    syllable_credit.settle(0, cost_of_cache);
    enlist();
    Cache *fresh = Cache::create(this, plan, face);
    Cache *existing = nullptr;
    if (cache.compare_exchange_strong(existing, fresh, std::memory_order_acq_rel))
        return fresh;
    Cache::destroy(fresh);
    return existing;
}

bool Keeper::shape(hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer)
{
    // A plan that is used once never pays for a cache.
    if (!used.load(std::memory_order_relaxed)) {
        used.store(true, std::memory_order_relaxed);
        return false;
    }
    if (!enabled || !Cache::can_serve(buffer) || !enter())
        return false;
    const unsigned time = now.load(std::memory_order_relaxed) + 1; // Odd, and so never zero.
    if (last_used.load(std::memory_order_relaxed) != time)
        last_used.store(time, std::memory_order_relaxed);

    Cache *own = cache.load(std::memory_order_acquire);
    if (!own)
        own = create(plan, font->face);
    const bool served = own && own->shape(plan, font, buffer);
    if (!served)
        syllable_credit.pass(buffer->len);
    if (own && own->is_stale())
        close();
    leave();
    return served;
}

} // namespace akshara
