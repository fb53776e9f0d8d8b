/* A user's words: which syllables they have, and which are misspelt. */
#include "check.h"
#include "judge/spelling.h"

#include <stdlib.h>
#include <string.h>

static bool is_letter(const akshara_syllable_t *syllable)
{
    return syllable->type != AKSHARA_SYLLABLE_OTHER;
}

static ai_run span_of(const ai_run *run, const akshara_syllable_t *first,
                      const akshara_syllable_t *last)
{
    return (ai_run){run->text + first->start, last->start + last->length - first->start,
                    run->script};
}

static bool is_sound(const ai_run *run, const akshara_syllable_t *syllable)
{
    return !ai_is_misspelt(run->text + syllable->start, syllable->length);
}

static void add_word(ai_own_text *text, const ai_line *line, const ai_run *run,
                     const akshara_syllable_t *syllables, unsigned count)
{
    bool misspelt = false;
    bool follows = false;
    for (const akshara_syllable_t *each = syllables; each < syllables + count; each++) {
        const bool sound = is_sound(run, each);
        if (sound && (uint8_t)run->text[each->start] >= 0xE0)
            ai_count(&text->syllables, &(ai_counted){.run = span_of(run, each, each)});
        if (sound && follows)
            ai_count(&text->pairs, &(ai_counted){.run = span_of(run, each - 1, each)});
        follows = sound;
        misspelt |= !sound;
    }
    text->words++;
    if (misspelt)
        ai_count(&text->misspelt,
                 &(ai_counted){.run = span_of(run, syllables, syllables + count - 1),
                               .source = line->source,
                               .line = line->number});
}

static void add_run(ai_own_text *text, const ai_line *line, const ai_run *run)
{
    akshara_syllable_t *syllables = malloc(run->length * sizeof *syllables);
    const int count = syllables ? akshara_find_syllables_utf8(NULL, run->text, (int)run->length,
                                                              syllables, (unsigned)run->length)
                                : -1;
    ai_require(&text->syllables.pool, count >= 0, ai_out_of_memory);
    for (int start = 0, end = 0; start < count; start = end + (end == start)) {
        for (end = start; end < count && is_letter(&syllables[end]);)
            end++;
        const char *first = run->text + syllables[start].start;
        const uint32_t character = ai_next(&first);
        if (end > start)
            add_word(text, line, run, syllables + start, (unsigned)(end - start));
        else if (!is_sound(run, &syllables[start]))
            add_word(text, line, run, syllables + start, 1);
        /* Another font may well supply ASCII's digits and punctuation. */
        else if (character >= 0x900 && character < 0xE00)
            ai_count(&text->syllables,
                     &(ai_counted){.run = span_of(run, &syllables[start], &syllables[start])});
    }
    free(syllables);
}

void ai_own_text_add(ai_own_text *text, const ai_line *line)
{
    for (ai_run run = {0}; ai_next_run(line->text, line->length, HB_SCRIPT_INVALID, &run);)
        if (ai_find_script(run.script))
            add_run(text, line, &run);
}

void ai_own_text_clear(ai_own_text *text)
{
    ai_pool_clear(&text->syllables.pool);
    ai_pool_clear(&text->pairs.pool);
    ai_pool_clear(&text->misspelt.pool);
}

/* The first that is misspelt. */
static const char *faulty_syllable(ai_pool *pool, const ai_run *word)
{
    akshara_syllable_t syllable = {0};
    const char *rest = word->text;
    while (akshara_find_syllables_utf8(NULL, rest, -1, &syllable, 1) > 1 &&
           !ai_is_misspelt(rest, syllable.length))
        rest += syllable.length;
    return ai_copy(pool, rest, syllable.length);
}

static void note_word(const ai_check *check, const ai_counted *word, const char *syllable,
                      ai_cases *cases)
{
    ai_pool *pool = check->pool;
    const char *text = word->run.text;
    if (!cases->texts) {
        *cases = ai_one_case(check, syllable, 0);
        cases->evidence = ai_json_new(pool, AI_ARRAY);
        cases->first.cause = ai_format(pool, "line %lu has %s (%s)", word->line,
                                       ai_printable(pool, text), ai_code_points(pool, text));
        cases->first.remedy = ai_advise_spelling(pool, text, word->run.length);
    } else if (!ai_has_string(cases->texts, syllable)) {
        ai_add_string(cases->texts, NULL, syllable);
    }
    cases->share += (double)word->count / (double)check->options->text->words;
    ai_json *item = ai_add_object(cases->evidence, NULL);
    ai_add_string(item, "text", syllable);
    ai_add_string(item, "word", text);
    ai_add_string(item, "spelling", ai_respell(pool, text, word->run.length).word);
    ai_add_string(item, "file", word->source);
    ai_add_number(item, "line", (double)word->line);
}

void ai_check_spelling(ai_check *check)
{
    const ai_counts *all = &check->options->text->misspelt;
    const ai_counted *words = ai_by_frequency(check->pool, all);
    ai_cases cases[2] = {{0}}; /* Without a circle, and with one. */
    for (unsigned i = 0; words && i < all->distinct; i++) {
        if (words[i].run.script != check->script->code)
            continue;
        const char *syllable = faulty_syllable(check->pool, &words[i].run);
        note_word(check, &words[i], syllable, &cases[ai_is_ill_formed(syllable, strlen(syllable))]);
    }
    for (unsigned circle = 0; circle < 2; circle++)
        ai_add_finding(check,
                       (ai_finding){circle ? AI_DOTTED_CIRCLE : AI_MISSPELT, false,
                                    circle ? "the text is ill-formed, and gets dotted circles"
                                           : "the text is misspelt, which is no fault of the font",
                                    "Correct the text.", cases[circle], .without_extent = false});
}
