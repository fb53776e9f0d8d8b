/* Reading files, the clock, threads and Unicode's names. */
#include "support/characters.h"
#include "tool.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unictype.h>
#include <uniname.h>
#include <unistd.h>

const char *platform_error(void)
{
    return g_strerror(errno);
}

void platform_keep_ot_stock(void)
{
    g_unsetenv("AKSHARA_SHAPER");
}

static platform_facts facts_in(const struct stat *status)
{
    const platform_kind kind = S_ISREG(status->st_mode)   ? PLATFORM_FILE
                               : S_ISDIR(status->st_mode) ? PLATFORM_FOLDER
                                                          : PLATFORM_STREAM;
    return (platform_facts){kind, (uint64_t)status->st_size, status->st_dev, status->st_ino};
}

void platform_look_at(const char *path, platform_facts *facts)
{
    struct stat status;
    *facts = stat(path, &status) == 0 ? facts_in(&status) : (platform_facts){0};
}

void platform_look_at_standard(int descriptor, platform_facts *facts)
{
    struct stat status;
    *facts = fstat(descriptor, &status) == 0 ? facts_in(&status) : (platform_facts){0};
}

int platform_open(const char *path)
{
    return open(path, O_RDONLY | O_CLOEXEC);
}

long platform_read(int descriptor, void *bytes, size_t size)
{
    return TEMP_FAILURE_RETRY(read(descriptor, bytes, size));
}

void platform_close(int descriptor)
{
    close(descriptor);
}

bool platform_has_terminal(void)
{
    return isatty(STDERR_FILENO);
}

double platform_clock(void)
{
    return (double)g_get_monotonic_time() / G_USEC_PER_SEC;
}

unsigned platform_threads(void)
{
    return g_get_num_processors();
}

void *platform_start(void *(*work)(void *data), void *data)
{
    GThread *thread = g_thread_try_new("akshara", work, data, NULL);
    if (!thread)
        work(data);
    return thread;
}

void platform_wait(void *job)
{
    if (job)
        g_thread_join(job);
}

hb_script_t platform_script_named(const char *name)
{
    g_autofree char *spelt = g_ascii_strdown(name, -1);
    spelt[0] = g_ascii_toupper(spelt[0]);
    const uc_script_t *script = uc_script_byname(spelt);
    for (ucs4_t character = 0; script && character <= 0x10FFFF; character++)
        if (uc_script(character) == script)
            return hb_unicode_script(hb_unicode_funcs_get_default(), character);
    return HB_SCRIPT_INVALID;
}

char *platform_character_name(uint32_t character, char *buffer)
{
    return unicode_character_name(character, buffer);
}
