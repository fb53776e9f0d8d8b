// The cache, as the rest of the host sees it. It changes no result, only how soon it is reached.
#ifndef AKSHARA_CACHE_HH
#define AKSHARA_CACHE_HH

#include "hb-ot-shape.hh"

#include "host/core.hh"
#include "host/options.hh"
#include "host/spacing.hh"

#ifndef AKSHARA_NO_CACHE
#include "credit.hh"
#include "host/shared/memory.hh"
#endif

namespace akshara
{

#ifdef AKSHARA_NO_CACHE

struct Cache {
    struct Use {
        Use(Cache *, hb_ot_shape_plan_t *, hb_font_t *, hb_buffer_t *) {}
        static bool serve(Features) { return false; }
    };
    static bool substitute(const hb_ot_shape_plan_t *, hb_font_t *, hb_buffer_t *) { return false; }
    static bool position(hb_font_t *, hb_buffer_t *) { return false; }
    static bool may_kern(const hb_buffer_t *) { return true; }
    static size_t size() { return 0; }
};

#else

// One for each plan. Any number of threads may use it.
class Cache
{
public:
    Cache();

    // One call's. While it lasts, the buffer has the plan's filters, if there are any yet.
    class Use
    {
    public:
        Use(Cache *cache, hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer);
        ~Use() { buffer->akshara.filters = nullptr; }
        Use(const Use &) = delete;
        Use &operator=(const Use &) = delete;

        // False, with the text as it was, if it must go the plain way.
        bool serve(Features features);

    private:
        Cache *cache;
        hb_ot_shape_plan_t *plan;
        hb_font_t *font;
        hb_buffer_t *buffer;
        MemoryUse memory;
    };

    // These apply GSUB and GPOS faster than HarfBuzz does, or return false to leave that to it.
    static bool substitute(const hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer);
    static bool position(hb_font_t *font, hb_buffer_t *buffer);
    static bool may_kern(const hb_buffer_t *buffer);

    // The bytes that it holds beside itself.
    size_t size();

private:
    const size_t limit;
    Atomic<bool> used_before;
    Credit credit; // It outlives the pieces, so that starting afresh earns no more learning.
    MemoryOwner pieces;
};

#endif

} // namespace akshara

#endif
