/* How long work reports to its caller how far it has come. */
#ifndef AI_PROGRESS_H
#define AI_PROGRESS_H

/* All zero reports to nobody. */
typedef struct {
    /* `done` runs from 0 to 1, or is negative if that is not known. */
    void (*report)(const char *what, double done);
    const char *what;
} ai_progress;

static inline void ai_report_progress(ai_progress progress, double done)
{
    if (progress.report)
        progress.report(progress.what, done);
}

#endif
