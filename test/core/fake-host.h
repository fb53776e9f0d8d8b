/* A host for the core that has no HarfBuzz behind it. Glyphs are their characters. */
#ifndef TEST_FAKE_HOST_H
#define TEST_FAKE_HOST_H

#include "core/core.h"

#include <glib.h>

enum {
    FAKE_CAPACITY = 64
};

/* A feature that takes a pair. A list of them ends with a zero `first`. */
typedef struct {
    ak_feature feature;
    uint32_t first;
    uint32_t second;
} FakeForm;

typedef struct {
    ak_run run;
    ak_plan plan;
    const FakeForm *forms;
    bool cannot_grow;
    uint64_t unsafe; /* A bit for each glyph before which it is unsafe to break. */
    unsigned notes[AK_NOTE_REMARK + 1];
    ak_glyph glyphs[FAKE_CAPACITY];
    ak_glyph scratch[FAKE_CAPACITY];
} Fake;

/* Classifies code points in hex, in the script of the first Indic one, under the stock profile. */
Fake *fake_new(const char *text, const FakeForm *forms);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Fake, g_free)

/* Stages 1 and 2. */
void fake_reorder_initially(Fake *fake);
/* Does what a ligature lookup would to the pair at `index`. */
void fake_ligate(Fake *fake, unsigned index, uint32_t ligature);

/* Each of these returns a string that is good until the next call. */
const char *fake_ids(const Fake *fake);
const char *fake_clusters(const Fake *fake);
/* For each glyph, x if it is flagged for the feature, and else a dot. */
const char *fake_flags(const Fake *fake, ak_feature feature);
/* For each syllable, the first letter of its type and its length; y is a symbol. */
const char *fake_syllables(const Fake *fake);

#endif
