/* Why a dotted circle is there: which character could not follow which, and what to type instead.
 */
#include "experiments.h"
#include "judge/spelling.h"

#include <string.h>

enum {
    LONGEST_WORD = 48
};

typedef struct {
    sy_letter letters[LONGEST_WORD];
    unsigned count;
} Word;

typedef struct {
    unsigned circles;
    bool forbidden_spelling;
} Tally;

static void count_circle(const akshara_event_t *event, void *data)
{
    Tally *tally = data;
    if (event->type == AKSHARA_EVENT_DOTTED_CIRCLE)
        *tally = (Tally){tally->circles + 1, strcmp(event->step, "forbidden spelling") == 0};
}

static Tally circles_in(ai_examiner *examiner, const Word *word, unsigned count,
                        akshara_rules_t rules)
{
    Tally tally = {0};
    ai_trace(examiner, word->letters, count, rules, count_circle, &tally);
    return tally;
}

static unsigned all_circles(ai_examiner *examiner, const Word *word)
{
    return circles_in(examiner, word, word->count, ai_rules_of(examiner)).circles;
}

static Word without(Word word, unsigned index)
{
    memmove(word.letters + index, word.letters + index + 1,
            (--word.count - index) * sizeof(sy_letter));
    return word;
}

/* Punctuation around the word is left out. */
static const char *advise(ai_examiner *examiner, const Word *word, unsigned at)
{
    ai_pool *pool = examiner->pool;
    unsigned start = at;
    while (start && ai_is_in_word(word->letters[start - 1].id))
        start--;
    ai_text text = {.pool = pool};
    for (unsigned i = start; i < word->count && ai_is_in_word(word->letters[i].id); i++)
        ai_append_character(&text, word->letters[i].id);
    return ai_advise_spelling(pool, ai_string(&text), text.length);
}

/* The rule, of those that stock lacks, without which this circle would not be there. */
static const char *rule_behind(ai_examiner *examiner, const Word *word, unsigned count)
{
    const akshara_rules_t rules = ai_rules_of(examiner);
    const unsigned circles = circles_in(examiner, word, count, rules).circles;
    const akshara_rules_t own = rules & ~akshara_shaper_get_rules("akshara_stock");
    AI_FOR_EACH_RULE (rule, own)
        if (circles_in(examiner, word, count, rules & ~rule).circles < circles)
            return akshara_rule_to_string(rule);
    return NULL;
}

/* Zero if the word has no context, or that ends in a space. */
static uint32_t last_of_context(const ai_examiner *examiner)
{
    uint32_t last = 0;
    for (const char *p = examiner->text_before; p && *p;)
        last = ai_next(&p);
    return last == ' ' ? 0 : last;
}

/* Whether the word's first sign would have no circle if its context were shaped with it. */
static bool is_split_off(ai_examiner *examiner, const Word *word)
{
    const char *context = examiner->text_before;
    Word joined = {0};
    for (const char *p = context; *p;) {
        if (joined.count == LONGEST_WORD - 1)
            joined = without(joined, 0);
        joined.letters[joined.count++] = ai_letter_for(examiner, ai_next(&p));
    }
    joined.letters[joined.count++] = word->letters[0];
    examiner->text_before = NULL;
    const bool carried =
        all_circles(examiner, &joined) ==
        circles_in(examiner, &joined, joined.count - 1, ai_rules_of(examiner)).circles;
    examiner->text_before = context;
    return carried;
}

static ai_diagnosis diagnose_split(ai_examiner *examiner, const Word *word)
{
    ai_pool *pool = examiner->pool;
    const char *name = ai_full_name(pool, word->letters[0].id);
    const char *before = ai_full_name(pool, last_of_context(examiner));
    ai_diagnosis d = {.kind = ai_kind_name(SY_DOTTED_CIRCLE)};
    if (!is_split_off(examiner, word)) {
        d.cause = ai_format(pool, "%s cannot follow %s, which ends the text before", name, before);
        return d;
    }
    const bool reads_context =
        ai_rules_of(examiner) & akshara_rule_from_string("carrier-in-context");
    d.cause = ai_format(
        pool, "%s is split from %s, which ends the text before, and %s", name, before,
        reads_context
            ? "without the circle it would read with the next letter, or be printed over its own"
            : "this shaper does not look there");
    d.remedy = "Shape the whole syllable in one run: give its letter and its signs the same style.";
    return d;
}

static ai_diagnosis diagnose(ai_examiner *examiner, const Word *word, unsigned at)
{
    if (!at && last_of_context(examiner))
        return diagnose_split(examiner, word);
    ai_pool *pool = examiner->pool;
    const char *name = ai_full_name(pool, word->letters[at].id);
    const char *before = at ? ai_full_name(pool, word->letters[at - 1].id) : NULL;
    ai_diagnosis d = {.kind = ai_kind_name(SY_DOTTED_CIRCLE),
                      .rule = rule_behind(examiner, word, at + 1)};
    if (!before)
        d.cause = ai_format(
            pool, "%s starts the word, with no consonant, vowel or placeholder to attach to", name);
    else if (circles_in(examiner, word, at + 1, ai_rules_of(examiner)).forbidden_spelling)
        d.cause = ai_format(pool,
                            "%s cannot follow %s: Unicode forbids this spelling, which looks like "
                            "a vowel that has its own code point",
                            name, before);
    else
        d.cause = ai_format(pool, "%s cannot follow %s here", name, before);
    if (d.rule)
        d.cause = ai_format(pool, "%s, under the rule %s", d.cause, d.rule);
    d.remedy = advise(examiner, word, at);
    return d;
}

/* A circle is due to the character with which it comes to stay, as the word is typed. */
static void diagnose_word(ai_examiner *examiner, const Word *word, ai_json *symptoms)
{
    unsigned lasting[LONGEST_WORD + 1] = {0};
    lasting[word->count] = all_circles(examiner, word);
    for (unsigned count = word->count; count-- > 1 && lasting[count + 1];) {
        const unsigned circles = circles_in(examiner, word, count, ai_rules_of(examiner)).circles;
        lasting[count] = circles < lasting[count + 1] ? circles : lasting[count + 1];
    }
    for (unsigned at = 0; at < word->count; at++)
        for (unsigned n = lasting[at]; n < lasting[at + 1]; n++)
            ai_add_diagnosis(symptoms, diagnose(examiner, word, at));
    /* Only the first word has the context. */
    examiner->text_before = NULL;
}

ai_json *ai_diagnose_circles(ai_examiner *examiner, const char *text, size_t length)
{
    ai_json *symptoms = ai_json_new(examiner->pool, AI_ARRAY);
    Word word = {0};
    for (const char *p = text; p < text + length;) {
        const sy_letter letter = ai_letter_for(examiner, ai_next(&p));
        /* A long word is cut before a letter that starts a syllable. */
        const bool cuts = word.count > LONGEST_WORD / 2 && letter.role == SY_CONSONANT &&
                          word.letters[word.count - 1].role != SY_HALANT &&
                          word.letters[word.count - 1].role != SY_ZWJ;
        if (letter.id == ' ' || cuts || word.count == LONGEST_WORD) {
            diagnose_word(examiner, &word, symptoms);
            word.count = 0;
        }
        if (letter.id != ' ')
            word.letters[word.count++] = letter;
    }
    diagnose_word(examiner, &word, symptoms);
    return symptoms;
}
