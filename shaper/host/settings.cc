#include "settings.hh"

#include "hb.hh"

#ifdef AKSHARA_SWITCH
#include <dlfcn.h>
#endif

namespace akshara
{
namespace settings
{
namespace
{

const char *variable(const char *name)
{
#if defined(HB_NO_GETENV)
    (void)name;
    const char *value = nullptr;
#elif defined(__GLIBC__) && defined(_GNU_SOURCE)
    const char *value = secure_getenv(name);
#else
    const char *value = getenv(name);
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

// The drop-in does so if the loader found it through `akshara enable`. A program that links it on
// purpose finds it elsewhere, and keeps ot as stock.
bool serves_ot()
{
#if defined(AKSHARA_SWITCH)
    static const char links[][32] = {AKSHARA_SWITCH, AKSHARA_OLD_SWITCH};
    Dl_info library;
    if (dladdr(links, &library) && library.dli_fname)
        for (const char *link : links)
            if (strncmp(library.dli_fname, link, strlen(link)) == 0)
                return true;
    return false;
#elif defined(AKSHARA_KEEP_OT)
    return false;
#else
    return true;
#endif
}

bool finds_script_runs()
{
    const char *value = variable("AKSHARA_SCRIPT_RUNS");
    return !value || strcmp(value, "0") != 0;
}

bool debug()
{
    const char *value = variable("AKSHARA_DEBUG");
    return value && strcmp(value, "0") != 0;
}

size_t cache_limit()
{
    constexpr unsigned long most_kib = 2048;
    return kibibytes("AKSHARA_CACHE_KIB", most_kib, most_kib);
}

size_t process_cache_limit()
{
    return kibibytes("AKSHARA_CACHE_TOTAL_KIB", 16UL << 10, SIZE_MAX >> 11);
}

} // namespace settings
} // namespace akshara
