// What the user has set. A setuid or setgid program sees none of the variables.
#ifndef AKSHARA_SETTINGS_HH
#define AKSHARA_SETTINGS_HH

#include "core.hh"

namespace akshara
{
namespace settings
{

// AKSHARA_SHAPER, or null.
const char *shaper();
// Whether akshara serves requests for ot where AKSHARA_SHAPER names no shaper.
bool serves_ot();
// A shaper's rules, without those of AKSHARA_RULES_OFF and AKSHARA_SCRIPT_RUNS=0.
ak_rules rules_of(ak_profile profile);
// AKSHARA_REPORT, or null.
const char *report();
// AKSHARA_DEBUG.
bool debug();
// AKSHARA_CACHE_KIB, in bytes: the most that a plan's cache may hold.
size_t cache_limit();
// AKSHARA_CACHE_TOTAL_KIB, in bytes: the most that the process's caches and trials may hold
// together.
size_t process_cache_limit();

} // namespace settings
} // namespace akshara

#endif
