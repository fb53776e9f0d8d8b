/* Every way of asking HarfBuzz to shape, chosen by chance or by a fuzzer. */
#ifndef TEST_SETTINGS_H
#define TEST_SETTINGS_H

#include "sample.h"
#include "scripts.h"

enum {
    SETTINGS_SIZE = 16
};

/* Zero bytes give the default settings. The sample already has its text. */
void settings_from_bytes(Sample *sample, const Script *script, const uint8_t bytes[SETTINGS_SIZE]);
void random_settings(Sample *sample, const Script *script, GRand *random);

#endif
