#include "font-settings.h"

#include <hb-ft.h>
#include <hb-ot.h>

static void set_variations(const ai_font *font, const char *list)
{
    g_auto(GStrv) items = g_strsplit_set(list, ", ", -1);
    g_autoptr(GArray) variations = g_array_new(FALSE, FALSE, sizeof(hb_variation_t));
    for (char **item = items; *item; item++) {
        hb_variation_t variation;
        hb_ot_var_axis_info_t axis;
        if (!**item)
            continue;
        if (!hb_variation_from_string(*item, -1, &variation))
            fail("'%s' is no variation; write one as wght=700", *item);
        if (!hb_ot_var_find_axis_info(hb_font_get_face(font->hb), variation.tag, &axis))
            warn("%s has no axis '%c%c%c%c'", font->name, HB_UNTAG(variation.tag));
        g_array_append_val(variations, variation);
    }
    hb_font_set_variations(font->hb, (const hb_variation_t *)variations->data, variations->len);
}

static gboolean read_pair(const char *text, double *x, double *y)
{
    char *end = NULL;
    *x = g_ascii_strtod(text, &end);
    *y = *end ? g_ascii_strtod(end + 1, &end) : *x;
    return !*end && end != text && ABS(*x) < 1e9 && ABS(*y) < 1e9;
}

static void set_sizes(hb_font_t *font, const FontSettings *settings)
{
    double x = 0;
    double y = 0;
    if (settings->size && !g_str_equal(settings->size, "upem")) {
        if (!read_pair(settings->size, &x, &y))
            fail("'%s' is no font size; give one number, two, or upem", settings->size);
        hb_font_set_scale(font, (int)x, (int)y);
    }
    if (settings->ppem) {
        if (!read_pair(settings->ppem, &x, &y) || x < 0 || y < 0)
            fail("'%s' is no number of pixels to the em; give one number, or two", settings->ppem);
        hb_font_set_ppem(font, (unsigned)x, (unsigned)y);
    }
    hb_font_set_ptem(font, (float)settings->ptem);
    hb_font_set_synthetic_slant(font, (float)settings->slant);
}

static gboolean has_feature(hb_face_t *face, hb_tag_t table, hb_tag_t wanted)
{
    hb_tag_t tag = HB_TAG_NONE;
    for (unsigned i = 0, count = 1; count && tag != wanted; i++)
        hb_ot_layout_table_get_feature_tags(face, table, i, &count, &tag);
    return tag == wanted;
}

static void warn_of_features(const ai_font *font, const FontSettings *settings)
{
    hb_face_t *face = hb_font_get_face(font->hb);
    for (unsigned i = 0; i < settings->feature_count; i++) {
        /* kern has a table of its own too, and AAT has its own features. */
        const hb_tag_t tag = settings->features[i].tag;
        hb_blob_t *other = hb_face_reference_table(
            face, tag == HB_TAG('k', 'e', 'r', 'n') ? tag : HB_TAG('m', 'o', 'r', 'x'));
        if (!hb_blob_get_length(other) && !has_feature(face, HB_OT_TAG_GSUB, tag) &&
            !has_feature(face, HB_OT_TAG_GPOS, tag))
            warn("%s has no feature '%c%c%c%c'", font->name, HB_UNTAG(tag));
        hb_blob_destroy(other);
    }
}

void apply_font_settings(const ai_font *font, const FontSettings *settings)
{
    set_sizes(font->hb, settings);
    if (settings->variations)
        set_variations(font, settings->variations);
    if (settings->functions && g_ascii_strcasecmp(settings->functions, "ft") == 0)
        hb_ft_font_set_funcs(font->hb);
    else if (settings->functions && g_ascii_strcasecmp(settings->functions, "ot") != 0)
        fail("unknown font functions '%s'; there are ot and ft", settings->functions);
    warn_of_features(font, settings);
}
