// The trials of a font's script tags and language systems, which decide how a plan is made. Each
// is run once for a face, which remembers the verdict for as long as it lives.
#ifndef AKSHARA_TAG_TRIALS_HH
#define AKSHARA_TAG_TRIALS_HH

#include "host/map.hh"
#include "host/options.hh"

namespace akshara
{

#ifdef AKSHARA_NO_TRIALS

class TagTrials
{
public:
    static constexpr bool exist = false;
    explicit TagTrials(const hb_ot_map_builder_t &) {}
    static bool old_tag_draws_better() { return false; }
    static bool language_is_broken(uint32_t *) { return false; }
    static bool ran_out_of_memory() { return false; }
};

#else

class TagTrials
{
public:
    static constexpr bool exist = true;
    explicit TagTrials(const hb_ot_map_builder_t &map) : map(map) {}

    // Whether the old tag draws common conjuncts better than the map's Indic2 tag. If so, the map
    // is taken to have the old tag from then on.
    bool old_tag_draws_better();
    // Whether the map's language system breaks conjuncts that the default one draws. `failing` gets
    // a bit for each ak_feature that does not work there.
    bool language_is_broken(uint32_t *failing);

    // The answers were then no, and none is remembered.
    bool ran_out_of_memory() const { return out_of_memory; }

private:
    template <typename Question>
    unsigned verdict(unsigned language, unsigned first_tags, unsigned second_tags, Question ask);

    const hb_ot_map_builder_t &map;
    unsigned script_tag = 0; // As a TrialTags.
    bool out_of_memory = false;
};

#endif

} // namespace akshara

#endif
