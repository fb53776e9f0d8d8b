/* What a report was made of, in words, so that it can be read by one who did not ask for it. */
#include "jobs.h"

#include <string.h>

enum {
    LONGEST_QUOTED = 200
};

const char *ai_name_text(ai_pool *pool, const char *text, const char *file, unsigned file_count)
{
    if (file)
        return file_count > 1 ? ai_format(pool, "%s and %u more", file, file_count - 1) : file;
    const bool is_short = text && *text && strlen(text) <= LONGEST_QUOTED && !strchr(text, '\n');
    return is_short ? ai_format(pool, "the text '%s'", text) : "the text";
}

static void append_list(ai_text *text, const char *title, const ai_list *list)
{
    for (unsigned i = 0; i < list->count; i++)
        ai_append(text, "%s%s", i ? ", " : title, list->items[i]);
}

const char *ai_describe_scope(const ai_request *request, const ai_caller *caller,
                              const ai_font *font)
{
    ai_text text = {.pool = request->pool};
    ai_list features = {0};
    ai_list_split(request->pool, &features, request->features, ",");
    if (caller->next_line)
        ai_append(&text, "; only the words of %s", caller->text_name);
    if (request->language && *request->language)
        ai_append(&text, "; only the language %s", request->language);
    if (request->tag)
        ai_append(&text, "; only the %s tag", request->tag);
    if (font && ai_names_an_instance(request, font))
        ai_append(&text, "; only the instance %s", request->variations);
    append_list(&text, "; with the features ", &features);
    append_list(&text, "; without ", &request->ignored);
    return text.length ? ai_printable(request->pool, ai_string(&text) + 2) : NULL;
}
