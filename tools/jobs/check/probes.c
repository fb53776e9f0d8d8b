/* The text that a font is tried on. */
#include "check.h"

#include <stdlib.h>
#include <string.h>

ai_probes ai_read_probes(ai_pool *pool, const char *table)
{
    unsigned count = 0;
    for (const char *p = table; *p; p++)
        count += *p == ' ';
    ai_probes probes = {ai_allocate(pool, count, sizeof(ai_probe)), 0};
    for (char *end = NULL; probes.items && probes.count < count; table = end + 1) {
        const size_t length = strcspn(table, "0123456789");
        probes.items[probes.count++] =
            (ai_probe){.text = ai_copy(pool, table, length),
                       .share = (double)strtol(table + length, &end, 10) / 1e6};
    }
    return probes;
}

ai_probes ai_own_probes(ai_pool *pool, const ai_counts *counts, unsigned long words,
                        hb_script_t script)
{
    const ai_counted *all = ai_by_frequency(pool, counts);
    unsigned count = 0;
    for (unsigned i = 0; all && i < counts->distinct; i++)
        count += all[i].run.script == script;
    ai_probes probes = {ai_allocate(pool, count + 1, sizeof(ai_probe)), 0};
    for (unsigned i = 0; all && probes.items && i < counts->distinct; i++)
        if (all[i].run.script == script)
            probes.items[probes.count++] = (ai_probe){
                .text = all[i].run.text, .share = (double)all[i].count / (double)(words + !words)};
    return probes;
}

const char *ai_spell(const ai_check *check, uint32_t first, uint32_t second)
{
    return ai_spell_conjunct(check->pool, check->script, first, second, 0);
}

void ai_examine_as_stock(const ai_check *check, unsigned tag, ai_examiner *examiner)
{
    ai_settings settings = check->options->settings;
    if (check->place.language)
        settings.properties.language = ai_language_of(check->place.language);
    if (tag > 0)
        settings.properties.language =
            ai_language_forcing(settings.properties.language, check->tags[tag]);
    ai_examiner_init(examiner, check->pool, check->font, &settings, check->options->shaper,
                     check->script->code);
}

static uint32_t look_of(ai_examiner *examiner, const char *text)
{
    const sy_drawing drawing = ai_draw_text(examiner, text, strlen(text));
    uint32_t hash = 0;
    for (const sy_glyph *glyph = drawing.glyphs; glyph < drawing.glyphs + drawing.count; glyph++)
        hash = ((hash + glyph->glyph) * 0x9E3779B1 + (uint32_t)(glyph->x * 4099 + glyph->y)) *
               0x9E3779B1;
    return hash;
}

bool ai_is_worth_trying(const ai_check *check, ai_examiner *examiner, ai_probe *probe)
{
    if (!check->place.language) {
        if (!check->place.instance && check->has_languages)
            probe->look = look_of(examiner, probe->text);
        return true;
    }
    const uint32_t bit = 1U << check->language_number;
    if (!check->place.instance && look_of(examiner, probe->text) != probe->look)
        probe->languages_that_change_it |= bit;
    return probe->languages_that_change_it & bit;
}

bool ai_is_news(const ai_check *check, ai_probe *probe, ai_kind kind)
{
    const uint32_t bit = 1U << kind;
    const ai_place place = check->place;
    if (probe->instance != place.instance) {
        probe->instance = place.instance;
        probe->kinds_at_instance = 0;
    }
    uint32_t *under = &probe->kinds_under[place.language ? check->language_number : 0];
    uint32_t known = probe->kinds_everywhere;
    if (place.language && place.instance)
        known |= *under | probe->kinds_at_instance;
    else
        *(place.language   ? under
          : place.instance ? &probe->kinds_at_instance
                           : &probe->kinds_everywhere) |= bit;
    return !(known & bit);
}
