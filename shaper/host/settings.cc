#include "settings.hh"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#ifndef __wasi__
#include <dlfcn.h>
#endif

namespace akshara::settings
{
namespace
{

const char *variable(const char *name)
{
#ifdef __wasi__
    const char *value = getenv(name);
#else
    const char *value = secure_getenv(name);
#endif
    return value && *value ? value : nullptr;
}

// In bytes. What is no number, or is over `most`, counts as not set.
size_t kibibytes(const char *name, unsigned long usual, unsigned long most)
{
    const char *value = variable(name);
    char *end = nullptr;
    const unsigned long wanted = value ? strtoul(value, &end, 10) : 0;
    return (value && !*end && wanted <= most ? wanted : usual) * 1024;
}

} // namespace

const char *shaper()
{
    return variable("AKSHARA_SHAPER");
}

// A program that links Akshara on purpose finds it elsewhere, and keeps ot as stock.
bool enabled_for_system()
{
#ifdef __wasi__
    return false;
#else
    static const char link[] = AKSHARA_SWITCH;
    Dl_info library;
    return dladdr(link, &library) && library.dli_fname &&
           strncmp(library.dli_fname, link, sizeof link - 1) == 0;
#endif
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
    return kibibytes("AKSHARA_CACHE_KIB", most_kib, most_kib);
}

size_t process_cache_limit()
{
    return kibibytes("AKSHARA_CACHE_TOTAL_KIB", 16UL << 10, SIZE_MAX >> 11);
}

} // namespace akshara::settings
