/* A proof sheet: what a maker should look at, since no program can judge a drawing. */
#include "check.h"
#include "judge/spelling.h"
#include "support/characters.h"

#include <string.h>

enum {
    MOST_SYLLABLES = 480,
    MOST_FORMS = 2000
};

typedef struct {
    ai_gallery *gallery;
    const ai_font *fonts[2];
    const ai_settings *settings;
    const ai_script *script;
    const ai_json *findings;
} Sheet;

/* A finding of another language, instance or tag does not. */
static bool shows_here(const ai_json *finding)
{
    return !ai_get_string(finding, "where") && !ai_get_string(finding, "tag") &&
           !ai_is(finding, "kind", "windows-differs");
}

static void add_cell(const Sheet *sheet, ai_json *cells, const char *text)
{
    ai_json *cell = ai_add_object(cells, NULL);
    if (!cell)
        return;
    ai_add_string(cell, "text", text);
    ai_json *pictures = ai_add_array(cell, "pictures");
    for (unsigned side = 0; side < 2 && sheet->fonts[side]; side++)
        ai_add_picture(sheet->gallery, pictures, sheet->fonts[side], sheet->settings,
                       (ai_run){text, strlen(text), sheet->script->code});
    ai_json *marks = ai_add_array(cell, "findings");
    unsigned index = 0;
    AI_FOR_EACH (finding, sheet->findings) {
        if (shows_here(finding) && ai_has_syllable_of(finding, text))
            ai_add_number(marks, NULL, index);
        index++;
    }
}

/* A sign, a half form and a reph need a letter to show with. NULL if that makes no syllable. */
static const char *example_of(ai_pool *pool, const ai_script *script, const char *spelling)
{
    const uint32_t letters[] = {ai_next_of_class(script, "consonant", 0),
                                ai_next_of_class(script, "halant", 0)};
    const char *ka = ai_encode(pool, letters, 1);
    const char *rest = spelling;
    const uint32_t first = ai_next(&rest);
    const char *signs = rest;
    const char *text = ai_is_mark(first) ? ai_format(pool, "%s%s", ka, spelling) : spelling;
    if (ai_has_class(first, "ra") && *signs && ai_next(&signs) == letters[1] && *(rest = signs) &&
        ai_is_mark(ai_next(&rest)))
        text = ai_format(pool, "%.*s%s%s", (int)(signs - spelling), spelling, ka, signs);
    else if (!ai_is_mark(first) && script->needs_reph &&
             ai_ends_with(spelling, ai_encode(pool, letters + 1, 1)))
        text = ai_format(pool, "%s%s", spelling, ka);
    return first == 0x200D || ai_is_misspelt(text, strlen(text)) ? NULL : text;
}

static void add_forms(const Sheet *sheet, ai_json *proof)
{
    ai_pool *pool = proof->pool;
    ai_json *lists[] = {ai_add_array(proof, "letters"), ai_add_array(proof, "forms")};
    ai_meanings meanings = ai_read_meanings(pool, sheet->fonts[0]->hb, sheet->script);
    ai_json *texts = ai_json_new(pool, AI_ARRAY);
    unsigned left_out = 0;
    for (hb_codepoint_t glyph = 0; texts && glyph < meanings.glyph_count; glyph++) {
        const ai_meaning *meaning = meanings.of[glyph];
        const char *text = meaning ? example_of(pool, sheet->script, meaning->spelling) : NULL;
        left_out += text && texts->count == MOST_FORMS;
        if (!text || texts->count == MOST_FORMS || ai_has_string(texts, text))
            continue;
        const char *rest = meaning->spelling;
        ai_next(&rest);
        ai_add_string(texts, NULL, text);
        add_cell(sheet, lists[*rest != 0], text);
    }
    ai_add_number(proof, "forms_left_out", left_out);
    ai_meanings_clear(&meanings);
}

static void add_sheet(const Sheet *sheet, ai_json *proof)
{
    const ai_probes common = ai_read_probes(proof->pool, sheet->script->syllables);
    ai_json *cells = ai_add_array(proof, "syllables");
    for (unsigned i = 0; i < common.count && i < MOST_SYLLABLES; i++)
        add_cell(sheet, cells, common.items[i].text);
    add_forms(sheet, proof);
    cells = ai_add_array(proof, "faults");
    AI_FOR_EACH (finding, sheet->findings)
        AI_FOR_EACH (text, shows_here(finding) ? ai_get(finding, "examples") : NULL)
            add_cell(sheet, cells, text->string);
    cells = ai_add_array(proof, "words");
    for (const char *p = sheet->script->words; *p; p += strcspn(p, " ") + 1)
        add_cell(sheet, cells, ai_copy(proof->pool, p, strcspn(p, " ")));
}

void ai_add_proof(ai_gallery *gallery, ai_json *report, const ai_font *font,
                  const ai_font *reference, const ai_settings *settings)
{
    if (!report || report->pool->failure)
        return;
    ai_add_string(report, "reference", reference ? reference->name : NULL);
    AI_FOR_EACH (script, ai_get(report, "scripts")) {
        const Sheet sheet = {
            gallery,
            {font, reference},
            settings,
            ai_find_script(hb_script_from_string(ai_get_string(script, "script"), -1)),
            ai_get(script, "findings")};
        ai_json *proof = ai_add_object(script, "proof");
        if (proof)
            add_sheet(&sheet, proof);
    }
}
