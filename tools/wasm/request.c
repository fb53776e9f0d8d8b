#include "request.h"

#include "fonts/font-file.h"
#include "judge/scripts.h"

#include <stdlib.h>
#include <string.h>

static void free_inks(void *inks)
{
    ai_inks_clear(inks);
    free(inks);
}

/* Those of the default instance last as long as the face, since each key asks for them again. */
static ai_inks *inks_of(hb_face_t *face)
{
    static hb_user_data_key_t key;
    ai_inks *inks = hb_face_get_user_data(face, &key);
    if (inks)
        return inks;
    inks = calloc(1, sizeof *inks);
    if (inks && hb_face_set_user_data(face, &key, inks, free_inks, false))
        return inks;
    free(inks);
    return NULL;
}

static ai_font open_font(const Request *request, hb_face_t *face, const char *name)
{
    const ai_json *wanted = ai_get(request->json, "variations");
    hb_variation_t *variations =
        ai_allocate(request->pool, wanted ? wanted->count + 1 : 1, sizeof *variations);
    unsigned count = 0;
    for (const ai_json *axis = ai_first(wanted); axis && variations; axis = axis->next)
        variations[count++] =
            (hb_variation_t){hb_tag_from_string(axis->key, -1), (float)axis->number};
    hb_font_t *font = hb_font_create(face);
    if (count)
        hb_font_set_variations(font, variations, count);
    return (ai_font){name, font, ai_read_debug_table(request->pool, face), hb_face_get_index(face),
                     count ? NULL : inks_of(face)};
}

void request_read(Request *request, hb_face_t *first, hb_face_t *second)
{
    const ai_json *json = request->json;
    request->text = ai_get_string(json, "text") ? ai_get_string(json, "text") : "";
    request->length = strlen(request->text);
    request_read_settings(request);
    if (request->pool->failure)
        return;
    if (first)
        request->fonts[0] = open_font(request, first, ai_get_string(json, "name"));
    if (second)
        request->fonts[1] = open_font(request, second, ai_get_string(json, "other_name"));
}

void request_clear(Request *request)
{
    hb_font_destroy(request->fonts[0].hb);
    hb_font_destroy(request->fonts[1].hb);
}

ai_settings request_settings_for(const Request *request, hb_script_t script)
{
    ai_settings settings = request->settings;
    const ai_script *known = ai_find_script(script);
    if (!known || !ai_get_string(request->json, "tag"))
        return settings;
    const ai_script_tags tags = ai_tags_of(known);
    const hb_tag_t tag = ai_is(request->json, "tag", "old") ? tags.old : tags.indic2;
    if (tag && ai_has_script_tag(request->fonts[0].hb, tag))
        settings.properties.language = ai_language_forcing(settings.properties.language, tag);
    return settings;
}

const char *request_shaper(const Request *request, const char *key, const char *usual)
{
    const char *name = ai_get_string(request->json, key);
    return name && ai_require(request->pool, !strcmp(name, "ot") || akshara_shaper_get_rules(name),
                              ai_format(request->pool, "there is no shaper '%s'", name))
               ? name
               : usual;
}

bool request_next_line(const Request *request, const char **line, size_t *length)
{
    const char *end = *line ? *line + *length : NULL;
    *line = !end ? request->text : end + (*end != 0) + (end[0] == '\r' && end[1] == '\n');
    *length = strcspn(*line, "\r\n");
    return **line && !request->pool->failure;
}
