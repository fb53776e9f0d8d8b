/* The text whose appearance is compared, as words that are each drawn once. */
#include "changes.h"
#include "judge/scripts.h"
#include "support/characters.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

static void add_number(ai_appearance *appearance, unsigned number)
{
    appearance->lines.pool = appearance->pool;
    ai_append_bytes(&appearance->lines, (const char *)&number, sizeof number);
}

static void add_word(ai_appearance *appearance, ai_run run, const char *source, unsigned long line)
{
    const ai_counted *word =
        ai_count(&appearance->words, &(ai_counted){.run = run, .source = source, .line = line});
    if (word)
        add_number(appearance, word->order);
}

/* A word ends after its space, or where it would get too long for one drawing. */
static void add_run(ai_appearance *appearance, const ai_run *run, const char *source,
                    unsigned long line)
{
    enum {
        LONGEST = 54 /* In bytes: 18 Indic characters. */
    };
    akshara_syllable_t *syllables = malloc(run->length * sizeof *syllables);
    const int count = syllables ? akshara_find_syllables_utf8(NULL, run->text, (int)run->length,
                                                              syllables, (unsigned)run->length)
                                : -1;
    ai_require(appearance->pool, count >= 0, ai_out_of_memory);
    const size_t longest = ai_find_script(run->script) ? LONGEST : LONGEST / 3;
    size_t start = 0;
    for (int i = 0; i < count; i++) {
        const size_t end = syllables[i].start + syllables[i].length;
        if (i + 1 < count && run->text[end - 1] != ' ' && end - start < longest)
            continue;
        add_word(appearance, (ai_run){run->text + start, end - start, run->script}, source, line);
        start = end;
    }
    free(syllables);
}

void ai_appearance_add_line(ai_appearance *appearance, const char *text, size_t length,
                            const char *source, unsigned long number)
{
    appearance->words.most_bytes = (size_t)256 << 20;
    if (!length)
        return;
    for (unsigned side = 0; side < 2; side++)
        ai_coverage_note(&appearance->coverage, appearance->fonts[side], text, length);
    for (ai_run run = {0};
         ai_next_run(text, length, appearance->sides->settings->properties.script, &run);)
        add_run(appearance, &run, source, number);
    add_number(appearance, UINT_MAX);
    appearance->line_count++;
}

static bool either_has(const ai_appearance *appearance, const ai_script *script)
{
    const uint32_t ra = ai_next_of_class(script, "ra", 0);
    return ai_glyph_of(appearance->fonts[0]->hb, ra) || ai_glyph_of(appearance->fonts[1]->hb, ra);
}

static void add_common_word(ai_appearance *appearance, ai_run run)
{
    add_word(appearance, run, NULL, ++appearance->line_count);
    add_number(appearance, UINT_MAX);
}

/* The lists lack digits, and letters that are rare. */
static void add_block(ai_appearance *appearance, const ai_script *script)
{
    const uint32_t ka = ai_next_of_class(script, "consonant", 0);
    for (uint32_t character = ka & ~0x7FU; character <= (ka | 0x7F); character++) {
        if (!ai_glyph_of(appearance->fonts[0]->hb, character))
            continue;
        const bool is_sign = ai_is_mark(character);
        const char *text =
            ai_encode(appearance->pool, (const uint32_t[]){ka, character} + !is_sign, 1 + is_sign);
        if (!ai_find_counted(&appearance->words,
                             &(ai_counted){.run = {text, strlen(text), script->code}}))
            add_common_word(appearance, (ai_run){text, strlen(text), script->code});
    }
}

/* A change to a conjunct that is rare, or only to the I sign on it, shows in no common syllable. */
static void add_conjuncts(ai_appearance *appearance, const ai_script *script)
{
    uint32_t consonants[AI_MOST_CONSONANTS];
    const unsigned count = ai_consonants_of(script, appearance->fonts[0]->hb, consonants);
    const uint32_t signs[] = {0, script->i_sign};
    for (unsigned n = 0; n < 2 * count * count; n++) {
        const char *text = ai_spell_conjunct(appearance->pool, script, consonants[n / 2 / count],
                                             consonants[n / 2 % count], signs[n % 2]);
        const ai_run run = {text, strlen(text), script->code};
        if (!ai_find_counted(&appearance->words, &(ai_counted){.run = run}))
            add_common_word(appearance, run);
    }
}

void ai_appearance_add_common_text(ai_appearance *appearance)
{
    for (const ai_script *script = ai_scripts; script < ai_scripts + AI_SCRIPT_COUNT; script++) {
        if (!either_has(appearance, script))
            continue;
        const char *const tables[] = {script->syllables, script->pairs};
        for (size_t i = 0; i < AI_COUNT(tables); i++)
            for (const char *p = tables[i]; *p; p = strchr(p, ' ') + 1)
                add_common_word(appearance, (ai_run){p, strcspn(p, "0123456789"), script->code});
        add_block(appearance, script);
        add_conjuncts(appearance, script);
    }
}

unsigned long ai_count_differing_lines(const ai_appearance *appearance, ai_change *const *by_word)
{
    unsigned long count = 0;
    bool differs = false;
    for (size_t at = 0; at < appearance->lines.length; at += sizeof(unsigned)) {
        unsigned word = 0;
        memcpy(&word, appearance->lines.bytes + at, sizeof word);
        count += word == UINT_MAX && differs;
        differs = word != UINT_MAX && (differs || by_word[word]);
    }
    return count;
}

void ai_appearance_clear(ai_appearance *appearance)
{
    ai_pool_clear(&appearance->words.pool);
    ai_coverage_clear(&appearance->coverage);
}
