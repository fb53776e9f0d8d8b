#include "language-gaps.h"

#include <stddef.h>

const ak_needed_feature ak_needed_features[AK_NEEDED_COUNT] = {
    {"ccmp", AK_GROUP_CCMP},    {"nukt", AK_GROUP_FORMS},   {"akhn", AK_GROUP_FORMS},
    {"rphf", AK_GROUP_FORMS},   {"rkrf", AK_GROUP_FORMS},   {"pref", AK_GROUP_FORMS},
    {"blwf", AK_GROUP_FORMS},   {"abvf", AK_GROUP_FORMS},   {"half", AK_GROUP_FORMS},
    {"pstf", AK_GROUP_FORMS},   {"vatu", AK_GROUP_FORMS},   {"cjct", AK_GROUP_FORMS},
    {"init", AK_GROUP_FORMS},   {"pres", AK_GROUP_FORMS},   {"abvs", AK_GROUP_FORMS},
    {"blws", AK_GROUP_FORMS},   {"psts", AK_GROUP_FORMS},   {"haln", AK_GROUP_FORMS},
    {"rlig", AK_GROUP_CONTEXT}, {"rclt", AK_GROUP_CONTEXT}, {"calt", AK_GROUP_CONTEXT},
    {"clig", AK_GROUP_CONTEXT}, {"abvm", AK_GROUP_ANCHORS}, {"blwm", AK_GROUP_ANCHORS},
    {"mark", AK_GROUP_ANCHORS}, {"mkmk", AK_GROUP_ANCHORS}, {"dist", AK_GROUP_SPACING},
    {"kern", AK_GROUP_SPACING},
};

static const hb_tag_t layout_tables[] = {HB_OT_TAG_GSUB, HB_OT_TAG_GPOS};

/* AK_NEEDED_COUNT if it has none. */
static unsigned row_of(hb_tag_t tag)
{
    unsigned row = 0;
    for (; row < AK_NEEDED_COUNT; row++) {
        const char *own = ak_needed_features[row].tag;
        if (tag == HB_TAG(own[0], own[1], own[2], own[3]))
            break;
    }
    return row;
}

uint32_t ak_needed_bit(hb_tag_t tag)
{
    const unsigned row = row_of(tag);
    return row < AK_NEEDED_COUNT ? 1U << row : 0;
}

uint32_t ak_needed_group(ak_feature_group group)
{
    uint32_t set = 0;
    for (unsigned row = 0; row < AK_NEEDED_COUNT; row++)
        set |= (uint32_t)(ak_needed_features[row].group == group) << row;
    return set;
}

ak_language_system ak_language_system_of(hb_face_t *face, hb_tag_t script, hb_tag_t language)
{
    ak_language_system system = {face, {0}, {0}};
    for (unsigned table = 0; table < 2; table++) {
        hb_ot_layout_table_find_script(face, layout_tables[table], script, &system.scripts[table]);
        hb_ot_layout_script_select_language(face, layout_tables[table], system.scripts[table], 1,
                                            &language, &system.languages[table]);
    }
    return system;
}

static bool has_lookups(hb_face_t *face, hb_tag_t table, unsigned feature)
{
    enum {
        MOST_VARIATIONS = 64
    };
    bool any = hb_ot_layout_feature_get_lookups(face, table, feature, 0, NULL, NULL);
    for (unsigned i = 0; i < MOST_VARIATIONS && !any; i++)
        any = hb_ot_layout_feature_with_variations_get_lookups(face, table, feature, i, 0, NULL,
                                                               NULL);
    return any;
}

enum {
    PAGE_OF_INDICES = 32
};

