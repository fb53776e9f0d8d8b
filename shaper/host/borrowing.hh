// The rule default-features, as far as it concerns a plan.
//
// The plan also has the default language system's lookups for the features that its own lacks.
// Those, and the language's locl, get mask bits of their own, so that each syllable can be shaped
// with or without them.
#ifndef AKSHARA_BORROWING_HH
#define AKSHARA_BORROWING_HH

#include "map.hh"

extern "C" {
#include "corrections/borrowing.h"
}

namespace akshara
{

class TagTrials;

// All zero for most plans.
struct Borrowing {
    // Before the map's features are added.
    void decide(const hb_ot_map_builder_t &map, TagTrials *trials);

    bool has_feature(ak_feature feature) const { return features >> feature & 1; }
    bool has_choices() const { return offer.borrowed || local_letters; }

    // `borrowed` is a set of co_borrowed. A plain letter is one that locl must leave alone.
    void set_masks(hb_glyph_info_t *info, unsigned borrowed, bool plain) const
    {
        if (!(borrowed & CO_BORROWS_FORMS))
            info->mask &= ~feature_masks;
        info->mask |= borrowed << shift | (plain ? 0 : local_letters);
    }
    unsigned borrowed_by(const hb_glyph_info_t &info) const
    {
        return info.mask >> shift & offer.borrowed;
    }

    co_offer offer = {};
    uint32_t needed = 0;   // What it borrows, as a set of ak_needed_features,
    uint32_t features = 0; // and as a bit for each ak_feature.
    hb_mask_t feature_masks = 0;
    unsigned shift = 0;          // Of a syllable's co_borrowed in its glyphs' masks.
    hb_mask_t local_letters = 0; // The mask of locl, if the language has letters of its own.
};

} // namespace akshara

#endif
