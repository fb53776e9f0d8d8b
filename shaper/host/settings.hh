// What the user has set. A setuid or setgid program sees none of the variables.
#ifndef AKSHARA_SETTINGS_HH
#define AKSHARA_SETTINGS_HH

#include <stddef.h>

namespace akshara
{
namespace settings
{

// AKSHARA_SHAPER, or null.
const char *shaper();
// Whether akshara serves requests for ot where AKSHARA_SHAPER names no shaper.
bool serves_ot();
// False if AKSHARA_SCRIPT_RUNS is 0.
bool finds_script_runs();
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
