#ifndef BENCH_TOOLKITS_H
#define BENCH_TOOLKITS_H

/* Prints how long Pango's and Qt's whole layout takes with akshara, as a share of that with ot. */
void time_toolkits(const char *family, const char *script);
/* The seconds that harfrust takes for the script's sentences; infinite if it is not built. */
double time_harfrust(const char *font, const char *script);

#endif
