#include "request.h"

#include <limits.h>
#include <string.h>

/* What the callers pass beside the settings, or take out themselves. */
static const char *const other_names[] = {"text",      "file",       "words",     "baseline",
                                          "otherFont", "onProgress", "onWarning", "onRun",
                                          "name",      "index"};

static void refuse(ai_request *request, const char *name, const char *wanted)
{
    ai_require(request->pool, false,
               ai_format(request->pool, "the setting '%s' must be %s", name, wanted));
}

static bool is_whole(const ai_json *value, double least, double most)
{
    return (value->type == AI_NUMBER || value->type == AI_BOOLEAN) && value->number >= least &&
           value->number <= most && value->number == (double)(int64_t)value->number;
}

static bool is_count(const ai_json *value)
{
    return is_whole(value, 0, UINT32_MAX);
}

/* As uharfbuzz has it: a value, or a list of starts, ends and values. */
static void append_feature(ai_text *list, const ai_json *item)
{
    bool fine = item->type == AI_ARRAY || is_count(item);
    if (item->type != AI_ARRAY)
        ai_append(list, "%s=%.0f,", item->key, item->number);
    AI_FOR_EACH (range, item) {
        const ai_json *start = range->count == 3 ? range->first : NULL;
        fine &= start && is_count(start) && is_count(start->next) && is_count(range->last);
        if (fine && start)
            ai_append(list, "%s[%.0f:%.0f]=%.0f,", item->key, start->number, start->next->number,
                      range->last->number);
    }
    if (!fine)
        ai_require(
            list->pool, false,
            ai_format(
                list->pool,
                "the feature '%s' takes true, false, a number, or a list of [start, end, value]",
                item->key));
}

static void append_variation(ai_text *list, const ai_json *axis)
{
    if (axis->type == AI_NUMBER && *axis->key && strlen(axis->key) <= 4)
        ai_append(list, "%s%s=%.9g", list->length ? "," : "", axis->key, axis->number);
    else if (axis->type != AI_NULL)
        ai_require(list->pool, false,
                   ai_format(list->pool, "the variation '%s' must be an axis's tag, with a number",
                             axis->key));
}

/* Lists and mappings become the strings with commas that the command takes. */
static const char *read_text(ai_request *request, const ai_setting *setting, const ai_json *given)
{
    const bool features = strcmp(setting->name, "features") == 0;
    const bool variations = strcmp(setting->name, "variations") == 0;
    const bool size = setting->offset == offsetof(ai_request, font_size) ||
                      setting->offset == offsetof(ai_request, ppem);
    ai_text list = {.pool = request->pool};
    if (given->type == AI_STRING && !variations)
        return given->string;
    if (given->type == AI_NUMBER && size)
        return ai_format(request->pool, "%g", given->number);
    if (given->type == AI_OBJECT && (features || variations)) {
        AI_FOR_EACH (item, given)
            (features ? append_feature : append_variation)(&list, item);
    } else if (given->type == AI_ARRAY && (features || setting->type == AI_LIST_SETTING)) {
        AI_FOR_EACH (item, given) {
            if (item->type == AI_STRING)
                ai_append(&list, "%s,", item->string);
            else if (item->type != AI_NULL)
                refuse(request, setting->name, "a list of strings");
        }
    } else {
        refuse(request, setting->name,
               variations ? "a mapping of axes to numbers"
               : features ? "a string, a list or a mapping"
                          : "a string");
    }
    return ai_string(&list);
}

static void read_setting(ai_request *request, const ai_setting *setting, const ai_json *given)
{
    void *value = ai_value_of(request, setting);
    if (setting->type == AI_TEXT_SETTING)
        *(const char **)value = read_text(request, setting, given);
    else if (setting->type == AI_LIST_SETTING)
        ai_list_add(request->pool, value, read_text(request, setting, given));
    else if (setting->type == AI_REAL_SETTING && given->type == AI_NUMBER)
        *(double *)value = given->number;
    else if (setting->type == AI_WHOLE_SETTING && is_whole(given, 0, UINT32_MAX))
        *(int *)value = given->number < INT_MAX ? (int)given->number : INT_MAX;
    else if (setting->type == AI_SWITCH_SETTING && is_count(given))
        *(unsigned *)value |= given->number != 0 ? setting->mask : 0;
    else
        refuse(request, setting->name,
               setting->type == AI_REAL_SETTING    ? "a number"
               : setting->type == AI_WHOLE_SETTING ? "a whole number"
                                                   : "true or false");
}

static char folded(char letter)
{
    return (char)(letter | ('a' - 'A'));
}

/* The same but for case, underscores, and one letter that is added, dropped, changed or swapped. */
static bool is_slip_for(const char *given, const char *known)
{
    while (*(given += *given == '_') && folded(*given) == folded(*known))
        given++, known++;
    const size_t left[] = {strlen(given), strlen(known)};
    const bool swapped = left[0] > 1 && left[1] > 1 && given[0] == known[1] && given[1] == known[0];
    return (!left[0] && !left[1]) || (left[0] && ai_equal_in_any_case(given + 1, known)) ||
           (left[1] && ai_equal_in_any_case(given, known + 1)) ||
           (left[0] && left[1] && ai_equal_in_any_case(given + 1 + swapped, known + 1 + swapped));
}

/* A slip would give a wrong answer that looks right. Any other name may be the caller's own. */
static void note_unknown(ai_request *request, const char *name, ai_json *warnings)
{
    const char *meant = NULL;
    for (size_t i = 0; i < AI_COUNT(other_names); i++) {
        if (strcmp(name, other_names[i]) == 0)
            return;
        meant = strlen(other_names[i]) > 4 && is_slip_for(name, other_names[i]) ? other_names[i]
                                                                                : meant;
    }
    for (const ai_setting *setting = ai_setting_table; setting->jobs; setting++)
        if (setting->name && strlen(setting->name) > 4 && is_slip_for(name, setting->name))
            meant = setting->name;
    const char *message = ai_format(request->pool, "there is no setting '%s'", name);
    if (meant)
        ai_require(request->pool, false,
                   ai_format(request->pool, "%s; did you mean '%s'?", message, meant));
    else
        ai_add_string(warnings, NULL, message);
}

void read_settings(ai_request *request, const ai_json *settings, ai_json *warnings)
{
    AI_FOR_EACH (given, settings) {
        const ai_setting *setting = ai_setting_table;
        while (setting->jobs && !(setting->name && strcmp(setting->name, given->key) == 0))
            setting++;
        if (!setting->jobs)
            note_unknown(request, given->key, warnings);
        else if ((setting->jobs & request->job) && given->type != AI_NULL)
            read_setting(request, setting, given);
    }
}
