// The environment variables. A setuid or setgid program sees none of them.
#ifndef AKSHARA_SETTINGS_HH
#define AKSHARA_SETTINGS_HH

#include <stddef.h>

namespace akshara::settings
{

// AKSHARA_SHAPER, or null.
const char *shaper();
// AKSHARA_DEBUG.
bool debug();
// AKSHARA_CACHE_KIB, in bytes: the most that a plan's cache may hold.
size_t cache_limit();

} // namespace akshara::settings

#endif
