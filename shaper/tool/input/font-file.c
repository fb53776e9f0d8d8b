#include "font-file.h"

#include "font-settings.h"
#include "inspect/fonts/font-file.h"
#include "output.h"

#include <errno.h>
#include <hb-ft.h>
#include <string.h>
#include <unistd.h>
#include FT_TRUETYPE_TABLES_H

typedef struct {
    ai_font font;
    ai_pool pool;
} OpenFont;

static hb_blob_t *read_blob(const char *path)
{
    if (g_file_test(path, G_FILE_TEST_IS_DIR))
        fail("cannot read the font %s: it is a folder", path);
    if (access(path, R_OK) != 0)
        fail("cannot read the font %s: %s", path, g_strerror(errno));
    output_protect(path);
    return hb_blob_create_from_file(path);
}

static gboolean is_packed(hb_blob_t *blob)
{
    unsigned size = 0;
    const char *bytes = hb_blob_get_data(blob, &size);
    return size >= 4 && memcmp(bytes, "wOF", 3) == 0;
}

/* FreeType undoes WOFF and WOFF2, a face at a time, with zlib and Brotli. */
static hb_blob_t *unpack(const char *path, hb_blob_t *packed, int index, unsigned *faces)
{
    unsigned size = 0;
    const FT_Byte *bytes = (const FT_Byte *)hb_blob_get_data(packed, &size);
    FT_Library library = NULL;
    FT_Face face = NULL;
    FT_ULong length = 0;
    if (FT_Init_FreeType(&library) || FT_New_Memory_Face(library, bytes, size, index, &face) ||
        FT_Load_Sfnt_Table(face, 0, 0, NULL, &length))
        fail("%s is not a usable %s file: it is cut off or damaged%s", path,
             bytes[3] == '2' ? "WOFF2" : "WOFF", index ? ", or has no such face" : "");
    char *plain = g_malloc0(length);
    FT_Load_Sfnt_Table(face, 0, 0, (FT_Byte *)plain, &length);
    *faces = (unsigned)face->num_faces;
    FT_Done_FreeType(library);
    hb_blob_destroy(packed);
    return hb_blob_create(plain, (unsigned)length, HB_MEMORY_MODE_WRITABLE, plain, g_free);
}

unsigned font_file_count_faces(const char *path)
{
    hb_blob_t *blob = read_blob(path);
    unsigned faces = hb_face_count(blob);
    if (is_packed(blob))
        blob = unpack(path, blob, 0, &faces);
    hb_blob_destroy(blob);
    return faces;
}

static hb_face_t *open_face(ai_pool *pool, const char *path, int index)
{
    hb_blob_t *blob = read_blob(path);
    if (is_packed(blob) && index >= 0) {
        unsigned faces = 0;
        blob = unpack(path, blob, index & 0xFFFF, &faces);
        index &= ~0xFFFF;
    }
    const char *fault = ai_why_unusable(pool, blob, index);
    if (fault)
        fail("%s %s", path, fault);
    hb_face_t *face = hb_face_create(blob, (unsigned)index);
    hb_blob_destroy(blob);
    return face;
}

ai_font *font_file_open(const char *path, const FontSettings *settings)
{
    OpenFont *open = g_new0(OpenFont, 1);
    const int index = settings->face_index == NO_FACE_GIVEN ? 0 : settings->face_index;
    hb_face_t *face = open_face(&open->pool, path, index);
    open->font = (ai_font){ai_format(&open->pool, "%s", path), hb_font_create(face),
                           ai_read_debug_table(&open->pool, face), (unsigned)index, NULL};
    hb_face_destroy(face);
    apply_font_settings(&open->font, settings);
    return &open->font;
}

void font_file_close(ai_font *font)
{
    OpenFont *open = (OpenFont *)font;
    hb_font_destroy(font->hb);
    ai_pool_clear(&open->pool);
    g_free(open);
}
