// AKSHARA_REPORT: tells `akshara diagnose` what reached the shaper, and never the text itself.
#ifndef AKSHARA_REPORT_HH
#define AKSHARA_REPORT_HH

#include "spacing.hh"

namespace akshara
{

// Leaves the buffer as it is. docs/diagnose.md has the form of the lines.
void report_call(hb_font_t *font, const hb_buffer_t *buffer, Features features, ak_profile profile);

} // namespace akshara

#endif
