/* The settings that change a font. */
#include "jobs.h"

#include <hb-ot.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    hb_variation_t *items;
    unsigned count;
} Variations;

static Variations read_variations(const ai_request *request)
{
    ai_pool *pool = request->pool;
    ai_list items = {0};
    ai_list_split(pool, &items, request->variations, ", ");
    Variations all = {ai_allocate(pool, items.count + 1, sizeof *all.items), 0};
    for (; all.items && all.count < items.count; all.count++)
        if (!hb_variation_from_string(items.items[all.count], -1, &all.items[all.count]))
            ai_require(pool, false,
                       ai_format(pool, "'%s' is no variation; write one as wght=700",
                                 items.items[all.count]));
    return all;
}

static bool has_axis(const ai_font *font, hb_tag_t tag)
{
    hb_ot_var_axis_info_t axis;
    return hb_ot_var_find_axis_info(hb_font_get_face(font->hb), tag, &axis);
}

bool ai_names_an_instance(const ai_request *request, const ai_font *font)
{
    const Variations all = read_variations(request);
    for (unsigned i = 0; i < all.count; i++)
        if (has_axis(font, all.items[i].tag))
            return true;
    return false;
}

static void set_variations(const ai_request *request, const ai_caller *caller, const ai_font *font)
{
    const Variations all = read_variations(request);
    for (unsigned i = 0; i < all.count && !request->pool->failure; i++)
        if (!has_axis(font, all.items[i].tag))
            caller->warn(caller->data, ai_format(request->pool, "%s has no axis '%c%c%c%c'",
                                                 font->name, HB_UNTAG(all.items[i].tag)));
    if (all.count)
        hb_font_set_variations(font->hb, all.items, all.count);
}

static bool read_pair(const char *text, double *x, double *y)
{
    char *end = NULL;
    *x = strtod(text, &end);
    *y = *end ? strtod(end + 1, &end) : *x;
    return !*end && end != text && fabs(*x) < 1e9 && fabs(*y) < 1e9;
}

static void set_sizes(const ai_request *request, hb_font_t *font)
{
    ai_pool *pool = request->pool;
    double x = 0;
    double y = 0;
    if (request->font_size && strcmp(request->font_size, "upem") != 0 &&
        ai_require(pool, read_pair(request->font_size, &x, &y),
                   ai_format(pool, "'%s' is no font size; give one number, two, or upem",
                             request->font_size)))
        hb_font_set_scale(font, (int)x, (int)y);
    if (request->ppem &&
        ai_require(pool, read_pair(request->ppem, &x, &y) && x >= 0 && y >= 0,
                   ai_format(pool, "'%s' is no number of pixels to the em; give one number, or two",
                             request->ppem)))
        hb_font_set_ppem(font, (unsigned)x, (unsigned)y);
    hb_font_set_ptem(font, (float)request->ptem);
    hb_font_set_synthetic_slant(font, (float)request->slant);
}

static bool has_feature(hb_face_t *face, hb_tag_t table, hb_tag_t wanted)
{
    hb_tag_t tag = HB_TAG_NONE;
    for (unsigned i = 0, count = 1; count && tag != wanted; i++)
        hb_ot_layout_table_get_feature_tags(face, table, i, &count, &tag);
    return tag == wanted;
}

static void warn_of_features(const ai_request *request, const ai_caller *caller,
                             const ai_font *font)
{
    const ai_settings *settings = &request->shaping;
    hb_face_t *face = hb_font_get_face(font->hb);
    for (unsigned i = 0; i < settings->feature_count; i++) {
        /* kern has a table of its own too, and AAT has its own features. */
        const hb_tag_t tag = settings->features[i].tag;
        hb_blob_t *other = hb_face_reference_table(
            face, tag == HB_TAG('k', 'e', 'r', 'n') ? tag : HB_TAG('m', 'o', 'r', 'x'));
        if (!hb_blob_get_length(other) && !has_feature(face, HB_OT_TAG_GSUB, tag) &&
            !has_feature(face, HB_OT_TAG_GPOS, tag))
            caller->warn(caller->data, ai_format(request->pool, "%s has no feature '%c%c%c%c'",
                                                 font->name, HB_UNTAG(tag)));
        hb_blob_destroy(other);
    }
}

void ai_prepare_font(const ai_request *request, const ai_caller *caller, const ai_font *font)
{
    set_sizes(request, font->hb);
    set_variations(request, caller, font);
    if (!request->pool->failure)
        warn_of_features(request, caller, font);
}
