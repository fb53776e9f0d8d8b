#include "variants.h"

#include "language-systems.h"
#include "names.h"

#include <stdio.h>
#include <string.h>

enum {
    MOST_AXES = 32
};

typedef struct {
    hb_ot_var_axis_info_t items[MOST_AXES];
    unsigned count;
} Axes;

const char *ai_name_in(ai_pool *pool, hb_face_t *face, unsigned id)
{
    char name[256] = "";
    unsigned size = sizeof name;
    hb_ot_name_get_utf8(face, id, HB_LANGUAGE_INVALID, &size, name);
    return ai_printable(pool, ai_copy(pool, name, size));
}

static void add_instance(ai_pool *pool, ai_instances *all, const Axes *axes, const float *values,
                         const char *name)
{
    ai_text text = {.pool = pool};
    bool is_default = true;
    for (unsigned i = 0; i < axes->count; i++) {
        const char *tag = ai_tag_name(pool, axes->items[i].tag);
        ai_append(&text, "%s%.*s=%g", i ? "," : "", (int)strcspn(tag, " "), tag, values[i]);
        is_default &= values[i] == axes->items[i].default_value;
    }
    for (ai_instance *known = all->items; known < all->items + all->count; known++) {
        if (strcmp(known->variations, ai_string(&text)) == 0) {
            known->name = known->name ? known->name : name;
            return;
        }
    }
    if (all->count < AI_MOST_INSTANCES)
        all->items[all->count++] = (ai_instance){name, ai_string(&text), is_default};
    else
        all->left_out++;
}

ai_instances ai_instances_of(ai_pool *pool, hb_face_t *face)
{
    ai_instances all = {0};
    Axes axes = {.count = MOST_AXES};
    hb_ot_var_get_axis_infos(face, 0, &axes.count, axes.items);
    float values[MOST_AXES];
    for (unsigned end = 0; end < 2 * axes.count; end++) {
        for (unsigned i = 0; i < axes.count; i++)
            values[i] = axes.items[i].default_value;
        values[end / 2] = end % 2 ? axes.items[end / 2].max_value : axes.items[end / 2].min_value;
        add_instance(pool, &all, &axes, values, NULL);
    }
    for (unsigned i = 0; axes.count && i < hb_ot_var_get_named_instance_count(face); i++) {
        unsigned count = axes.count;
        hb_ot_var_named_instance_get_design_coords(face, i, &count, values);
        const char *name =
            ai_name_in(pool, face, hb_ot_var_named_instance_get_subfamily_name_id(face, i));
        add_instance(pool, &all, &axes, values, *name ? name : NULL);
    }
    return all;
}

hb_font_t *ai_font_at(hb_font_t *font, const char *variations)
{
    if (!variations)
        return hb_font_reference(font);
    hb_variation_t values[MOST_AXES];
    unsigned count = 0;
    while (*variations && count < MOST_AXES) {
        const size_t length = strcspn(variations, ",");
        count += hb_variation_from_string(variations, (int)length, &values[count]) != 0;
        variations += length + (variations[length] != 0);
    }
    int x_scale = 0;
    int y_scale = 0;
    hb_font_get_scale(font, &x_scale, &y_scale);
    hb_font_t *instance = hb_font_create(hb_font_get_face(font));
    hb_font_set_scale(instance, x_scale, y_scale);
    hb_font_set_variations(instance, values, count);
    return instance;
}

const char *ai_describe_instance(ai_pool *pool, const ai_instance *instance)
{
    return instance->name ? ai_format(pool, "%s (%s)", instance->name, instance->variations)
                          : instance->variations;
}

unsigned ai_language_systems_of(hb_font_t *font, hb_script_t script,
                                hb_tag_t tags[AI_MOST_LANGUAGES])
{
    static const hb_tag_t tables[] = {HB_OT_TAG_GSUB, HB_OT_TAG_GPOS};
    const ai_system system = ai_system_for(font, script, HB_LANGUAGE_INVALID);
    hb_set_t *all = hb_set_create();
    for (size_t table = 0; system.tag && table < AI_COUNT(tables); table++) {
        hb_tag_t own[AI_MOST_TAGS];
        unsigned count = AI_MOST_TAGS;
        unsigned index = 0;
        if (!hb_ot_layout_table_find_script(system.face, tables[table], system.tag, &index))
            continue;
        hb_ot_layout_script_get_language_tags(system.face, tables[table], index, 0, &count, own);
        /* No language leads to a tag with small letters, such as dflt or FontForge's zz01. */
        for (unsigned i = 0; i < count; i++)
            if (own[i] >> 24 < 'a')
                hb_set_add(all, own[i]);
    }
    unsigned count = 0;
    for (hb_tag_t tag = HB_SET_VALUE_INVALID; hb_set_next(all, &tag); count++)
        if (count < AI_MOST_LANGUAGES)
            tags[count] = tag;
    hb_set_destroy(all);
    return count;
}

hb_language_t ai_language_of(hb_tag_t tag)
{
    hb_language_t language = hb_ot_tag_to_language(tag);
    hb_tag_t first = HB_TAG_NONE;
    unsigned count = 1;
    hb_ot_tags_from_script_and_language(HB_SCRIPT_INVALID, language, NULL, NULL, &count, &first);
    if (count && first == tag)
        return language;
    char name[24];
    (void)snprintf(name, sizeof name, "x-hbot-%08x", tag);
    return hb_language_from_string(name, -1);
}

const char *ai_describe_language(ai_pool *pool, hb_tag_t tag)
{
    const char *name = ai_tag_name(pool, tag);
    return ai_format(pool, "the language system %.*s (%s)", (int)strcspn(name, " "), name,
                     hb_language_to_string(ai_language_of(tag)));
}
