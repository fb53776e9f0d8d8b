/* Zig's C library measures the whole string before each of these searches, so reading a long text
 * or a long JSON with them would take quadratic time. The linker takes ours first. */
#include <stdbool.h>
#include <string.h>

#ifdef __wasm__
char *strchr(const char *text, int wanted)
{
    while (*text && *text != (char)wanted)
        text++;
    return *text == (char)wanted ? (char *)text : NULL;
}

static size_t span(const char *text, const char *set, bool inside)
{
    size_t length = 0;
    while (text[length] && (strchr(set, text[length]) != NULL) == inside)
        length++;
    return length;
}

size_t strspn(const char *text, const char *set)
{
    return span(text, set, true);
}

size_t strcspn(const char *text, const char *set)
{
    return span(text, set, false);
}
#endif
