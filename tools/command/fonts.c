#include "fonts.h"

#include "files.h"
#include "fonts/font-file.h"

#include <string.h>

typedef struct OpenFont {
    ai_font font;
    int found_index;
    struct OpenFont *next;
} OpenFont;

static bool looks_like_path(const char *name)
{
    const size_t dots = strspn(name, ".");
    return facts_of(name).kind != PLATFORM_ABSENT || has_font_suffix(name) ||
           (dots <= 2 && name[dots] == '/' && name[dots + 1] && name[dots + 1] != ' ');
}

bool names_font(const char *argument)
{
    return looks_like_path(argument) ||
           (*argument && ai_is_ascii(argument) && platform_find_font(argument).path);
}

/* Replaces a WOFF or WOFF2 file by the face that is wanted of it. */
static const char *unpack(FontSource *source, hb_blob_t **blob, int *index)
{
    unsigned size = 0;
    const char *bytes = hb_blob_get_data(*blob, &size);
    source->faces = hb_face_count(*blob);
    if (size < 4 || memcmp(bytes, "wOF", 3) != 0 || *index < 0)
        return NULL;
    hb_blob_t *plain = platform_unpack(*blob, *index & 0xFFFF, &source->faces);
    if (!plain)
        return ai_format(
            source->options->pool, "is not a usable %s file: it is cut off or damaged%s",
            bytes[3] == '2' ? "WOFF2" : "WOFF", *index & 0xFFFF ? ", or has no such face" : "");
    hb_blob_destroy(*blob);
    *blob = plain;
    *index &= ~0xFFFF;
    return NULL;
}

/* Leaves the font first among those opened, or returns why not. */
static const char *open_font(FontSource *source, platform_font found)
{
    ai_pool *pool = source->options->pool;
    if (facts_of(found.path).kind == PLATFORM_FOLDER)
        return ai_format(pool, "cannot read the font %s: it is a folder", found.path);
    hb_blob_t *blob = read_file(pool, found.path);
    if (!blob)
        return ai_format(pool, "cannot read the font %s: %s", found.path, platform_error());
    const int given = source->face_index;
    const int wanted = given == NO_FACE_GIVEN ? found.index : given;
    int index = wanted;
    const char *fault = unpack(source, &blob, &index);
    fault = fault ? fault : ai_why_unusable(pool, blob, index);
    hb_face_t *face = fault ? NULL : hb_face_create(blob, (unsigned)index);
    hb_blob_destroy(blob);
    if (fault)
        return ai_format(pool, "%s %s", found.path, fault);
    OpenFont *open = must_allocate(pool, 1, sizeof *open);
    *open = (OpenFont){
        {found.path, hb_font_create(face), ai_read_debug_table(pool, face), (unsigned)wanted, NULL},
        found.index,
        source->opened};
    hb_face_destroy(face);
    source->opened = open;
    ai_prepare_font(&source->options->request, source->caller, &open->font);
    require_success(pool);
    if (source->options->freetype)
        platform_use_freetype(open->font.hb);
    return NULL;
}

const char *font_source_open(FontSource *source, const char *name)
{
    ai_pool *pool = source->options->pool;
    if (!name)
        return NULL;
    const bool is_path = looks_like_path(name) || strchr(name, '/');
    const platform_font found = is_path ? (platform_font){name, 0} : platform_find_font(name);
    if (!found.path)
        return ai_format(pool, "'%s' %s", name, platform_why_no_font(pool, name));
    const char *fault = open_font(source, found);
    source->named = fault ? NULL : &source->opened->font;
    source->faces = is_path ? source->faces : 1;
    return fault;
}

void font_source_close(FontSource *source)
{
    for (; source->opened; source->opened = source->opened->next)
        hb_font_destroy(source->opened->font.hb);
}

const ai_font *font_source_pick(FontSource *source, const char *text, size_t length)
{
    const platform_font found = platform_font_for(text, length);
    for (const OpenFont *open = source->opened; open; open = open->next)
        if (open->found_index == found.index && strcmp(open->font.name, found.path) == 0)
            return &open->font;
    const char *fault = open_font(source, found);
    if (fault)
        fail("%s", fault);
    return &source->opened->font;
}
