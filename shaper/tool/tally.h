/* The differences that a comparison found, grouped by syllable, and the three ways to show them. */
#ifndef TOOL_TALLY_H
#define TOOL_TALLY_H

#include "missing.h"
#include "page.h"
#include "sides.h"

typedef struct {
    Subject subject; /* Owns its text. */
    unsigned long count;
    const char *source; /* Where it first stood. */
    unsigned long line;
    unsigned order;
    akshara_rules_t rules;
} Group;

typedef struct {
    const Sides *sides;
    unsigned long lines;
    unsigned long differing_lines;
    unsigned long ungrouped; /* Differences that came after the groups had used up their memory. */
    size_t group_bytes;
    GHashTable *index;
    GPtrArray *groups;
} Tally;

Tally tally_new(const Sides *sides);
void tally_clear(Tally *tally);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Tally, tally_clear)

void tally_add(Tally *tally, const Subject *part, const char *source, unsigned long line);
/* Orders the groups by frequency, and finds their rules. */
void tally_finish(Tally *tally);

/* These two show the `most` frequent groups. */
void tally_print(const Tally *tally, unsigned most, FILE *file);
void tally_draw(const Tally *tally, unsigned most, Page *page);
void tally_print_json(const Tally *tally, const Missing *missing, FILE *file);

/* "words.txt:12", or "line 12" */
char *describe_place(const char *source, unsigned long line);

#endif
