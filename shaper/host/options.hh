// Which layers this build has. Each is in unless AKSHARA_NO_CACHE or AKSHARA_NO_TRIALS is defined.
#ifndef AKSHARA_OPTIONS_HH
#define AKSHARA_OPTIONS_HH

#include "hb.hh"

// Trials shape with HarfBuzz's own font functions.
#if defined(HB_NO_OT_FONT) && !defined(AKSHARA_NO_TRIALS)
#define AKSHARA_NO_TRIALS
#endif

#if defined(AKSHARA_NO_CACHE) && defined(AKSHARA_NO_TRIALS)
#define AKSHARA_NO_LAYERS
#endif

#endif
