/* Gives each syllable of an explanation its symptoms. */
#include "explanation.h"
#include "judge/flaws/flaws.h"
#include "judge/spelling.h"

#include <string.h>

static unsigned count_circles(const ai_json *run)
{
    unsigned count = 0;
    AI_FOR_EACH (syllable, ai_get(run, "syllables"))
        AI_FOR_EACH (step, ai_get(syllable, "steps"))
            count += ai_is(step, "type", "dotted-circle");
    return count;
}

/* The shaper knows that a syllable is broken, and the experiments know why. Returns the next cause.
 */
static const ai_json *add_circles(ai_json *symptoms, const ai_json *syllable, const ai_json *cause)
{
    AI_FOR_EACH (step, ai_get(syllable, "steps")) {
        if (!ai_is(step, "type", "dotted-circle"))
            continue;
        ai_json *reason = ai_get(step, "reason");
        if (cause)
            reason->string = ai_get_string(cause, "cause");
        if (ai_get(cause, "rule"))
            ai_add_string(step, "rule", ai_get_string(cause, "rule"));
        const ai_diagnosis plain = {.kind = ai_kind_name(SY_DOTTED_CIRCLE),
                                    .cause = reason->string};
        ai_add_diagnosis(symptoms, cause ? ai_diagnosis_in(cause) : plain);
        cause = cause ? cause->next : NULL;
    }
    return cause;
}

/* `word` is the first syllable of the word that this one is in. */
static void add_misspelling(ai_json *symptoms, ai_pool *pool, const ai_json *word)
{
    ai_text text = {.pool = pool};
    for (; word && !ai_is(word, "type", "other"); word = word->next)
        ai_append(&text, "%s", ai_get_string(word, "text"));
    ai_add_diagnosis(
        symptoms,
        (ai_diagnosis){
            .kind = "misspelt",
            .cause = "no word has these signs together, so the text is at fault and not the font",
            .remedy = ai_advise_spelling(pool, ai_string(&text), text.length)});
}

static bool is_misspelt(const ai_json *syllable)
{
    const char *text = ai_get_string(syllable, "text");
    return text && !ai_is(syllable, "type", "broken") && ai_is_misspelt(text, strlen(text));
}

static void add_others(ai_json *symptoms, ai_examiner *examiner, const ai_json *syllable)
{
    const ai_json *first = ai_first(ai_get(syllable, "characters"));
    const char *text = ai_get_string(syllable, "text");
    const char *next = syllable->next ? ai_get_string(syllable->next, "text") : "";
    examiner->first_cluster = (unsigned)ai_get_number(first, "cluster");
    const ai_examined examined = ai_examine(examiner, text, strlen(text));
    ai_add_faults(symptoms, examiner, &examined, ai_next(&next));
    const ai_diagnosis collision =
        syllable->next && !is_misspelt(syllable->next)
            ? ai_find_collision(examiner, ai_format(examiner->pool, "%s%s", text,
                                                    ai_get_string(syllable->next, "text")))
            : (ai_diagnosis){0};
    if (collision.kind)
        ai_add_diagnosis(symptoms, collision);
}

/* The examiner borrows the font's filled outlines, and gives them back the same way. */
static void trade_inks(ai_examiner *examiner, ai_inks *kept)
{
    if (!kept)
        return;
    const ai_inks own = examiner->inks;
    examiner->inks = *kept;
    examiner->inks.font = examiner->font;
    examiner->inks.out_of_memory = own.out_of_memory;
    *kept = own;
}

void ai_add_run_symptoms(ai_json *run, const ai_question *question)
{
    ai_examiner examiner;
    ai_examiner_init(&examiner, run->pool, question->font->hb, question->settings, question->shaper,
                     question->run.script);
    trade_inks(&examiner, question->font->inks);
    examiner.text_before = question->settings->before;
    const unsigned circles = count_circles(run);
    const ai_json *causes =
        circles ? ai_diagnose_circles(&examiner, question->run.text, question->run.length) : NULL;
    examiner.text_before = NULL;
    /* Words shaped alone may have other circles than the run has, as under odd buffer flags. */
    const ai_json *cause = causes && causes->count == circles ? causes->first : NULL;
    const ai_json *word = ai_first(ai_get(run, "syllables"));
    AI_FOR_EACH (syllable, ai_get(run, "syllables")) {
        const char *script = ai_get_string(syllable, "script");
        ai_examiner_set_script(&examiner,
                               script ? hb_script_from_string(script, -1) : question->run.script);
        ai_json *symptoms = ai_add_array(syllable, "symptoms");
        cause = add_circles(symptoms, syllable, cause);
        if (is_misspelt(syllable) && !ai_first(symptoms))
            add_misspelling(symptoms, run->pool, word);
        else
            add_others(symptoms, &examiner, syllable);
        word = ai_is(syllable, "type", "other") ? syllable->next : word;
    }
    trade_inks(&examiner, question->font->inks);
    ai_examiner_clear(&examiner);
}
