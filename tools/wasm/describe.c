/* What a font offers to choose from. */
#include "call.h"

#include "common/language-gaps.h"
#include "fonts/coverage.h"
#include "fonts/names.h"
#include "fonts/variants.h"
#include "judge/scripts.h"

#include <hb-ot.h>

enum {
    MOST = 256
};

static const hb_tag_t tables[] = {HB_OT_TAG_GSUB, HB_OT_TAG_GPOS};

static void collect_tags(hb_face_t *face, hb_tag_t table, hb_tag_t tag, hb_set_t *languages,
                         hb_set_t *features)
{
    unsigned script = 0;
    hb_tag_t tags[MOST];
    unsigned count = MOST;
    if (!hb_ot_layout_table_find_script(face, table, tag, &script))
        return;
    hb_ot_layout_script_get_language_tags(face, table, script, 0, &count, tags);
    for (unsigned i = 0; i <= count; i++) {
        hb_tag_t own[MOST];
        unsigned own_count = MOST;
        hb_ot_layout_language_get_feature_tags(face, table, script,
                                               i < count ? i : HB_OT_LAYOUT_DEFAULT_LANGUAGE_INDEX,
                                               0, &own_count, own);
        for (unsigned j = 0; j < own_count; j++)
            hb_set_add(features, own[j]);
        if (i < count && tags[i] != HB_OT_TAG_DEFAULT_LANGUAGE)
            hb_set_add(languages, tags[i]);
    }
}

static void add_features(ai_json *list, uint32_t needed)
{
    for (unsigned row = 0; row < AK_NEEDED_COUNT; row++)
        if (needed >> row & 1)
            ai_add_string(list, NULL, ak_needed_features[row].tag);
}

/* For each script tag under which the language lacks something. */
static void add_gaps(ai_json *result, hb_face_t *face, hb_tag_t language)
{
    const uint32_t in_gpos = ak_needed_group(AK_GROUP_ANCHORS) | ak_needed_group(AK_GROUP_SPACING);
    for (unsigned i = 0; i < 2 * AI_SCRIPT_COUNT; i++) {
        const ai_script_tags both = ai_tags_of(&ai_scripts[i / 2]);
        const hb_tag_t tag = i % 2 ? both.old : both.indic2;
        if (!hb_ot_layout_table_find_script(face, HB_OT_TAG_GSUB, tag, NULL) &&
            !hb_ot_layout_table_find_script(face, HB_OT_TAG_GPOS, tag, NULL))
            continue;
        const ak_language_system system = ak_language_system_of(face, tag, language);
        const ak_language_gaps gaps = ak_find_language_gaps(&system);
        if (!gaps.absent && !gaps.partial)
            continue;
        ai_json *item = ai_add_object(result, ai_tag_name(result->pool, tag));
        add_features(ai_add_array(item, "GSUB"), gaps.absent & ~in_gpos);
        add_features(ai_add_array(item, "GPOS"), gaps.absent & in_gpos);
        add_features(ai_add_array(item, "partly"), gaps.partial);
    }
}

static void add_layout(ai_json *result, hb_font_t *font)
{
    ai_pool *pool = result->pool;
    hb_set_t *languages = hb_set_create();
    hb_set_t *features = hb_set_create();
    ai_json *present = ai_add_object(result, "tags");
    ai_json *lists[] = {ai_add_array(present, "indic2"), ai_add_array(present, "old")};
    for (unsigned i = 0; i < 2 * AI_SCRIPT_COUNT; i++) {
        const ai_script_tags both = ai_tags_of(&ai_scripts[i / 2]);
        const hb_tag_t tag = i % 2 ? both.old : both.indic2;
        if (tag && ai_has_script_tag(font, tag))
            ai_add_string(lists[i % 2], NULL, ai_tag_name(pool, tag));
        for (unsigned table = 0; tag && table < 2; table++)
            collect_tags(hb_font_get_face(font), tables[table], tag, languages, features);
    }
    ai_json *list = ai_add_array(result, "languages");
    for (hb_tag_t tag = HB_SET_VALUE_INVALID; hb_set_next(languages, &tag);) {
        ai_json *language = ai_add_object(list, NULL);
        ai_add_string(language, "tag", ai_tag_name(pool, tag));
        ai_add_string(language, "language", hb_language_to_string(hb_ot_tag_to_language(tag)));
        add_gaps(ai_add_object(language, "lacks"), hb_font_get_face(font), tag);
    }
    list = ai_add_array(result, "features");
    for (hb_tag_t tag = HB_SET_VALUE_INVALID; hb_set_next(features, &tag);)
        ai_add_string(list, NULL, ai_tag_name(pool, tag));
    hb_set_destroy(languages);
    hb_set_destroy(features);
}

