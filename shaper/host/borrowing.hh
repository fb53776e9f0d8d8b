// The rule default-features, as far as it concerns a plan.
//
// A plan for a language system that breaks common conjuncts also has the default one's lookups for
// the features that the language lacks. Those, and the language's locl, get mask bits of their own,
// so that each syllable can be shaped in whichever way draws it best.
#ifndef AKSHARA_BORROWING_HH
#define AKSHARA_BORROWING_HH

#include "map.hh"

namespace akshara
{

class TagTrials;

// Decides what the plan borrows, before its features are added.
void plan_borrowing(hb_ot_map_builder_t &map, TagTrials *trials);

// What a finished plan has borrowed. All zero for most plans.
struct Borrowing {
    Borrowing() = default;
    explicit Borrowing(const hb_ot_map_t &map);

    bool has_feature(ak_feature feature) const { return features >> feature & 1; }
    bool has_choices() const { return ways || local_letters; }

    // `way` is a co_way. A plain letter is one that locl must leave alone.
    void set_way(hb_glyph_info_t *info, unsigned way, bool plain) const;
    unsigned way_of(const hb_glyph_info_t &info) const;

    unsigned ways = 0;     // The co_way of all that it can borrow.
    uint32_t features = 0; // A bit for each ak_feature among that.
    hb_mask_t local_letters = 0;

private:
    hb_mask_t way_bits[3] = {};
    hb_mask_t feature_bits = 0; // A feature has its own if the caller gave it a range or a value.
};

} // namespace akshara

#endif
