#include "settings.hh"

#include "atomic.hh"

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

ak_rules rule_named(const char *name, size_t length)
{
    for (unsigned rule = 0; rule < AK_RULE_COUNT; rule++)
        if (strlen(ak_rule_table[rule].name) == length &&
            strncmp(ak_rule_table[rule].name, name, length) == 0)
            return AK_RULE_BIT(rule);
    if (length && debug())
        (void)fprintf(stderr, "akshara: AKSHARA_RULES_OFF: no rule is called %.*s\n",
                      static_cast<int>(length), name);
    return 0;
}

ak_rules read_rules_off()
{
    const char *runs = variable("AKSHARA_SCRIPT_RUNS");
    ak_rules off = runs && strcmp(runs, "0") == 0 ? AK_RULE_BIT(AK_RULE_SCRIPT_RUNS) : 0;
    for (const char *item = variable("AKSHARA_RULES_OFF"); item && *item; item += *item != 0) {
        const size_t length = strcspn(item, ", ");
        off |= rule_named(item, length);
        item += length;
    }
    return off;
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

// The environment is read once. Of the two halves, the upper has a bit that no rule has.
ak_rules rules_of(ak_profile profile)
{
    static_assert(AK_RULE_COUNT < 64, "");
    static Atomic<uint32_t> halves[2];
    if (!halves[1].get()) {
        const ak_rules off = read_rules_off();
        halves[0].set(static_cast<uint32_t>(off));
        halves[1].set(static_cast<uint32_t>(off >> 32) | 1U << 31);
    }
    return ak_profile_rules(profile) & ~(ak_rules{halves[1].get()} << 32 | halves[0].get());
}

const char *report()
{
    return variable("AKSHARA_REPORT");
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