/* The needed features that have lookups. Of two with one tag, shapers take the first. */
static uint32_t features_of(const ak_language_system *system, unsigned table, unsigned language)
{
    const hb_tag_t table_tag = layout_tables[table];
    uint32_t seen = 0;
    uint32_t found = 0;
    for (unsigned start = 0, count = PAGE_OF_INDICES; count == PAGE_OF_INDICES; start += count) {
        unsigned indices[PAGE_OF_INDICES];
        hb_tag_t tags[PAGE_OF_INDICES];
        hb_ot_layout_language_get_feature_indexes(system->face, table_tag, system->scripts[table],
                                                  language, start, &count, indices);
        hb_ot_layout_language_get_feature_tags(system->face, table_tag, system->scripts[table],
                                               language, start, &count, tags);
        for (unsigned i = 0; i < count; i++) {
            const uint32_t bit = ak_needed_bit(tags[i]) & ~seen;
            seen |= bit;
            found |= bit && has_lookups(system->face, table_tag, indices[i]) ? bit : 0;
        }
    }
    return found;
}

/* Adds the feature's lookups to the set. Returns whether one was new to it. */
static bool add_lookups_to(uint8_t *set, hb_face_t *face, unsigned feature)
{
    bool any_new = false;
    for (unsigned start = 0, count = PAGE_OF_INDICES; count == PAGE_OF_INDICES; start += count) {
        unsigned lookups[PAGE_OF_INDICES];
        hb_ot_layout_feature_get_lookups(face, HB_OT_TAG_GSUB, feature, start, &count, lookups);
        for (const unsigned *lookup = lookups; lookup < lookups + count; lookup++) {
            any_new |= !(set[*lookup / 8] >> *lookup % 8 & 1);
            set[*lookup / 8] |= (uint8_t)(1U << *lookup % 8);
        }
    }
    return any_new;
}

/* Whether a GSUB feature has a lookup in the first language system that it has not in the second.
 */
static bool has_further_lookup(const ak_language_system *system, const char *tag, unsigned first,
                               unsigned second)
{
    unsigned features[2];
    for (unsigned i = 0; i < 2; i++)
        hb_ot_layout_language_find_feature(system->face, HB_OT_TAG_GSUB, system->scripts[0],
                                           i ? second : first, hb_tag_from_string(tag, 4),
                                           &features[i]);
    if (features[0] == features[1])
        return false;
    uint8_t set[(UINT16_MAX + 1) / 8] = {0};
    add_lookups_to(set, system->face, features[1]);
    return add_lookups_to(set, system->face, features[0]);
}

/* Spacing adds up, so a language with any of its own lacks none. And kern in GPOS would turn the
 * font's kern table off. */
static uint32_t unwanted_spacing(hb_face_t *face, const ak_language_gaps *gaps)
{
    const hb_tag_t kern = HB_TAG('k', 'e', 'r', 'n');
    if (gaps->own & ak_needed_group(AK_GROUP_SPACING))
        return ak_needed_group(AK_GROUP_SPACING);
    if (!(gaps->absent & ak_needed_bit(kern)))
        return 0;
    hb_blob_t *table = hb_face_reference_table(face, kern);
    const bool has_table = hb_blob_get_length(table) > 0;
    hb_blob_destroy(table);
    return has_table ? ak_needed_bit(kern) : 0;
}

ak_language_gaps ak_find_language_gaps(const ak_language_system *system)
{
    const unsigned usual = HB_OT_LAYOUT_DEFAULT_LANGUAGE_INDEX;
    const unsigned language = system->languages[0];
    const uint32_t in_gpos = ak_needed_group(AK_GROUP_ANCHORS) | ak_needed_group(AK_GROUP_SPACING);
    const uint32_t offered =
        (features_of(system, 0, usual) & ~in_gpos) | (features_of(system, 1, usual) & in_gpos);
    ak_language_gaps gaps = {0};
    gaps.own = features_of(system, 0, language) | features_of(system, 1, system->languages[1]);
    gaps.absent = offered & ~gaps.own;
    gaps.absent &= ~unwanted_spacing(system->face, &gaps);
    for (unsigned row = 0; row < AK_NEEDED_COUNT; row++)
        if (((offered & gaps.own & ~in_gpos) >> row & 1) &&
            has_further_lookup(system, ak_needed_features[row].tag, usual, language))
            gaps.partial |= 1U << row;
    gaps.has_local_letters = has_further_lookup(system, "locl", language, usual);
    return gaps;
}
