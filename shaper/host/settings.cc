#include "settings.hh"

#include <dlfcn.h>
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

// A program that links Akshara on purpose finds it elsewhere, and keeps ot as stock.
bool enabled_for_system()
{
    static const char link[] = AKSHARA_SWITCH;
    Dl_info library;
    return dladdr(link, &library) && library.dli_fname &&
           strncmp(library.dli_fname, link, sizeof link - 1) == 0;
}

bool debug()
{
    const char *value = variable("AKSHARA_DEBUG");
    return value && strcmp(value, "0") != 0;
}

size_t cache_limit()
{
    // cmake/HarfBuzzMirror.cmake
    constexpr unsigned long most_kib = AKSHARA_MIRROR_HOLDS ? 2048 : 0;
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
