/* hb-shape's options for a font. */
#include "fonts.h"
#include "option-parser.h"

#include <hb-ot.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static void set_variations(ai_pool *pool, const ai_font *font, const char *list)
{
    List items = {0};
    list_split(pool, &items, list, ", ");
    hb_variation_t *variations = must_allocate(pool, items.count + 1, sizeof *variations);
    for (unsigned i = 0; i < items.count; i++) {
        hb_ot_var_axis_info_t axis;
        if (!hb_variation_from_string(items.items[i], -1, &variations[i]))
            fail("'%s' is no variation; write one as wght=700", items.items[i]);
        if (!hb_ot_var_find_axis_info(hb_font_get_face(font->hb), variations[i].tag, &axis))
            warn("%s has no axis '%c%c%c%c'", font->name, HB_UNTAG(variations[i].tag));
    }
    hb_font_set_variations(font->hb, variations, items.count);
}

static bool read_pair(const char *text, double *x, double *y)
{
    char *end = NULL;
    *x = strtod(text, &end);
    *y = *end ? strtod(end + 1, &end) : *x;
    return !*end && end != text && fabs(*x) < 1e9 && fabs(*y) < 1e9;
}

static void set_sizes(hb_font_t *font, const FontSettings *settings)
{
    double x = 0;
    double y = 0;
    if (settings->size && strcmp(settings->size, "upem") != 0) {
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

static bool has_feature(hb_face_t *face, hb_tag_t table, hb_tag_t wanted)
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

void apply_font_settings(ai_pool *pool, const ai_font *font, const FontSettings *settings)
{
    set_sizes(font->hb, settings);
    if (settings->variations)
        set_variations(pool, font, settings->variations);
    if (settings->functions && ai_equal_in_any_case(settings->functions, "ft"))
        platform_use_freetype(font->hb);
    else if (settings->functions && !ai_equal_in_any_case(settings->functions, "ot"))
        fail("unknown font functions '%s'; there are ot and ft", settings->functions);
    warn_of_features(font, settings);
}
