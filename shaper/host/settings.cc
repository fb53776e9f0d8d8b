#include "settings.hh"

#include <stdlib.h>
#include <string.h>

namespace akshara::settings
{
namespace
{

const char *variable(const char *name)
{
    const char *value = secure_getenv(name);
    return value && *value ? value : nullptr;
}

} // namespace

const char *shaper()
{
    return variable("AKSHARA_SHAPER");
}

bool debug()
{
    const char *value = variable("AKSHARA_DEBUG");
    return value && strcmp(value, "0") != 0;
}

size_t cache_limit()
{
    constexpr unsigned long most_kib = 2048;
    unsigned long kib = most_kib;
    if (const char *value = variable("AKSHARA_CACHE_KIB")) {
        char *end = nullptr;
        unsigned long wanted = strtoul(value, &end, 10);
        if (!*end && wanted < most_kib)
            kib = wanted;
    }
    return kib * 1024;
}

} // namespace akshara::settings
