// Owns a plan's cache, and lets any thread drop it while others are reading.
#ifndef AKSHARA_KEEPER_HH
#define AKSHARA_KEEPER_HH

#include "hb-ot-shape.hh"

#include "cache/budget.hh"
#include "cache/credit.hh"

namespace akshara
{

class Cache;

class Keeper
{
public:
    explicit Keeper(size_t limit) : budget(this, limit), enabled(limit > 0) {}
    ~Keeper();
    Keeper(const Keeper &) = delete;
    Keeper &operator=(const Keeper &) = delete;

    // False, with the text as it was, if it must go the plain way.
    bool shape(hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer);

    // Idleness is measured in requests for memory.
    static void tick();
    // Drops the cache that has gone longest unused, of any plan but this. False if there is none.
    static bool drop_idlest(const Keeper *asker);

    // These outlive each cache, so that starting afresh does not earn more learning.
    Budget budget;
    Credit syllable_credit{4096};
    Credit word_credit{8192};

private:
    static constexpr unsigned closing = 1U << 31;

    bool enter();
    void leave();
    void close();
    Cache *create(const hb_ot_shape_plan_t *plan, hb_face_t *face);
    void enlist();

    const bool enabled;
    std::atomic<bool> used{false};
    std::atomic<unsigned> visitors{0}; // And `closing`, which keeps new ones out.
    std::atomic<Cache *> cache{nullptr};
    std::atomic<unsigned> last_used{0};

    // In the list of all that have had a cache, under its lock.
    Keeper *next = nullptr;
    Keeper **link = nullptr;
};

} // namespace akshara

#endif
