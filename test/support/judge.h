/* Judges a sample against stock HarfBuzz. */
#ifndef TEST_JUDGE_H
#define TEST_JUDGE_H

#include "sample.h"

typedef struct Judge Judge;

Judge *judge_new(void);
/* Reports how many samples it saw, and how many were excused by each later fix. */
void judge_free(Judge *judge);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Judge, judge_free)

/* What is wrong, or NULL. akshara_stock must give one result with and without its cache, and that
 * must be ot's. Where this host lacks some of HarfBuzz's later fixes, it is enough that turning
 * off just those gives ot's result exactly. */
const char *judge_against_stock(Judge *judge, const Sample *sample);

/* The same for what holds in every profile: the cache changes nothing, and clusters are sound. */
const char *judge_other_profiles(Judge *judge, const Sample *sample);

/* HarfBuzz's verifier accepts each of our shapers' results, wherever it accepts ot's. */
const char *judge_by_verifier(Judge *judge, const Sample *sample);

/* The same, with what HarfBuzz fails by itself taken out of the sample. */
const char *judge_what_can_verify(Judge *judge, const Sample *sample);

typedef const char *(*Verdict)(Judge *judge, const Sample *sample);

/* Fails the test if the verdict is bad, and prints the sample, shrunk, as a case. */
void judge_expect(Judge *judge, Verdict verdict, const Sample *sample);
/* The smallest part of a sample that gets a bad verdict, as a case with ot's result. */
char *judge_shrink(Judge *judge, Verdict verdict, const Sample *sample);

/* The later fixes that this host's ot does not have. */
akshara_rules_t fixes_that_host_lacks(void);

#endif
