/* The jobs' results in words, as the command prints them. */
#ifndef AI_WORDS_H
#define AI_WORDS_H

#include "support/json.h"

const char *explanation_in_words(const ai_json *run);
const char *differing_line_in_words(const ai_json *line);
/* A report of either kind, with its `most` first groups. */
const char *comparison_in_words(const ai_json *report, unsigned most);
const char *check_in_words(const ai_json *summary, bool own_text);

#endif
