/* The settings of a request, in the forms that JavaScript and Python have for them. One that is not
 * understood is refused, since ignoring it would give a wrong answer that looks right. */
#include "request.h"

#include "judge/scripts.h"

#include <string.h>

#define IS(type) (1U << AI_##type)

static const char shaping[] = "shape explain compare";
static const char all_four[] = "shape explain compare check";

static const struct {
    const char *name;
    unsigned types;
    const char *wanted;
    const char *questions; /* NULL for all. */
} settings[] = {
    {"question", IS(STRING), "a string", NULL},
    {"name", IS(STRING), "a string", NULL},
    {"other_name", IS(STRING), "a string", NULL},
    {"text", IS(STRING), "a string", NULL},
    {"pictures", IS(BOOLEAN) | IS(NUMBER), "true, false or a number", all_four},
    {"features", IS(STRING) | IS(ARRAY) | IS(OBJECT), "a string, a list or a mapping", all_four},
    {"variations", IS(OBJECT), "a mapping of axes to numbers", all_four},
    {"language", IS(STRING), "a string", all_four},
    {"shaper", IS(STRING), "a string", shaping},
    {"script", IS(STRING), "a string", shaping},
    {"tag", IS(STRING), "'indic2' or 'old'", shaping},
    {"clusterLevel", IS(NUMBER), "0, 1 or 2", shaping},
    {"flags", IS(BOOLEAN), "true or false", "shape"},
    {"otherShaper", IS(STRING), "a string", "compare"},
    {"models", IS(BOOLEAN), "true or false", "compare"},
    {"appearance", IS(BOOLEAN), "true or false", "compare"},
    {"tolerance", IS(NUMBER), "a number", "compare"},
    {"file", IS(STRING), "a string", "compare"},
    {"ignore", IS(STRING) | IS(ARRAY), "a list of kinds", "check"},
    {"baseline", IS(OBJECT), "a report", "check"},
};

static void check_setting(const Request *request, const ai_json *given)
{
    ai_pool *pool = request->pool;
    const char *question = ai_get_string(request->json, "question");
    size_t i = 0;
    while (i < AI_COUNT(settings) && strcmp(settings[i].name, given->key) != 0)
        i++;
    if (i == AI_COUNT(settings))
        ai_require(pool, false, ai_format(pool, "there is no setting '%s'", given->key));
    else if (given->type == AI_NULL)
        return;
    else if (settings[i].questions && !strstr(settings[i].questions, question ? question : ""))
        ai_require(pool, false, ai_format(pool, "%s takes no setting '%s'", question, given->key));
    else if (!(settings[i].types >> given->type & 1))
        ai_require(pool, false,
                   ai_format(pool, "the setting '%s' must be %s", given->key, settings[i].wanted));
}

const char **request_list(const Request *request, const char *key)
{
    const ai_json *given = ai_get(request->json, key);
    ai_text all = {.pool = request->pool};
    ai_append(&all, "%s", given && given->string ? given->string : "");
    AI_FOR_EACH (item, given && given->type == AI_ARRAY ? given : NULL)
        if (ai_require(request->pool, item->string,
                       ai_format(request->pool, "the list '%s' must be one of strings", key)))
            ai_append(&all, ",%s", item->string);
    const char **items = ai_allocate(request->pool, all.length / 2 + 2, sizeof *items);
    unsigned count = 0;
    for (const char *p = ai_string(&all); items && *(p += strspn(p, ", ")); p += strcspn(p, ","))
        items[count++] = ai_copy(request->pool, p, strcspn(p, ","));
    return items;
}

static bool is_count(const ai_json *value)
{
    return (value->type == AI_NUMBER || value->type == AI_BOOLEAN) && value->number >= 0 &&
           value->number <= UINT32_MAX && value->number == (uint32_t)value->number;
}

static void add_feature(Request *request, ai_text *features, const char *text)
{
    hb_feature_t feature;
    if (ai_require(
            request->pool, hb_feature_from_string(text, -1, &feature),
            ai_format(request->pool, "'%s' is no feature setting, as -half and ss01=2 are", text)))
        ai_append_bytes(features, (const char *)&feature, sizeof feature);
}

/* As uharfbuzz has it: a value, or a list of starts, ends and values. */
static void add_mapped_feature(Request *request, ai_text *features, const ai_json *item)
{
    ai_pool *pool = request->pool;
    const char *refusal = ai_format(
        pool, "the feature '%s' takes true, false, a number, or a list of [start, end, value]",
        item->key);
    if (item->type != AI_ARRAY && ai_require(pool, is_count(item), refusal))
        add_feature(request, features, ai_format(pool, "%s=%.0f", item->key, item->number));
    AI_FOR_EACH (range, item) {
        const ai_json *start = range->count == 3 ? range->first : NULL;
        if (start && is_count(start) && is_count(start->next) && is_count(range->last))
            add_feature(request, features,
                        ai_format(pool, "%s[%.0f:%.0f]=%.0f", item->key, start->number,
                                  start->next->number, range->last->number));
        else
            ai_require(pool, false, refusal);
    }
}

static void read_features(Request *request)
{
    const ai_json *given = ai_get(request->json, "features");
    ai_text features = {.pool = request->pool};
    for (const char **item = request_list(request, "features"); item && *item; item++)
        add_feature(request, &features, *item);
    AI_FOR_EACH (item, given && given->type == AI_OBJECT ? given : NULL)
        add_mapped_feature(request, &features, item);
    request->settings.features = (const hb_feature_t *)features.bytes;
    request->settings.feature_count = (unsigned)(features.length / sizeof(hb_feature_t));
}

static hb_script_t read_script(const Request *request, const char *name)
{
    for (unsigned i = 0; name && i < AI_SCRIPT_COUNT; i++)
        if (ai_equal_in_any_case(name, ai_scripts[i].name))
            return ai_scripts[i].code;
    if (name && *name && strlen(name) != 4)
        ai_require(request->pool, false,
                   ai_format(request->pool, "unknown script '%s'; give a code such as Knda", name));
    return hb_script_from_string(name, -1);
}

void request_read_settings(Request *request)
{
    const ai_json *json = request->json;
    AI_FOR_EACH (given, json && json->type == AI_OBJECT ? json : NULL)
        check_setting(request, given);
    if (request->pool->failure)
        return;
    read_features(request);
    AI_FOR_EACH (axis, ai_get(json, "variations"))
        ai_require(request->pool, axis->type == AI_NUMBER && *axis->key && strlen(axis->key) <= 4,
                   ai_format(request->pool,
                             "the variation '%s' must be an axis's tag, with a number", axis->key));
    hb_segment_properties_t *properties = &request->settings.properties;
    properties->language = hb_language_from_string(ai_get_string(json, "language"), -1);
    properties->script = read_script(request, ai_get_string(json, "script"));
    ai_require(request->pool,
               !ai_get_string(json, "tag") || ai_is(json, "tag", "indic2") ||
                   ai_is(json, "tag", "old"),
               "the setting 'tag' must be 'indic2' or 'old'");
    const ai_json *level = ai_get(json, "clusterLevel");
    if (level &&
        ai_require(request->pool, level->type == AI_NULL || (is_count(level) && level->number <= 2),
                   "clusterLevel is 0, 1 or 2"))
        request->settings.cluster_level = (int)level->number;
}
