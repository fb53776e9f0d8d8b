/* The commands' platform, as far as C provides it. The rest is imported, from
 * tools/python/akshara/_platform.py. */
#include "command/commands.h"

#include <stdlib.h>
#include <string.h>

/* Strings and bytes that Python returns are in memory from malloc(). */
char *python_error(void);
char *python_destination(const char *path);
long python_read(int descriptor, void *bytes, size_t size);
int python_create(const char *path);
bool python_finish(int descriptor);
char *python_unpack(const char *bytes, unsigned size, unsigned *plain_size);

static const char native_build[] = "the native build of Akshara, which works on Debian's HarfBuzz";

const char *platform_error(void)
{
    static char *last;
    free(last);
    return last = python_error();
}

void platform_keep_ot_stock(void) {}

int platform_run_system_command(char **arguments)
{
    fail("'%s' needs %s; this package has only the commands for fonts", arguments[0], native_build);
}

/* Whoever types a line expects its answer before typing the next. */
long platform_read(int descriptor, void *bytes, size_t size)
{
    if (descriptor == 0)
        (void)fflush(stdout);
    return python_read(descriptor, bytes, size);
}

const char *platform_destination(ai_pool *pool, const char *path)
{
    char *destination = python_destination(path);
    const char *copy = ai_copy(pool, destination, strlen(destination));
    free(destination);
    return copy;
}

FILE *platform_create(const char *path)
{
    const int descriptor = python_create(path);
    return descriptor < 0 ? NULL : fdopen(descriptor, "w");
}

bool platform_finish(FILE *file)
{
    return python_finish(fileno(file));
}

unsigned platform_threads(void)
{
    return 0;
}

void *platform_start(void *(*work)(void *data), void *data)
{
    return work(data);
}

void platform_wait(void *job)
{
    (void)job;
}

platform_font platform_find_font(const char *name)
{
    (void)name;
    return (platform_font){0};
}

platform_font platform_font_for(const char *text, size_t length)
{
    (void)text, (void)length;
    fail("name a font file; only the native build picks an installed font");
}

const char *platform_why_no_font(ai_pool *pool, const char *name)
{
    (void)pool, (void)name;
    return "is no font file; only the native build finds installed fonts by name";
}

hb_blob_t *platform_unpack(hb_blob_t *packed, int index, unsigned *faces)
{
    unsigned size = 0;
    const char *bytes = hb_blob_get_data(packed, &size);
    char *plain = index ? NULL : python_unpack(bytes, size, &size);
    *faces = 1;
    return plain ? hb_blob_create(plain, size, HB_MEMORY_MODE_WRITABLE, plain, free) : NULL;
}

void platform_use_freetype(hb_font_t *font)
{
    (void)font;
    fail("--font-funcs=ft needs %s", native_build);
}
