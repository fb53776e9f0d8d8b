#include "feature.h"

const ak_feature_info ak_features[AK_FEATURE_COUNT] = {
    [AK_LOCL] = {AK_TAG('l', 'o', 'c', 'l'), false},
    [AK_CCMP] = {AK_TAG('c', 'c', 'm', 'p'), false},
    [AK_NUKT] = {AK_TAG('n', 'u', 'k', 't'), false},
    [AK_AKHN] = {AK_TAG('a', 'k', 'h', 'n'), false},
    [AK_RPHF] = {AK_TAG('r', 'p', 'h', 'f'), true},
    [AK_RKRF] = {AK_TAG('r', 'k', 'r', 'f'), false},
    [AK_PREF] = {AK_TAG('p', 'r', 'e', 'f'), true},
    [AK_BLWF] = {AK_TAG('b', 'l', 'w', 'f'), true},
    [AK_ABVF] = {AK_TAG('a', 'b', 'v', 'f'), true},
    [AK_HALF] = {AK_TAG('h', 'a', 'l', 'f'), true},
    [AK_PSTF] = {AK_TAG('p', 's', 't', 'f'), true},
    [AK_VATU] = {AK_TAG('v', 'a', 't', 'u'), false},
    [AK_CJCT] = {AK_TAG('c', 'j', 'c', 't'), false},
    [AK_INIT] = {AK_TAG('i', 'n', 'i', 't'), true},
    [AK_PRES] = {AK_TAG('p', 'r', 'e', 's'), false},
    [AK_ABVS] = {AK_TAG('a', 'b', 'v', 's'), false},
    [AK_BLWS] = {AK_TAG('b', 'l', 'w', 's'), false},
    [AK_PSTS] = {AK_TAG('p', 's', 't', 's'), false},
    [AK_HALN] = {AK_TAG('h', 'a', 'l', 'n'), false},
};
