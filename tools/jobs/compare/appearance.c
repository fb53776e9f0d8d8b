/* Draws each word in both fonts, at every instance and under every language that they share. */
#include "changes.h"
#include "fonts/names.h"
#include "judge/flaws/flaws.h"
#include "judge/flaws/geometry.h"
#include "judge/scripts.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    ai_appearance *appearance;
    ai_places places;
    const ai_counted *words; /* Most frequent first. */
    ai_change **by_word;
    unsigned instance, language;
    /* These last for one place and script. */
    ai_pool scratch;
    ai_examiner examiners[2];
    ai_counts examined;
    unsigned done; /* Words, */
    double work;   /* of so many. */
} Comparer;

static ai_json *symptoms_of(ai_examiner *examiner, const char *text, const char *next)
{
    ai_json *symptoms = ai_json_new(examiner->pool, AI_ARRAY);
    const ai_examined examined = ai_examine(examiner, text, strlen(text));
    for (unsigned i = 0; i < examined.symptoms.count; i++)
        ai_add_diagnosis(symptoms, ai_diagnose(examiner, &examined, &examined.symptoms.items[i]));
    ai_add_flaws(symptoms, examiner, &examined);
    const ai_diagnosis more[] = {
        ai_find_clipping(examiner, &examined),
        ai_find_collision(examiner, ai_format(examiner->pool, "%s%s", text, next))};
    for (size_t i = 0; i < AI_COUNT(more); i++)
        if (more[i].kind)
            ai_add_diagnosis(symptoms, more[i]);
    return symptoms;
}

static bool has_kind(const ai_json *symptoms, const char *kind)
{
    const bool halant = !strcmp(kind, "unmade-form") || !strcmp(kind, "visible-halant");
    AI_FOR_EACH (symptom, symptoms)
        if (ai_is(symptom, "kind", kind) || (halant && (ai_is(symptom, "kind", "unmade-form") ||
                                                        ai_is(symptom, "kind", "visible-halant"))))
            return true;
    return false;
}

static void note_symptoms(Comparer *comparer, ai_change *change, const char *text, const char *next)
{
    const char *both = ai_format(&comparer->scratch, "%s%s", text, next);
    const ai_counted *seen = ai_count(
        &comparer->examined, &(ai_counted){.run = {both, strlen(both), HB_SCRIPT_INVALID}});
    if ((seen && seen->count > 1) || !ai_find_script(change->word->run.script))
        return;
    const ai_json *all[] = {symptoms_of(&comparer->examiners[0], text, next),
                            symptoms_of(&comparer->examiners[1], text, next)};
    ai_pool *pool = comparer->appearance->pool;
    for (unsigned side = 0; side < 2; side++) {
        AI_FOR_EACH (symptom, all[side]) {
            const char *kind = ai_get_string(symptom, "kind");
            if (!kind || has_kind(all[!side], kind) || has_kind(change->symptoms[side], kind))
                continue;
            ai_json *copy = ai_json_copy(pool, symptom);
            ai_add_string(copy, "text",
                          ai_format(pool, "%s", strcmp(kind, "collision") ? text : both));
            change->symptoms[side] =
                change->symptoms[side] ? change->symptoms[side] : ai_json_new(pool, AI_ARRAY);
            ai_add(change->symptoms[side], NULL, copy);
        }
    }
}

/* The same change in another place only adds that place. */
static ai_change *keep(Comparer *comparer, const ai_counted *word, const ai_change *found)
{
    ai_change **at = &comparer->by_word[word->order];
    while (*at && memcmp((*at)->causes, found->causes, sizeof found->causes) != 0)
        at = &(*at)->next;
    ai_pool *pool = comparer->appearance->pool;
    if (!*at && (*at = ai_allocate(pool, 1, sizeof **at))) {
        **at = *found;
        (*at)->detail = ai_format(pool, "%s", found->detail);
        (*at)->word = word;
        (*at)->instance = comparer->instance;
        (*at)->language = comparer->language;
    }
    if (*at) {
        (*at)->instances |= 1ULL << comparer->instance;
        (*at)->languages |= 1U << comparer->language;
    }
    return *at;
}

