/* Text that is misspelt in a way that its characters alone show, as typists and PDF extractors
 * leave it. No font is to blame for how it is drawn. */
#ifndef AI_SPELLING_H
#define AI_SPELLING_H

#include "scripts.h"

/* Each takes one word, or a part of one that starts with a syllable. */
bool ai_is_misspelt(const char *word, size_t length);
/* Whether shapers mark it with a dotted circle. */
bool ai_is_ill_formed(const char *word, size_t length);

typedef struct {
    const char *word;   /* NULL unless one word is far likelier than any other. */
    const char *change; /* What leads to it, as an order. */
} ai_respelling;

ai_respelling ai_respell(ai_pool *pool, const char *text, size_t length);
/* "Use …: type … (0906)." NULL where ai_respell() gives no word. */
const char *ai_advise_spelling(ai_pool *pool, const char *word, size_t length);

/* A letter, a sign or a joiner. */
bool ai_is_in_word(uint32_t character);

#endif
