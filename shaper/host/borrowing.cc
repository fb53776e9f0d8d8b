#include "borrowing.hh"

#include "marks.hh"
#include "trials/tag-trials.hh"

extern "C" {
#include "corrections/ways.h"
}

namespace akshara
{
namespace
{

// The map builder's field has these, and a bit for each ak_feature that is taken from the default
// language system although the language has its own.
constexpr uint32_t borrows_what_it_lacks = 1U << AK_FEATURE_COUNT;
constexpr uint32_t has_local_letters = 2U << AK_FEATURE_COUNT;

constexpr hb_tag_t anchor_features[] = {HB_TAG('a', 'b', 'v', 'm'), HB_TAG('b', 'l', 'w', 'm'),
                                        HB_TAG('m', 'a', 'r', 'k'), HB_TAG('m', 'k', 'm', 'k')};
constexpr hb_tag_t dist_feature = HB_TAG('d', 'i', 's', 't');
constexpr hb_tag_t kern_feature = HB_TAG('k', 'e', 'r', 'n');
// A language may well leave these out on purpose, so a syllable gets them only to mend a symptom.
constexpr hb_tag_t contextual_features[] = {HB_TAG('r', 'l', 'i', 'g'), HB_TAG('r', 'c', 'l', 't'),
                                            HB_TAG('c', 'a', 'l', 't'), HB_TAG('c', 'l', 'i', 'g')};
// In the order of co_way's bits.
constexpr hb_tag_t way_marks[] = {borrowed_features_mark, borrowed_ccmp_mark,
                                  borrowed_context_mark};

// A feature may have lookups only in a part of a variable font's design space.
bool has_lookups(hb_face_t *face, Table table, unsigned feature)
{
    constexpr unsigned most_variations = 64;
    bool any =
        hb_ot_layout_feature_get_lookups(face, table_tags[table], feature, 0, nullptr, nullptr);
    for (unsigned i = 0; i < most_variations && !any; i++)
        any = hb_ot_layout_feature_with_variations_get_lookups(face, table_tags[table], feature, i,
                                                               0, nullptr, nullptr);
    return any;
}

// HB_OT_LAYOUT_NO_FEATURE_INDEX if the language system lacks the feature, or has it empty.
unsigned find_feature(const hb_ot_map_builder_t &map, Table table, unsigned language, hb_tag_t tag)
{
    unsigned index = 0;
    return hb_ot_layout_language_find_feature(map.face, table_tags[table], map.script_index[table],
                                              language, tag, &index) &&
                   has_lookups(map.face, table, index)
               ? index
               : HB_OT_LAYOUT_NO_FEATURE_INDEX;
}

unsigned default_feature(const hb_ot_map_builder_t &map, Table table, hb_tag_t tag)
{
    return find_feature(map, table, HB_OT_LAYOUT_DEFAULT_LANGUAGE_INDEX, tag);
}

bool language_has(const hb_ot_map_builder_t &map, Table table, hb_tag_t tag)
{
    return find_feature(map, table, map.language_index[table], tag) !=
           HB_OT_LAYOUT_NO_FEATURE_INDEX;
}

bool language_lacks(const hb_ot_map_builder_t &map, Table table, hb_tag_t tag)
{
    return !language_has(map, table, tag) &&
           default_feature(map, table, tag) != HB_OT_LAYOUT_NO_FEATURE_INDEX;
}

// Whether the first GSUB feature has a lookup that the second has not.
bool has_further_lookup(hb_face_t *face, unsigned first, unsigned second)
{
    unsigned lookups[2][16];
    unsigned counts[2] = {ARRAY_LENGTH(lookups[0]), ARRAY_LENGTH(lookups[1])};
    hb_ot_layout_feature_get_lookups(face, HB_OT_TAG_GSUB, first, 0, &counts[0], lookups[0]);
    hb_ot_layout_feature_get_lookups(face, HB_OT_TAG_GSUB, second, 0, &counts[1], lookups[1]);
    for (unsigned lookup : hb_array(lookups[0], counts[0]))
        if (!hb_array(lookups[1], counts[1]).lfind(lookup))
            return true;
    return false;
}

bool language_lacks_a_lookup(const hb_ot_map_builder_t &map, ak_feature feature)
{
    const hb_tag_t tag = ak_features[feature].tag;
    return has_further_lookup(map.face, default_feature(map, gsub, tag),
                              find_feature(map, gsub, map.language_index[gsub], tag));
}

bool language_adds_a_lookup(const hb_ot_map_builder_t &map, ak_feature feature)
{
    const hb_tag_t tag = ak_features[feature].tag;
    return has_further_lookup(map.face, find_feature(map, gsub, map.language_index[gsub], tag),
                              default_feature(map, gsub, tag));
}

// A language that has a feature with lookups of its own means them, as Nepali does where it shows
// a halant for Hindi's 0926 094D 0927. But every language needs the reph.
bool language_is_in_doubt(const hb_ot_map_builder_t &map)
{
    for (unsigned feature = AK_FIRST_BASIC_FEATURE; feature < AK_FEATURE_COUNT; feature++)
        if (language_lacks(map, gsub, ak_features[feature].tag))
            return true;
    return language_lacks_a_lookup(map, AK_RPHF);
}

// Most such language systems have lost nearly everything, and that needs no trial.
bool language_is_plainly_broken(const hb_ot_map_builder_t &map)
{
    return language_lacks(map, gsub, ak_features[AK_RPHF].tag) &&
           language_lacks(map, gsub, ak_features[AK_AKHN].tag) &&
           !ak_script_for_tag(map.props.script)->reformed_language;
}

// Spacing adds up, so a language with any of its own takes no more. And kern in GPOS would turn the
// font's kern table off.
bool borrows_spacing(const hb_ot_map_builder_t &map, hb_tag_t tag)
{
#ifndef HB_NO_OT_KERN
    if (tag == kern_feature && hb_ot_layout_has_kerning(map.face))
        return false;
#endif
    return (tag == dist_feature || tag == kern_feature) && !language_has(map, gpos, dist_feature) &&
           !language_has(map, gpos, kern_feature);
}

// Where a borrowed feature is, and the mark whose bit confines it.
struct Loan {
    Table table;
    hb_tag_t mark; // HB_TAG_NONE if the feature is not borrowed.
};

// Never borrow locl: it holds the default language's letter shapes.
Loan loan_of(const hb_ot_map_builder_t &map, hb_tag_t tag)
{
    Loan loan = {gsub, HB_TAG_NONE};
    if (!(map.akshara_borrowing & borrows_what_it_lacks))
        return loan;
    for (unsigned feature = AK_FIRST_BASIC_FEATURE; feature < AK_FEATURE_COUNT; feature++) {
        if (tag != ak_features[feature].tag)
            continue;
        loan.mark = borrowed_features_mark;
        if (map.akshara_borrowing >> feature & 1)
            return loan;
    }
    if (tag == ak_features[AK_CCMP].tag)
        loan.mark = borrowed_ccmp_mark;
    if (hb_array(contextual_features).lfind(tag))
        loan.mark = borrowed_context_mark;
    if (hb_array(anchor_features).lfind(tag) || borrows_spacing(map, tag))
        loan = {gpos, borrowed_features_mark};
    // One mask serves a feature in both tables.
    if (loan.mark && (!language_lacks(map, loan.table, tag) ||
                      language_has(map, loan.table == gsub ? gpos : gsub, tag)))
        loan.mark = HB_TAG_NONE;
    return loan;
}

} // namespace

void plan_borrowing(hb_ot_map_builder_t &map, TagTrials *trials)
{
    if (!TagTrials::exist || map.language_index[gsub] == HB_OT_LAYOUT_DEFAULT_LANGUAGE_INDEX)
        return;
    uint32_t failing = 0;
    if (language_is_in_doubt(map) &&
        (language_is_plainly_broken(map) || trials->language_is_broken(&failing))) {
        map.akshara_borrowing |= borrows_what_it_lacks | failing;
        map.add_feature(borrowed_features_mark, F_HAS_FALLBACK);
        if (loan_of(map, ak_features[AK_CCMP].tag).mark)
            map.add_feature(borrowed_ccmp_mark, F_HAS_FALLBACK);
        for (hb_tag_t tag : contextual_features)
            if (loan_of(map, tag).mark)
                map.add_feature(borrowed_context_mark, F_HAS_FALLBACK);
    }
    if (language_adds_a_lookup(map, AK_LOCL)) {
        map.akshara_borrowing |= has_local_letters;
        map.add_feature(local_letters_mark, F_HAS_FALLBACK);
    }
}

bool borrow_feature(const hb_ot_map_builder_t *map, hb_tag_t tag, unsigned indices[2])
{
    const Loan loan = loan_of(*map, tag);
    if (loan.mark)
        indices[loan.table] = default_feature(*map, loan.table, tag);
    return loan.mark != HB_TAG_NONE;
}

// The marks sort before every real tag, so they have their bits by now. Only HarfBuzz's Arabic
// shaper reads needs_fallback, so here it can record which features are borrowed.
void confine_feature(const hb_ot_map_builder_t *builder, hb_ot_map_t *map)
{
    auto &feature = Map::newest_feature(map);
    hb_tag_t mark = loan_of(*builder, feature.tag).mark;
    feature.needs_fallback = mark != HB_TAG_NONE;
    if (feature.tag == ak_features[AK_LOCL].tag && (builder->akshara_borrowing & has_local_letters))
        mark = local_letters_mark;
    constexpr unsigned global_bit = 8 * sizeof(hb_mask_t) - 1;
    if (mark && feature.shift == global_bit && map->get_mask(mark))
        feature.mask = feature._1_mask = map->get_mask(mark, &feature.shift);
}

Borrowing::Borrowing(const hb_ot_map_t &map) : local_letters(map.get_mask(local_letters_mark))
{
    if (!map.get_mask(borrowed_features_mark))
        return;
    for (unsigned i = 0; i < ARRAY_LENGTH(way_marks); i++) {
        way_bits[i] = map.get_mask(way_marks[i]);
        ways |= way_bits[i] ? 1U << i : 0;
    }
    for (unsigned feature = AK_FIRST_BASIC_FEATURE; feature < AK_FEATURE_COUNT; feature++) {
        if (map.needs_fallback(ak_features[feature].tag)) {
            features |= 1U << feature;
            feature_bits |= map.get_mask(ak_features[feature].tag);
        }
    }
}

void Borrowing::set_way(hb_glyph_info_t *info, unsigned way, bool plain) const
{
    if (!(way & CO_BORROWS_FORMS))
        info->mask &= ~feature_bits;
    for (unsigned i = 0; way >> i; i++)
        info->mask |= way >> i & 1 ? way_bits[i] : 0;
    if (!plain)
        info->mask |= local_letters;
}

unsigned Borrowing::way_of(const hb_glyph_info_t &info) const
{
    unsigned way = CO_OWN_WAY;
    for (unsigned i = 0; ways >> i; i++)
        way |= info.mask & way_bits[i] ? 1U << i : 0;
    return way;
}

} // namespace akshara
