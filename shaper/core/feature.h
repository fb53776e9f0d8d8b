/* The substitution features of the Indic model, in the order in which they apply. */
#ifndef AK_FEATURE_H
#define AK_FEATURE_H

#include <stdbool.h>
#include <stdint.h>

#define AK_TAG(a, b, c, d) ((uint32_t)(a) << 24 | (uint32_t)(b) << 16 | (uint32_t)(c) << 8 | (d))

typedef enum {
    /* Together, before the initial reordering. */
    AK_LOCL,
    AK_CCMP,
    /* Stage 3: the basic features, one at a time. */
    AK_NUKT,
    AK_AKHN,
    AK_RPHF,
    AK_RKRF,
    AK_PREF,
    AK_BLWF,
    AK_ABVF,
    AK_HALF,
    AK_PSTF,
    AK_VATU,
    AK_CJCT,
    /* Stage 5: the presentation features, together. */
    AK_INIT,
    AK_PRES,
    AK_ABVS,
    AK_BLWS,
    AK_PSTS,
    AK_HALN,
    AK_FEATURE_COUNT,
    AK_FIRST_BASIC_FEATURE = AK_NUKT,
    AK_FIRST_PRESENTATION_FEATURE = AK_INIT
} ak_feature;

typedef struct {
    uint32_t tag;
    bool flagged; /* It applies only to glyphs that the core flags for it. */
} ak_feature_info;

extern const ak_feature_info ak_features[AK_FEATURE_COUNT];

#endif
