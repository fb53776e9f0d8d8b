#include "font-file.h"

#include <errno.h>
#include <hb-ot.h>
#include <string.h>
#include <unistd.h>

static hb_blob_t *read_blob(const char *path)
{
    if (g_file_test(path, G_FILE_TEST_IS_DIR))
        fail("cannot read the font %s: it is a folder", path);
    if (access(path, R_OK) != 0)
        fail("cannot read the font %s: %s", path, g_strerror(errno));
    hb_blob_t *blob = hb_blob_create_from_file(path);
    unsigned size = 0;
    const char *bytes = hb_blob_get_data(blob, &size);
    if (size >= 4 && memcmp(bytes, "wOF", 3) == 0)
        fail("%s is a %s file, which HarfBuzz does not read; unpack it to TTF or OTF first", path,
             bytes[3] == '2' ? "WOFF2" : "WOFF");
    return blob;
}

static gboolean has_table(hb_face_t *face, hb_tag_t tag)
{
    hb_blob_t *table = hb_face_reference_table(face, tag);
    gboolean present = hb_blob_get_length(table) > 0;
    hb_blob_destroy(table);
    return present;
}

/* HarfBuzz takes a table that lies past the end of the file for one that the font never had. */
static gboolean is_cut_off(hb_face_t *face)
{
    hb_tag_t tags[64];
    unsigned count = G_N_ELEMENTS(tags);
    hb_face_get_table_tags(face, 0, &count, tags);
    for (unsigned i = 0; i < count; i++) {
        gboolean needed = tags[i] == HB_OT_TAG_GSUB || tags[i] == HB_OT_TAG_GPOS ||
                          tags[i] == HB_TAG('c', 'm', 'a', 'p');
        if (needed && !has_table(face, tags[i]))
            return TRUE;
    }
    return !hb_face_get_glyph_count(face);
}

static hb_face_t *open_face(const char *path, int index)
{
    hb_blob_t *blob = read_blob(path);
    unsigned faces = hb_face_count(blob);
    if (!faces)
        fail("%s is not a font: it is no TrueType or OpenType file", path);
    /* The upper half of an index picks a named instance. */
    if (index < 0 || (index & 0xFFFF) >= (int)faces)
        fail("%s has no face %d: it has %u, counted from 0", path, index, faces);
    hb_face_t *face = hb_face_create(blob, (unsigned)index);
    hb_blob_destroy(blob);
    if (is_cut_off(face))
        fail("%s is not a usable font: it is cut off or damaged", path);
    return face;
}

static void set_variations(hb_font_t *font, const char *list)
{
    g_auto(GStrv) items = g_strsplit_set(list, ", ", -1);
    g_autoptr(GArray) variations = g_array_new(FALSE, FALSE, sizeof(hb_variation_t));
    for (char **item = items; *item; item++) {
        hb_variation_t variation;
        if (!**item)
            continue;
        if (!hb_variation_from_string(*item, -1, &variation))
            fail("'%s' is no variation; write one as wght=700", *item);
        g_array_append_val(variations, variation);
    }
    hb_font_set_variations(font, (const hb_variation_t *)variations->data, variations->len);
}

static void set_size(hb_font_t *font, const char *size)
{
    if (g_str_equal(size, "upem"))
        return;
    char *end = NULL;
    double x = g_ascii_strtod(size, &end);
    double y = *end ? g_ascii_strtod(end + 1, &end) : x;
    if (*end || end == size || !(ABS(x) < 1e9 && ABS(y) < 1e9))
        fail("'%s' is no font size; give one number, two, or upem", size);
    hb_font_set_scale(font, (int)x, (int)y);
}

ai_font *font_file_open(const char *path, const FontSettings *settings)
{
    hb_face_t *face = open_face(path, settings->face_index);
    ai_font *font = g_new(ai_font, 1);
    *font = (ai_font){g_strdup(path), hb_font_create(face)};
    hb_face_destroy(face);
    if (settings->variations)
        set_variations(font->hb, settings->variations);
    if (settings->size)
        set_size(font->hb, settings->size);
    return font;
}

void font_file_close(ai_font *font)
{
    hb_font_destroy(font->hb);
    g_free((char *)font->name);
    g_free(font);
}
