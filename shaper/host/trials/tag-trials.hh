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
    static unsigned find_failures() { return 0; }
    static bool ran_out_of_memory() { return false; }
};

#else

class TagTrials
{
public:
    struct Tags {
        bool old_tag, default_language;
    };

    static constexpr bool exist = true;
    explicit TagTrials(const hb_ot_map_builder_t &map) : map(map) {}

    // Whether the old tag draws common conjuncts better than the map's Indic2 tag. If so, the map
    // is taken to have the old tag from then on.
    bool old_tag_draws_better();
    // The set of co_failure that the map's language system has, and the default one has not.
    unsigned find_failures();

    // The answers were then no, and none is remembered.
    bool ran_out_of_memory() const { return out_of_memory; }

private:
    template <typename Question>
    unsigned verdict(unsigned language, Tags first_tags, Tags second_tags, Question ask);

    const hb_ot_map_builder_t &map;
    bool has_old_tag = false;
    bool out_of_memory = false;
};

#endif

} // namespace akshara

#endif
