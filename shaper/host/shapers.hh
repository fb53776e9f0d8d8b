// The shapers that Akshara adds to HarfBuzz's list.
#ifndef AKSHARA_SHAPERS_HH
#define AKSHARA_SHAPERS_HH

#include "core.hh"

namespace akshara
{

const char *shaper_name(ak_profile profile);

} // namespace akshara

#endif
