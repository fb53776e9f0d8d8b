#include "language-systems.h"

ai_system ai_system_for(hb_font_t *font, hb_script_t script, hb_language_t language)
{
    hb_tag_t scripts[HB_OT_MAX_TAGS_PER_SCRIPT];
    hb_tag_t languages[HB_OT_MAX_TAGS_PER_LANGUAGE];
    unsigned script_count = HB_OT_MAX_TAGS_PER_SCRIPT;
    unsigned language_count = HB_OT_MAX_TAGS_PER_LANGUAGE;
    hb_ot_tags_from_script_and_language(script, language, &script_count, scripts, &language_count,
                                        languages);
    ai_system system = {.face = hb_font_get_face(font)};
    hb_ot_layout_table_select_script(system.face, HB_OT_TAG_GSUB, script_count, scripts,
                                     &system.script_index, &system.tag);
    if (system.script_index == HB_OT_LAYOUT_NO_SCRIPT_INDEX)
        system.tag = HB_TAG_NONE;
    hb_ot_layout_script_select_language(system.face, HB_OT_TAG_GSUB, system.script_index,
                                        language_count, languages, &system.language_index);
    return system;
}

unsigned ai_languages_of(const ai_system *system, hb_tag_t tags[AI_MOST_TAGS])
{
    unsigned count = AI_MOST_TAGS;
    hb_ot_layout_script_get_language_tags(system->face, HB_OT_TAG_GSUB, system->script_index, 0,
                                          &count, tags);
    return count;
}

unsigned ai_features_of(const ai_system *system, hb_tag_t tags[AI_MOST_TAGS])
{
    unsigned count = AI_MOST_TAGS;
    hb_ot_layout_language_get_feature_tags(system->face, HB_OT_TAG_GSUB, system->script_index,
                                           system->language_index, 0, &count, tags);
    return count;
}

int ai_lookup_for(const ai_system *system, const char *feature, const hb_codepoint_t *glyphs,
                  unsigned count)
{
    unsigned index = 0;
    if (!hb_ot_layout_language_find_feature(system->face, HB_OT_TAG_GSUB, system->script_index,
                                            system->language_index, hb_tag_from_string(feature, -1),
                                            &index))
        return -1;
    for (unsigned at = 0, found = 1, lookup = 0; found; at++) {
        hb_ot_layout_feature_get_lookups(system->face, HB_OT_TAG_GSUB, index, at, &found, &lookup);
        if (found &&
            hb_ot_layout_lookup_would_substitute(system->face, lookup, glyphs, count, false))
            return (int)lookup;
    }
    return -1;
}

hb_tag_t ai_feature_with_lookup(const ai_system *system, unsigned lookup)
{
    hb_tag_t tags[AI_MOST_TAGS];
    unsigned indices[AI_MOST_TAGS];
    unsigned count = ai_features_of(system, tags);
    hb_ot_layout_language_get_feature_indexes(system->face, HB_OT_TAG_GSUB, system->script_index,
                                              system->language_index, 0, &count, indices);
    for (unsigned i = 0; i < count; i++) {
        for (unsigned at = 0, found = 1, each = 0; found; at++) {
            hb_ot_layout_feature_get_lookups(system->face, HB_OT_TAG_GSUB, indices[i], at, &found,
                                             &each);
            if (found && each == lookup && tags[i] != HB_TAG('a', 'a', 'l', 't'))
                return tags[i];
        }
    }
    return HB_TAG_NONE;
}

hb_codepoint_t ai_ligature_of(hb_face_t *face, unsigned lookup, const hb_codepoint_t pair[2])
{
    hb_set_t *both = hb_set_create();
    hb_set_t *alone = hb_set_create();
    hb_set_add(both, pair[0]);
    hb_set_add(both, pair[1]);
    hb_ot_layout_lookup_substitute_closure(face, lookup, both);
    for (unsigned i = 0; i < 2; i++) {
        hb_set_clear(alone);
        hb_set_add(alone, pair[i]);
        hb_ot_layout_lookup_substitute_closure(face, lookup, alone);
        hb_set_subtract(both, alone);
    }
    const hb_codepoint_t ligature = hb_set_is_empty(both) ? 0 : hb_set_get_min(both);
    hb_set_destroy(both);
    hb_set_destroy(alone);
    return ligature;
}
