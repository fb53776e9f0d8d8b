#include "fonts.h"

#include <fontconfig/fontconfig.h>
#include <string.h>

static hb_user_data_key_t label_key;

const char *font_label(hb_font_t *font)
{
    return hb_font_get_user_data(font, &label_key);
}

static hb_font_t *labelled(hb_font_t *font, char *label)
{
    hb_font_set_user_data(font, &label_key, label, g_free, TRUE);
    return font;
}

char *font_path(const char *name)
{
    return strchr(name, '/') ? g_strdup(name) : g_strdup_printf("%s/%s.ttf", TEST_FONTS, name);
}

/* `hidden` is a character to hide, or zero to exchange consonants. */
static hb_bool_t changed_glyph(hb_font_t *font, void *hidden, hb_codepoint_t character,
                               hb_codepoint_t *glyph, G_GNUC_UNUSED void *user_data)
{
    unsigned offset = character % 0x80;
    if (hidden && character == GPOINTER_TO_UINT(hidden))
        return FALSE;
    if (!hidden && character >= 0x900 && offset >= 0x16 && offset <= 0x31)
        character ^= 1;
    return hb_font_get_nominal_glyph(hb_font_get_parent(font), character, glyph);
}

hb_font_t *font_derive(hb_font_t *parent, const char *change)
{
    hb_font_t *font = NULL;
    hb_variation_t variation;
    if (strchr(change, '=')) {
        g_assert_true(hb_variation_from_string(change, -1, &variation));
        font = hb_font_create(hb_font_get_face(parent));
        hb_font_set_variations(font, &variation, 1);
    } else {
        unsigned hidden =
            g_str_equal(change, "swapped") ? 0 : (unsigned)g_ascii_strtoull(change + 3, NULL, 16);
        hb_font_funcs_t *functions = hb_font_funcs_create();
        hb_font_funcs_set_nominal_glyph_func(functions, changed_glyph, NULL, NULL);
        font = hb_font_create_sub_font(parent);
        hb_font_set_funcs(font, functions, GUINT_TO_POINTER(hidden), NULL);
        hb_font_funcs_destroy(functions);
    }
    return labelled(font, g_strconcat(font_label(parent), "@", change, NULL));
}

static hb_font_t *without_table(hb_font_t *parent, const char *change)
{
    hb_face_t *whole = hb_font_get_face(parent);
    hb_face_t *builder = hb_face_builder_create();
    hb_tag_t tags[64];
    unsigned count = G_N_ELEMENTS(tags);
    hb_face_get_table_tags(whole, 0, &count, tags);
    for (unsigned i = 0; i < count; i++) {
        hb_blob_t *table = hb_face_reference_table(whole, tags[i]);
        if (tags[i] != hb_tag_from_string(change + 3, -1))
            hb_face_builder_add_table(builder, tags[i], table);
        hb_blob_destroy(table);
    }
    hb_blob_t *blob = hb_face_reference_blob(builder);
    hb_face_t *face = hb_face_create(blob, 0);
    hb_font_t *font = hb_font_create(face);
    hb_face_destroy(face);
    hb_blob_destroy(blob);
    hb_face_destroy(builder);
    return labelled(font, g_strconcat(font_label(parent), "@", change, NULL));
}

hb_font_t *font_open(const char *label)
{
    g_auto(GStrv) parts = g_strsplit(label, "@", -1);
    g_autofree char *path = font_path(parts[0]);
    hb_blob_t *blob = hb_blob_create_from_file_or_fail(path);
    if (!blob)
        g_error("cannot read %s", path);
    hb_face_t *face = hb_face_create(blob, 0);
    hb_font_t *font = labelled(hb_font_create(face), g_strdup(parts[0]));
    hb_face_destroy(face);
    hb_blob_destroy(blob);
    for (char **change = parts + 1; *change; change++) {
        hb_font_t *parent = font;
        font = g_str_has_prefix(*change, "no-G") ? without_table(parent, *change)
                                                 : font_derive(parent, *change);
        hb_font_destroy(parent);
    }
    return font;
}