/* The glyphs of the characters from `start` to `end`. Returns their advance. */
static int cut_piece(const sy_drawing *whole, unsigned start, unsigned end, ai_piece *piece)
{
    int pen = 0;
    int advance = 0;
    piece->drawing.count = 0;
    for (const sy_glyph *glyph = whole->glyphs; glyph < whole->glyphs + whole->count; glyph++) {
        pen += glyph->letter < start ? glyph->advance : 0;
        const sy_ink *ink = ai_ink_at(piece->examiner, glyph);
        if (glyph->letter < start || glyph->letter >= end ||
            (!glyph->advance && !ink->area && !ink->unknown))
            continue;
        advance += glyph->advance;
        sy_glyph *own = &piece->drawing.glyphs[piece->drawing.count++];
        *own = *glyph;
        own->x -= pen;
    }
    return advance;
}

static bool starts_cluster(const sy_drawing *drawing, unsigned character)
{
    for (unsigned i = 0; i < drawing->count; i++)
        if (drawing->glyphs[i].letter == character)
            return true;
    return false;
}

static bool piece_differs(Comparer *comparer, const sy_drawing drawings[2], unsigned start,
                          unsigned end, ai_piece pieces[2])
{
    const int tolerance = (int)comparer->appearance->tolerance;
    int advances[2];
    for (unsigned side = 0; side < 2; side++) {
        pieces[side].examiner = &comparer->examiners[side];
        advances[side] = cut_piece(&drawings[side], start, end, &pieces[side]);
    }
    return abs(advances[0] - advances[1]) > tolerance || !ai_look_alike(pieces, tolerance);
}

/* A syllable at a time, so that a small change of width does not add up along the word. */
static void compare_word(Comparer *comparer, const ai_counted *word)
{
    const ai_run *run = &word->run;
    const sy_drawing drawings[] = {ai_draw_text(&comparer->examiners[0], run->text, run->length),
                                   ai_draw_text(&comparer->examiners[1], run->text, run->length)};
    akshara_syllable_t syllables[SY_MOST_GLYPHS];
    const int count =
        ai_least(SY_MOST_GLYPHS, akshara_find_syllables_utf8(NULL, run->text, (int)run->length,
                                                             syllables, SY_MOST_GLYPHS));
    const char *first = run->text;
    const char *last = run->text;
    unsigned start = 0;
    unsigned end = 0;
    for (int i = 0; i < count; i++) {
        for (; last < run->text + syllables[i].start + syllables[i].length; end++)
            ai_next(&last);
        if (i + 1 < count &&
            !(starts_cluster(&drawings[0], end) && starts_cluster(&drawings[1], end)))
            continue;
        ai_piece pieces[2];
        ai_change changes[SY_MOST_GLYPHS];
        const unsigned found =
            piece_differs(comparer, drawings, start, end, pieces)
                ? ai_find_changes(pieces, (int)comparer->appearance->tolerance, changes)
                : 0;
        for (unsigned n = 0; n < found; n++) {
            ai_change *kept = keep(comparer, word, &changes[n]);
            if (kept && n + 1 == found && first == run->text + syllables[i].start)
                note_symptoms(
                    comparer, kept, ai_copy(&comparer->scratch, first, syllables[i].length),
                    ai_copy(&comparer->scratch, last, i + 1 < count ? syllables[i + 1].length : 0));
        }
        first = last;
        start = end;
    }
}

static bool has_language(hb_font_t *font, hb_script_t script, hb_tag_t tag)
{
    hb_tag_t tags[AI_MOST_LANGUAGES] = {0};
    ai_language_systems_of(font, script, tags);
    for (unsigned i = 0; i < AI_MOST_LANGUAGES; i++)
        if (tags[i] == tag)
            return true;
    return false;
}

static bool is_compared(const Comparer *comparer, hb_tag_t language, hb_script_t script)
{
    const ai_font *const *fonts = comparer->appearance->fonts;
    return !language || (has_language(fonts[0]->hb, script, language) &&
                         has_language(fonts[1]->hb, script, language));
}

