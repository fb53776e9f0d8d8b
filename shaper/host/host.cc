// The host as one translation unit. HarfBuzz's hb-ot-shape.cc ends by including it, because the
// layers call that file's static functions, and so that no build needs to list another C++ file.
#ifndef AKSHARA_HOST_CC
#define AKSHARA_HOST_CC

// HarfBuzz's headers come first, so that only our own names are hidden.
#include "hb-ot.h"

#include "hb-ot-layout-gsub-table.hh"
#include "hb-ot-shaper.hh"
#include "hb-set.hh"
#include "hb-shape-plan.hh"

#include "atomic.hh"
#include "options.hh"

#ifdef AKSHARA_SWITCH
#include <dlfcn.h>
#endif

#include "include/akshara-hide.h"

// NOLINTBEGIN(bugprone-suspicious-include)
#include "api.cc"
#include "borrowing.cc"
#include "font-tags.cc"
#include "known-forms.cc"
#include "long-run.cc"
#include "plan.cc"
#include "report.cc"
#include "runs/script-runs.cc"
#include "runs/splitter.cc"
#include "services.cc"
#include "settings.cc"
#include "shapers.cc"
#include "spacing.cc"
#include "stages.cc"
#include "trace.cc"

#ifndef AKSHARA_NO_LAYERS
#include "shared/entry-table.cc"
#include "shared/glyph-notes.cc"
#include "shared/kern-filter.cc"
#include "shared/lookup-filter.cc"
#include "shared/memory.cc"
#include "shared/pipeline.cc"
#endif

#ifndef AKSHARA_NO_CACHE
#include "cache/assembler.cc"
#include "cache/cache.cc"
#include "cache/learner.cc"
#include "cache/piece-cache.cc"
#include "cache/ranges.cc"
#include "cache/schedule.cc"
#include "cache/usual-glyphs.cc"
#endif

#ifndef AKSHARA_NO_TRIALS
#include "trials/face-memory.cc"
#include "trials/outline-reader.cc"
#include "trials/tag-trials.cc"
#include "trials/trial-shaper.cc"
#include "trials/trials.cc"
#endif
// NOLINTEND(bugprone-suspicious-include)

#include "include/akshara-unhide.h"

#endif
