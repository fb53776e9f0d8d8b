/* Shapes each line of standard input, with nothing but HarfBuzz's smallest configuration:
 *
 *     FONT SHAPER LANGUAGE CODE-POINT...
 *
 * and prints its glyph ids. A shaper of "-" is a default request. */
#include <hb.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef COUNT_ALLOCATIONS
void *own_malloc(size_t size);
void *own_calloc(size_t count, size_t size);
void *own_realloc(void *block, size_t size);
void own_free(void *block);

/* Its blocks start past the real ones, so a block that goes to the other allocator is a crash. */
enum {
    SHIFT = 64
};

void *own_realloc(void *block, size_t size)
{
    char *moved = realloc(block ? (char *)block - SHIFT : NULL, size + SHIFT);
    return moved ? moved + SHIFT : NULL;
}

void *own_malloc(size_t size)
{
    return own_realloc(NULL, size);
}

void *own_calloc(size_t count, size_t size)
{
    void *block = own_malloc(count * size);
    return block ? memset(block, 0, count * size) : NULL;
}

void own_free(void *block)
{
    free(block ? (char *)block - SHIFT : NULL);
}
#endif

static hb_font_t *open_font(const char *path)
{
    static char bytes[1 << 22];
    FILE *file = fopen(path, "rb");
    if (!file)
        return hb_font_get_empty();
    const size_t size = fread(bytes, 1, sizeof bytes, file);
    (void)fclose(file);
    hb_blob_t *blob = hb_blob_create(bytes, (unsigned)size, HB_MEMORY_MODE_DUPLICATE, NULL, NULL);
    hb_face_t *face = hb_face_create(blob, 0);
    hb_font_t *font = hb_font_create(face);
    hb_face_destroy(face);
    hb_blob_destroy(blob);
    return font;
}

static void shape(hb_font_t *font, const char *shaper, const char *language, const char *text)
{
    hb_buffer_t *buffer = hb_buffer_create();
    hb_buffer_set_content_type(buffer, HB_BUFFER_CONTENT_TYPE_UNICODE);
    for (char *end = NULL; *text > '\n'; text = end)
        hb_buffer_add(buffer, (hb_codepoint_t)strtoul(text, &end, 16),
                      hb_buffer_get_length(buffer));
    hb_buffer_set_language(buffer, hb_language_from_string(language, -1));
    hb_buffer_guess_segment_properties(buffer);
    const char *shapers[] = {shaper, NULL};
    hb_shape_full(font, buffer, NULL, 0, *shaper == '-' ? NULL : shapers);
    unsigned count = 0;
    const hb_glyph_info_t *infos = hb_buffer_get_glyph_infos(buffer, &count);
    for (unsigned i = 0; i < count; i++)
        (void)printf("%u ", infos[i].codepoint);
    (void)printf("\n");
    hb_buffer_destroy(buffer);
}

int main(void)
{
    for (char line[4096]; fgets(line, sizeof line, stdin);) {
        hb_font_t *font = open_font(strtok(line, " "));
        const char *shaper = strtok(NULL, " ");
        const char *language = strtok(NULL, " ");
        const char *text = strtok(NULL, "\n");
        /* The plain way, learning, and from memory. */
        for (unsigned call = 0; call < 3; call++)
            shape(font, shaper, language, text);
        hb_font_destroy(font);
    }
    return 0;
}
