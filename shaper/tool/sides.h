/* The two sides of a comparison, and where and why they differ. */
#ifndef TOOL_SIDES_H
#define TOOL_SIDES_H

#include "options.h"
#include "runs.h"

typedef struct {
    const Options *options;
    const char *shapers[2];
    char *labels[2];
    gboolean models; /* The first side takes the font's Indic2 tag, the second its old one. */
    hb_buffer_serialize_flags_t flags; /* What counts, and is shown. */
} Sides;

/* A run, and the font for it on each side. */
typedef struct {
    Run run;
    const Font *fonts[2];
} Subject;

/* Each side's result. */
typedef struct {
    hb_buffer_t *buffers[2];
} Results;

Results results_new(void);
void results_clear(Results *results);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Results, results_clear)

/* False for a run that has only one side: one whose font lacks a tag, when models are compared. */
gboolean sides_apply_to(const Sides *sides, const Subject *subject);
/* Shapes the subject on both sides. */
gboolean sides_differ(const Sides *sides, const Subject *subject, const Results *results);
/* A side's result as hb-shape prints it, with flags if nothing else tells the two apart. */
char *sides_describe(const Sides *sides, const Subject *subject, const Results *results,
                     unsigned side);

/* Adds to `parts` the smallest parts of a differing subject that still differ, as Subjects. */
void sides_shrink(const Sides *sides, const Subject *subject, const Results *results,
                  GArray *parts);

/* The rules that make the sides differ on it. */
akshara_rules_t sides_blame(const Sides *sides, const Subject *subject);

#endif
