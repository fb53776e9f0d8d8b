/* What a language system lacks that its script's default one has. A feature file gives a language
 * only the features that name it, so such gaps are common, and nearly always an accident. */
#ifndef AK_LANGUAGE_GAPS_H
#define AK_LANGUAGE_GAPS_H

#include <hb-ot.h>
#include <stdbool.h>

typedef enum {
    AK_GROUP_CCMP,
    AK_GROUP_FORMS,   /* The Indic features of GSUB. */
    AK_GROUP_CONTEXT, /* calt and its kin. */
    AK_GROUP_ANCHORS, /* This and the next are in GPOS. */
    AK_GROUP_SPACING
} ak_feature_group;

typedef struct {
    char tag[5];
    ak_feature_group group;
} ak_needed_feature;

enum {
    AK_NEEDED_COUNT = 28
};

/* Those that shapers apply by default, but for locl, which holds a language's own letter shapes. */
extern const ak_needed_feature ak_needed_features[AK_NEEDED_COUNT];

/* A set of them has a bit for each row. That of any other tag is empty. */
uint32_t ak_needed_bit(hb_tag_t tag);
uint32_t ak_needed_group(ak_feature_group group);

/* Its indices in GSUB and in GPOS. */
typedef struct {
    hb_face_t *face;
    unsigned scripts[2];
    unsigned languages[2];
} ak_language_system;

ak_language_system ak_language_system_of(hb_face_t *face, hb_tag_t script, hb_tag_t language);

typedef struct {
    uint32_t own;     /* It has lookups for these, if only at some instances of a variable font. */
    uint32_t absent;  /* It has none for these, and the default one has. */
    uint32_t partial; /* It has these GSUB features, without some of the default one's lookups. */
    bool has_local_letters; /* Its locl has a lookup that the default one's has not. */
} ak_language_gaps;

ak_language_gaps ak_find_language_gaps(const ak_language_system *system);

#endif
