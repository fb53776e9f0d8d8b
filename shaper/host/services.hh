// A buffer as the core sees it, with HarfBuzz's services behind it.
#ifndef AKSHARA_SERVICES_HH
#define AKSHARA_SERVICES_HH

#include "call.hh"
#include "plan.hh"

namespace akshara
{

struct Run : ak_run {
    Run(const hb_ot_shape_plan_t *ot, hb_font_t *font, hb_buffer_t *buffer);

    const hb_ot_shape_plan_t *ot;
    const Plan *owner;
    hb_font_t *font;
    hb_buffer_t *buffer;
    bool withholds_borrowed = false; // The font is then taken to have none of those features.
    Tracer *tracer = nullptr;
    Dependencies *dependencies = nullptr;
};

// Whether a left matra after this glyph is inside a word.
bool continues_word(const hb_glyph_info_t &info);

} // namespace akshara

#endif
