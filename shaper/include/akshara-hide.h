/* What is declared from here to akshara-unhide.h stays inside the library, so that a patched
 * HarfBuzz exports the same symbols as before. The drop-in exports akshara.h, by a list. */
#if defined(__GNUC__) && !defined(_WIN32) && !defined(AKSHARA_EXPORTS)
#pragma GCC visibility push(hidden)
/* A buffer points to two of our classes, so those cannot be hidden, although their fields are. */
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wattributes"
#endif
