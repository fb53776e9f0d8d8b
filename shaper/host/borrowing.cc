#include "borrowing.hh"

#include "plan.hh"
#include "trials/tag-trials.hh"

extern "C" {
#include "common/language-gaps.h"
}

namespace akshara
{
namespace
{

uint32_t needed_bit(ak_feature feature)
{
    return ak_needed_bit(ak_features[feature].tag);
}

// No spelling does without these. A feature that a subset of the font has lost is absent from no
// language, and so a language with no form at all counts too. But Malayalam's reformed spelling may
// well have none, and has few of the akhands.
bool is_broken(const ak_language_gaps &gaps, const ak_script *script)
{
    if (script->reformed_language)
        return gaps.absent & needed_bit(AK_PSTF);
    const uint32_t essential =
        needed_bit(AK_AKHN) | needed_bit(AK_RPHF) | needed_bit(AK_HALF) | needed_bit(AK_PSTF);
    return (gaps.absent & essential) || !(gaps.own & ak_needed_group(AK_GROUP_FORMS));
}

// Which co_borrowed has these ak_needed_features.
unsigned borrowed_as(uint32_t needed)
{
    const uint32_t ccmp = ak_needed_group(AK_GROUP_CCMP);
    const uint32_t context = ak_needed_group(AK_GROUP_CONTEXT);
    return (needed & ccmp ? CO_BORROWS_CCMP : 0) | (needed & context ? CO_BORROWS_CONTEXT : 0) |
           (needed & ~(ccmp | context) ? CO_BORROWS_FORMS : 0);
}

} // namespace

// A language that has a feature with lookups of its own means them, as Nepali does where it shows
// a halant for Hindi's 0926 094D 0927. But every language needs the reph and the akhands.
void Borrowing::decide(const hb_ot_map_builder_t &map, TagTrials *trials)
{
    if (!TagTrials::exist || map.language_index[gsub] == HB_OT_LAYOUT_DEFAULT_LANGUAGE_INDEX)
        return;
    const ak_language_system system = {map.face,
                                       {map.script_index[gsub], map.script_index[gpos]},
                                       {map.language_index[gsub], map.language_index[gpos]}};
    const ak_language_gaps gaps = ak_find_language_gaps(&system);
    const bool lacks_forms = gaps.absent & ak_needed_group(AK_GROUP_FORMS);
    const uint32_t doubtful = needed_bit(AK_RPHF) | (lacks_forms ? needed_bit(AK_AKHN) : 0);
    const unsigned failures = gaps.partial & doubtful ? trials->find_failures() : 0;
    const uint32_t replaced = (failures & CO_REPH_FAILS ? needed_bit(AK_RPHF) : 0) |
                              (failures & CO_AKHAND_FAILS ? needed_bit(AK_AKHN) : 0);
    needed = (gaps.partial & replaced) | (lacks_forms || failures ? gaps.absent : 0);
    if (needed)
        offer = {borrowed_as(needed) | CO_BORROWS_FORMS,
                 failures || is_broken(gaps, ak_script_for_tag(map.props.script))};
    local_letters = gaps.has_local_letters;
}

unsigned reserve_mask_bits(const hb_ot_map_builder_t *builder, unsigned next_bit)
{
    Borrowing &borrowing = builder->akshara_plan->borrowing;
    borrowing.shift = next_bit;
    next_bit += hb_bit_storage(borrowing.offer.borrowed);
    borrowing.local_letters <<= next_bit;
    return next_bit + (borrowing.local_letters != 0);
}

bool borrow_feature(const hb_ot_map_builder_t *builder, hb_tag_t tag, unsigned indices[2])
{
    const uint32_t needed = builder->akshara_plan->borrowing.needed;
    const uint32_t bit = needed ? needed & ak_needed_bit(tag) : 0;
    if (!bit)
        return false;
    const Table table = ak_needed_features[hb_ctz(bit)].group < AK_GROUP_ANCHORS ? gsub : gpos;
    return hb_ot_layout_language_find_feature(
        builder->face, table_tags[table], builder->script_index[table],
        HB_OT_LAYOUT_DEFAULT_LANGUAGE_INDEX, tag, &indices[table]);
}

// A feature has mask bits of its own if the core flags it, or the caller gave it a range or a
// value.
void confine_feature(const hb_ot_map_builder_t *builder, hb_ot_map_t *map)
{
    Borrowing &borrowing = builder->akshara_plan->borrowing;
    if (!borrowing.has_choices())
        return;
    auto &feature = Map::newest_feature(map);
    const uint32_t bit = borrowing.needed & ak_needed_bit(feature.tag);
    const hb_mask_t mask = feature.tag == ak_features[AK_LOCL].tag
                               ? borrowing.local_letters
                               : borrowed_as(bit) << borrowing.shift;
    constexpr unsigned global_bit = 8 * sizeof(hb_mask_t) - 1;
    if (mask && feature.shift == global_bit) {
        feature.mask = feature._1_mask = mask;
        feature.shift = hb_ctz(mask);
    }
    for (unsigned i = AK_FIRST_BASIC_FEATURE; bit && i < AK_FEATURE_COUNT; i++) {
        if (feature.tag == ak_features[i].tag) {
            borrowing.features |= 1U << i;
            borrowing.feature_masks |= feature.mask;
        }
    }
}

} // namespace akshara
