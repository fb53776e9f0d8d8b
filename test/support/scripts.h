/* What tests need to know about each script, and text in it. */
#ifndef TEST_SCRIPTS_H
#define TEST_SCRIPTS_H

#include <glib.h>
#include <hb.h>

typedef struct {
    const char *tag;  /* ISO 15924 */
    const char *font; /* Ours, in fonts/. */
    const char *old_language;
    const char *wikipedia; /* The word list in the shared folder, if there is one. */
    uint32_t block;
    uint32_t ka;
    uint32_t halant;
} Script;

enum {
    STOCK_SCRIPT_COUNT = 9, /* Sinhala follows them. */
    SCRIPT_COUNT
};

extern const Script scripts[SCRIPT_COUNT];

hb_script_t script_code(const Script *script);

/* A character for random text, which is rich in all that is hard to shape. */
uint32_t character_for_byte(const Script *script, uint8_t kind, uint8_t choice);
/* Fills `text` with up to `most` characters, and returns how many. */
unsigned random_text(const Script *script, GRand *random, uint32_t *text, unsigned most);

/* The lines of a file, each a GArray of uint32_t; NULL if there is no such file. */
GPtrArray *read_lines(const char *path);
/* `kind` is "sentences" or "words"; see corpus.py. */
GPtrArray *read_corpus(const char *kind, const char *script_tag);

/* Adds a test for each of the first so many scripts, which is its data. */
void add_script_tests(const char *group, unsigned script_count, GTestDataFunc test);

/* Tests do one in so many of their repetitions: AKSHARA_TEST_STRIDE, for slow builds. */
unsigned test_stride(void);

#endif
