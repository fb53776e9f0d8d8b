/* One syllable of a run, as the reordering steps see it. Indices count from its start. */
#ifndef AK_SYLLABLE_H
#define AK_SYLLABLE_H

#include "run.h"

struct ak_syllable {
    const ak_run *run;
    const ak_script *script;
    ak_glyph *glyphs;
    unsigned start; /* In the run. */
    unsigned length;
    unsigned base;        /* `length` if there is none. */
    bool old_order;       /* Stage 2 arranges it as the old model does. */
    ak_rules corrections; /* Of those that are chosen for each syllable. */
};

/* The syllable that starts there; its length is zero at the end of the run. */
static inline ak_syllable ak_syllable_at(const ak_run *run, unsigned start)
{
    unsigned end = start;
    while (end < run->count && run->glyphs[end].syllable == run->glyphs[start].syllable)
        end++;
    ak_syllable syllable = {run,         run->plan->script, run->glyphs + start,  start,
                            end - start, end - start,       run->plan->old_model, 0};
    return syllable;
}

#define AK_FOR_EACH_SYLLABLE(s, run)                                                               \
    for (ak_syllable s = ak_syllable_at(run, 0); (s).length;                                       \
         (s) = ak_syllable_at(run, (s).start + (s).length))

static inline uint32_t ak_mask(const ak_syllable *s, ak_feature feature)
{
    return s->run->plan->masks[feature];
}

/* Whether there is a glyph at `index` and it is of these classes. */
static inline bool ak_is_at(const ak_syllable *s, unsigned index, uint32_t classes)
{
    return index < s->length && ak_is(&s->glyphs[index], classes);
}

/* The same for a glyph that may have ligated since. */
static inline bool ak_came_from_at(const ak_syllable *s, unsigned index, uint32_t classes)
{
    return index < s->length && ak_came_from(&s->glyphs[index], classes);
}

static inline void ak_explain_rule(const ak_syllable *s, ak_rule rule, ak_note_type type,
                                   unsigned subject, const char *step, const char *reason)
{
    if (s->run->explained) {
        ak_note note = {type, step, reason, rule, subject};
        s->run->host->note(s->run, s->start, s->start + s->length, &note);
    }
}

static inline void ak_explain(const ak_syllable *s, ak_note_type type, unsigned subject,
                              const char *step, const char *reason)
{
    ak_explain_rule(s, AK_NO_RULE, type, subject, step, reason);
}

/* Takes the glyph at `from` out and puts it back so that it is at `to`. */
void ak_move_glyph(ak_syllable *s, unsigned from, unsigned to);
/* Moves the glyphs of these classes from `start` to `limit` so that they end at `end`, in their
 * order. Returns how many they are. */
unsigned ak_move_to_end(ak_syllable *s, unsigned start, unsigned limit, unsigned end,
                        uint32_t classes);
void ak_reverse_glyphs(ak_syllable *s, unsigned start, unsigned end);
/* Makes one cluster of the glyphs from `first` to `last`, or to the syllable's end if sooner. */
void ak_merge_clusters(const ak_syllable *s, unsigned first, unsigned last);

#endif