static int by_name(const void *a, const void *b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

static GPtrArray *fonts_matching(const char *query)
{
    FcConfig *config = FcInitLoadConfigAndFonts();
    FcPattern *pattern = FcNameParse((const FcChar8 *)query);
    FcObjectSet *wanted = FcObjectSetBuild(FC_FILE, NULL);
    FcFontSet *found = FcFontList(config, pattern, wanted);
    GPtrArray *paths = g_ptr_array_new_with_free_func(g_free);
    for (int i = 0; i < found->nfont; i++) {
        FcChar8 *path = NULL;
        FcPatternGetString(found->fonts[i], FC_FILE, 0, &path);
        if (!strstr((const char *)path, ".woff"))
            g_ptr_array_add(paths, g_strdup((const char *)path));
    }
    FcFontSetDestroy(found);
    FcObjectSetDestroy(wanted);
    FcPatternDestroy(pattern);
    FcConfigDestroy(config);
    g_ptr_array_sort(paths, by_name);
    return paths;
}

GPtrArray *installed_fonts(const Script *script)
{
    g_autofree char *query = g_strdup_printf(":charset=%X %X", script->ka, script->halant);
    return fonts_matching(query);
}

GPtrArray *shared_fonts(const Script *script)
{
    GPtrArray *paths = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GDir) folder = g_dir_open(TEST_SHARED "/fonts", 0, NULL);
    for (const char *name; folder && (name = g_dir_read_name(folder));) {
        g_autofree char *path = g_build_filename(TEST_SHARED "/fonts", name, NULL);
        hb_font_t *font = font_open(path);
        hb_codepoint_t glyph = 0;
        if (hb_font_get_nominal_glyph(font, script->ka, &glyph))
            g_ptr_array_add(paths, g_steal_pointer(&path));
        hb_font_destroy(font);
    }
    g_ptr_array_sort(paths, by_name);
    return paths;
}

char *installed_font(const char *family)
{
    g_autofree char *query = g_strdup_printf("%s:style=Regular", family);
    g_autoptr(GPtrArray) paths = fonts_matching(query);
    /* Some call their only style Medium or Normal. */
    if (!paths->len) {
        g_ptr_array_unref(paths);
        paths = fonts_matching(family);
    }
    if (!paths->len)
        g_error("the font %s is not installed", family);
    return g_strdup(paths->pdata[0]);
}

/* Aa becomes a letter, and Kha a mark. */
static hb_unicode_general_category_t
odd_category(hb_unicode_funcs_t *functions, hb_codepoint_t character, G_GNUC_UNUSED void *data)
{
    if (character >= 0x900 && character % 0x80 == 0x3E)
        return HB_UNICODE_GENERAL_CATEGORY_OTHER_LETTER;
    if (character >= 0x900 && character % 0x80 == 0x16)
        return HB_UNICODE_GENERAL_CATEGORY_SPACING_MARK;
    return hb_unicode_general_category(hb_unicode_funcs_get_parent(functions), character);
}

/* O does not split. */
static hb_bool_t odd_decomposition(hb_unicode_funcs_t *functions, hb_codepoint_t whole,
                                   hb_codepoint_t *first, hb_codepoint_t *second,
                                   G_GNUC_UNUSED void *data)
{
    return whole % 0x80 != 0x4B &&
           hb_unicode_decompose(hb_unicode_funcs_get_parent(functions), whole, first, second);
}

hb_unicode_funcs_t *odd_unicode_funcs(void)
{
    static hb_unicode_funcs_t *functions;
    if (!functions) {
        functions = hb_unicode_funcs_create(hb_unicode_funcs_get_default());
        hb_unicode_funcs_set_general_category_func(functions, odd_category, NULL, NULL);
        hb_unicode_funcs_set_decompose_func(functions, odd_decomposition, NULL, NULL);
    }
    return functions;
}