/* How many words are drawn in all. A language that only one script has counts only for that. */
static double count_work(const Comparer *comparer, const hb_set_t *scripts)
{
    double count = 0;
    for (hb_codepoint_t script = HB_SET_VALUE_INVALID; hb_set_next(scripts, &script);) {
        unsigned languages = 0;
        for (unsigned i = 0; i < comparer->places.language_count; i++)
            languages += is_compared(comparer, comparer->places.languages[i], (hb_script_t)script);
        for (unsigned i = 0; i < comparer->appearance->words.distinct; i++)
            count += comparer->words[i].run.script == script ? languages : 0;
    }
    return count * comparer->places.instance_count;
}

static void compare_script(Comparer *comparer, hb_font_t *const fonts[2], hb_script_t script)
{
    const ai_appearance *appearance = comparer->appearance;
    const hb_tag_t language = comparer->places.languages[comparer->language];
    ai_settings settings = *appearance->sides->settings;
    if (!is_compared(comparer, language, script))
        return;
    if (language)
        settings.properties.language = ai_language_of(language);
    settings = ai_under_chosen_tag(settings, fonts[0], script);
    for (unsigned side = 0; side < 2; side++)
        ai_examiner_init(&comparer->examiners[side], &comparer->scratch, fonts[side], &settings,
                         appearance->sides->shapers[0], script);
    for (const ai_counted *word = comparer->words;
         word < comparer->words + appearance->words.distinct; word++) {
        if (word->run.script != script)
            continue;
        if (comparer->done++ % 256 == 0)
            ai_report_progress(appearance->progress, comparer->done / comparer->work);
        compare_word(comparer, word);
    }
    for (unsigned side = 0; side < 2; side++)
        ai_examiner_clear(&comparer->examiners[side]);
    ai_pool_end(&comparer->scratch, appearance->pool);
    ai_pool_clear(&comparer->examined.pool);
    comparer->examined = (ai_counts){0};
}

static void compare_everywhere(Comparer *comparer, const hb_set_t *scripts)
{
    const ai_appearance *appearance = comparer->appearance;
    const ai_places *places = &comparer->places;
    for (comparer->instance = 0; comparer->instance < places->instance_count;
         comparer->instance++) {
        hb_font_t *fonts[2];
        for (unsigned side = 0; side < 2; side++)
            fonts[side] = ai_font_at(appearance->fonts[side]->hb,
                                     places->instances[comparer->instance].variations[side]);
        for (comparer->language = 0; comparer->language < places->language_count;
             comparer->language++) {
            for (hb_codepoint_t script = HB_SET_VALUE_INVALID;
                 hb_set_next(scripts, &script) && !appearance->pool->failure;) {
                compare_script(comparer, fonts, (hb_script_t)script);
            }
        }
        hb_font_destroy(fonts[0]);
        hb_font_destroy(fonts[1]);
    }
}

static void note_unshared(const ai_appearance *appearance, unsigned side, const char *what,
                          ai_json *notes)
{
    const char *note = ai_format(appearance->pool, "Not compared: %s, which only %s has.", what,
                                 appearance->sides->labels[side]);
    if (!ai_has_string(notes, note))
        ai_add_string(notes, NULL, note);
}

/* An instance may keep its name and move, or the other way round. */
static const ai_instance *counterpart(const ai_instance *instance, const ai_instances *others)
{
    const ai_instance *found = NULL;
    for (const ai_instance *other = others->items; other < others->items + others->count; other++) {
        if (instance->name && other->name && strcmp(instance->name, other->name) == 0)
            return other;
        found = strcmp(instance->variations, other->variations) == 0 ? other : found;
    }
    return found;
}

static void find_instances(const ai_appearance *appearance, ai_places *places, ai_json *notes)
{
    ai_pool *pool = appearance->pool;
    const ai_instances all[] = {ai_instances_of(pool, hb_font_get_face(appearance->fonts[0]->hb)),
                                ai_instances_of(pool, hb_font_get_face(appearance->fonts[1]->hb))};
    for (unsigned side = 0; side < 2; side++) {
        for (const ai_instance *own = all[side].items; own < all[side].items + all[side].count;
             own++) {
            const ai_instance *other = counterpart(own, &all[!side]);
            if (own->is_default && (!other || other->is_default))
                continue;
            if (!other)
                note_unshared(appearance, side, ai_describe_instance(pool, own), notes);
            if (!other || side || places->instance_count == AI_MOST_INSTANCES)
                continue;
            places->instances[places->instance_count].name = ai_describe_instance(pool, own);
            places->instances[places->instance_count].variations[0] = own->variations;
            places->instances[places->instance_count++].variations[1] = other->variations;
        }
    }
}

