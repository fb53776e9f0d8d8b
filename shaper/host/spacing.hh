// The rule letter-spacing. Programs put their spacing between clusters, and turn off liga and clig
// when they do. There each unit as drawn becomes one cluster, so that a half form keeps its base.
#ifndef AKSHARA_SPACING_HH
#define AKSHARA_SPACING_HH

#include "hb-buffer.hh"

#include "core.hh"

namespace akshara
{

struct Run;

using Features = hb_array_t<const hb_feature_t>;

// It lasts while one buffer is shaped, and keeps the characters for when they have become glyphs.
class Spacing
{
public:
    // Whether the rule may act on this call at all.
    static bool is_asked(const hb_buffer_t *buffer, ak_rules rules, Features features);
    static bool is_spaced(Features features, uint32_t cluster);
    static Features everywhere();

    Spacing(hb_buffer_t *buffer, Features features);
    ~Spacing() { buffer->akshara.spacing = nullptr; }
    Spacing(const Spacing &) = delete;
    Spacing &operator=(const Spacing &) = delete;

    // After the final reordering, which has merged most clusters that need it. No lookup reads one.
    void join_units(const Run &run) const;

private:
    void join_piece(const Run &run, hb_array_t<const ak_glyph> piece, unsigned first_glyph) const;

    hb_buffer_t *buffer;
    Features features;
    hb_vector_t<ak_glyph> text; // Empty if its clusters are out of order.
};

} // namespace akshara

#endif
