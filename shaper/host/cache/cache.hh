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

struct Run;

#ifdef AKSHARA_NO_CACHE

struct Cache {
    struct Use {
        Use(Cache *, hb_ot_shape_plan_t *, hb_font_t *, hb_buffer_t *) {}
        static bool serve(Features) { return false; }
    };
    static bool substitute(const hb_ot_shape_plan_t *, hb_font_t *, hb_buffer_t *) { return false; }
    static bool position(hb_font_t *, hb_buffer_t *) { return false; }
    template <typename Ask>
    static bool has_form(const Run &, ak_feature, const uint32_t *, bool, Ask ask_font)
    {
        return ask_font();
    }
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

    // Whether the feature has a rule for two glyphs. The core asks this up to eight times for each
    // consonant of a conjunct, so the answers for a consonant and the halant are remembered.
    template <typename Ask>
    bool has_form(const Run &run, ak_feature feature, const uint32_t *pair, bool in_context,
                  Ask ask_font)
    {
        const FormQuestion question = question_about(run, feature, pair, in_context);
        if (question.known & question.asked_bit)
            return question.known & question.asked_bit << 1;
        const bool answer = ask_font();
        if (question.cell)
            remember(run, feature, question, answer);
        return answer;
    }

    // The bytes that it holds beside itself.
    size_t size();

private:
    // A cell has a consonant's glyph in its upper half, and two bits for each of eight questions:
    // whether it was asked, and the answer. A thread that overwrites another's costs only time.
    struct FormQuestion {
        Atomic<uint32_t> *cell; // Null if the answer is not one to remember.
        uint32_t known;
        uint32_t asked_bit;
    };
    FormQuestion question_about(const Run &run, ak_feature feature, const uint32_t *pair,
                                bool in_context);
    static void remember(const Run &run, ak_feature feature, const FormQuestion &question,
                         bool answer);

    Atomic<uint32_t> halant;
    Atomic<uint32_t> forms[2][128]; // With the halant first, and with it second.

    const size_t limit;
    Atomic<bool> used_before;
    Credit credit; // It outlives the pieces, so that starting afresh earns no more learning.
    MemoryOwner pieces;
};

#endif

} // namespace akshara

#endif
