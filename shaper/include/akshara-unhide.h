/* The end of what akshara-hide.h began. */
#if defined(__GNUC__) && !defined(_WIN32) && !defined(AKSHARA_EXPORTS)
#pragma GCC diagnostic pop
#pragma GCC visibility pop
#endif