static void add_axes(ai_json *result, hb_face_t *face)
{
    hb_ot_var_axis_info_t axes[MOST];
    unsigned count = MOST;
    hb_ot_var_get_axis_infos(face, 0, &count, axes);
    ai_json *list = ai_add_array(result, "axes");
    for (unsigned i = 0; i < count; i++) {
        ai_json *axis = ai_add_object(list, NULL);
        ai_add_string(axis, "tag", ai_tag_name(result->pool, axes[i].tag));
        ai_add_string(axis, "name", ai_name_in(result->pool, face, axes[i].name_id));
        ai_add_number(axis, "min", axes[i].min_value);
        ai_add_number(axis, "default", axes[i].default_value);
        ai_add_number(axis, "max", axes[i].max_value);
    }
}

static void add_instances(ai_json *result, hb_face_t *face)
{
    const ai_instances all = ai_instances_of(result->pool, face);
    ai_json *list = ai_add_array(result, "instances");
    for (const ai_instance *instance = all.items; instance < all.items + all.count; instance++) {
        ai_json *item = instance->name ? ai_add_object(list, NULL) : NULL;
        ai_add_string(item, "name", instance->name);
        ai_add_string(item, "variations", instance->variations);
    }
}

/* The names that the font gives its stylistic sets and character variants. */
static void add_feature_names(ai_json *result, hb_face_t *face)
{
    ai_json *names = ai_add_object(result, "featureNames");
    hb_tag_t tag = HB_TAG_NONE;
    for (unsigned i = 0, count = 1; i < MOST * MOST; i++) {
        hb_ot_name_id_t label = HB_OT_NAME_ID_INVALID;
        hb_ot_layout_table_get_feature_tags(face, HB_OT_TAG_GSUB, i, &count, &tag);
        if (!count)
            return;
        if (hb_ot_layout_feature_get_name_ids(face, HB_OT_TAG_GSUB, i, &label, NULL, NULL, NULL,
                                              NULL) &&
            !ai_get(names, ai_tag_name(result->pool, tag)))
            ai_add_string(names, ai_tag_name(result->pool, tag),
                          ai_name_in(result->pool, face, label));
    }
}

static void add_scripts(ai_json *result, hb_font_t *font)
{
    ai_json *list = ai_add_array(result, "scripts");
    for (const ai_script *script = ai_scripts; script < ai_scripts + AI_SCRIPT_COUNT; script++)
        if (ai_glyph_of(font, ai_next_of_class(script, "ra", 0)))
            ai_add_string(list, NULL, ai_tag_name(result->pool, script->code));
}

ai_json *describe(ai_pool *pool, hb_font_t *font)
{
    ai_json *result = ai_json_new(pool, AI_OBJECT);
    if (!result)
        return NULL;
    if (!font) {
        ai_add_string(result, "harfbuzz", hb_version_string());
    } else {
        ai_add_string(result, "fullName",
                      ai_name_in(pool, hb_font_get_face(font), HB_OT_NAME_ID_FULL_NAME));
        ai_add_string(result, "version",
                      ai_name_in(pool, hb_font_get_face(font), HB_OT_NAME_ID_VERSION_STRING));
        add_scripts(result, font);
        add_layout(result, font);
        add_feature_names(result, hb_font_get_face(font));
        add_instances(result, hb_font_get_face(font));
        add_axes(result, hb_font_get_face(font));
    }
    return result;
}

ai_json *describe_common_text(ai_pool *pool, hb_font_t *font)
{
    ai_json *all = ai_json_new(pool, AI_OBJECT);
    for (const ai_script *script = ai_scripts; script < ai_scripts + AI_SCRIPT_COUNT; script++) {
        uint32_t consonants[AI_MOST_CONSONANTS];
        const unsigned count = ai_consonants_of(script, font, consonants);
        const ai_script_tags tags = ai_tags_of(script);
        ai_json *item = count ? ai_add_object(all, ai_tag_name(pool, script->code)) : NULL;
        ai_add_string(item, "name", script->name);
        ai_add_string(item, "syllables", script->syllables);
        ai_add_string(item, "pairs", script->pairs);
        ai_add_string(item, "consonants", ai_encode(pool, consonants, count));
        ai_add_string(
            item, "halant",
            ai_encode(pool, (const uint32_t[]){ai_next_of_class(script, "halant", 0)}, 1));
        ai_add_string(item, "indic2", ai_tag_name(pool, tags.indic2));
        ai_add_string(item, "old", tags.old ? ai_tag_name(pool, tags.old) : NULL);
    }
    return all;
}