static void find_languages(const ai_appearance *appearance, hb_script_t script, ai_places *places,
                           ai_json *notes)
{
    for (unsigned side = 0; side < 2; side++) {
        hb_tag_t tags[AI_MOST_LANGUAGES] = {0};
        ai_language_systems_of(appearance->fonts[side]->hb, script, tags);
        for (unsigned i = 0; i < AI_MOST_LANGUAGES && tags[i]; i++) {
            unsigned at = 0;
            while (at < places->language_count && places->languages[at] != tags[i])
                at++;
            if (!has_language(appearance->fonts[!side]->hb, script, tags[i]))
                note_unshared(appearance, side, ai_describe_language(appearance->pool, tags[i]),
                              notes);
            else if (at == places->language_count && at < AI_COUNT(places->languages))
                places->languages[places->language_count++] = tags[i];
        }
    }
}

static void add_places(ai_json *report, const ai_places *places)
{
    ai_json *instances = ai_add_array(report, "instances");
    for (unsigned i = 1; i < places->instance_count; i++)
        ai_add_string(instances, NULL, places->instances[i].name);
    ai_json *languages = ai_add_array(report, "languages");
    for (unsigned i = 1; i < places->language_count; i++)
        ai_add_string(languages, NULL, hb_language_to_string(ai_language_of(places->languages[i])));
}

ai_json *ai_appearance_report(ai_appearance *appearance)
{
    ai_pool *pool = appearance->pool;
    if (!appearance->line_count)
        ai_appearance_add_common_text(appearance);
    ai_require(pool, appearance->line_count,
               "nothing to compare: neither font has an Indic script, and no text was given");
    ai_require(pool, !appearance->words.left_out,
               "the text has too many different words; compare it in parts");
    Comparer comparer = {
        appearance,
        {.instance_count = 1, .language_count = 1},
        ai_by_frequency(pool, &appearance->words),
        .by_word = ai_allocate(pool, appearance->words.distinct + 1, sizeof(ai_change *))};
    ai_json *report = ai_json_new(pool, AI_OBJECT);
    ai_json *notes = ai_json_new(pool, AI_ARRAY);
    if (pool->failure)
        return report;
    hb_set_t *scripts = hb_set_create();
    for (unsigned i = 0; i < appearance->words.distinct; i++)
        hb_set_add(scripts, comparer.words[i].run.script);
    for (hb_codepoint_t script = HB_SET_VALUE_INVALID;
         !appearance->sides->settings->properties.language && hb_set_next(scripts, &script);)
        find_languages(appearance, (hb_script_t)script, &comparer.places, notes);
    if (!appearance->one_instance)
        find_instances(appearance, &comparer.places, notes);
    comparer.work = count_work(&comparer, scripts);
    compare_everywhere(&comparer, scripts);
    hb_set_destroy(scripts);

    ai_json *sides = ai_add_array(report, "sides");
    for (unsigned side = 0; side < 2; side++)
        ai_add_string(sides, NULL, appearance->sides->labels[side]);
    ai_add_number(report, "lines", (double)appearance->line_count);
    ai_add_number(report, "differing_lines",
                  (double)ai_count_differing_lines(appearance, comparer.by_word));
    ai_add_change_groups(appearance, &comparer.places, comparer.by_word,
                         ai_add_array(report, "groups"));
    ai_add_number(report, "ungrouped", 0);
    ai_add(report, "missing", ai_coverage_report(pool, &appearance->coverage));
    ai_add_number(report, "tolerance", appearance->tolerance);
    add_places(report, &comparer.places);
    ai_add(report, "notes", notes);
    return report;
}
