#include "scripts.h"

#include "feature.h"

#include <stddef.h>

/* In the order of their Unicode blocks, which follow one another without a gap. */
static const ak_script scripts[] = {
    {
        .tag = AK_TAG('D', 'e', 'v', 'a'),
        .block = 0x0900,
        .halant = 0x094D,
        .reph_mode = AK_REPH_IMPLICIT,
        .reph_position = AK_POS_BEFORE_POST,
        .blwf_before_base = true,
        .top_matras = AK_POS_AFTER_SUBJOINED,
        .bottom_matras = AK_POS_AFTER_SUBJOINED,
        .right_matras = AK_POS_AFTER_SUBJOINED,
        .old_prebase_rakar = true,
        .old_classes = {.below = {0x0930}},
    },
    {
        .tag = AK_TAG('B', 'e', 'n', 'g'),
        .block = 0x0980,
        .halant = 0x09CD,
        .reph_mode = AK_REPH_IMPLICIT,
        .reph_position = AK_POS_AFTER_SUBJOINED,
        .blwf_before_base = true,
        .top_matras = AK_POS_AFTER_SUBJOINED,
        .bottom_matras = AK_POS_AFTER_SUBJOINED,
        .right_matras = AK_POS_AFTER_POST,
        .halant_after_matra = AK_POS_BEFORE_POST,
        .old_classes = {.below = {0x09AC, 0x09B0, 0x09F0}, .post = {0x09AF}},
    },
    {
        .tag = AK_TAG('G', 'u', 'r', 'u'),
        .block = 0x0A00,
        .halant = 0x0A4D,
        .reph_mode = AK_REPH_IMPLICIT,
        .reph_position = AK_POS_BEFORE_SUBJOINED,
        .blwf_before_base = true,
        .top_matras = AK_POS_AFTER_POST,
        .bottom_matras = AK_POS_AFTER_POST,
        .right_matras = AK_POS_AFTER_POST,
        .halant_after_matra = AK_POS_END,
        .old_classes = {.below = {0x0A30, 0x0A35, 0x0A39}, .post = {0x0A2F}},
    },
    {
        .tag = AK_TAG('G', 'u', 'j', 'r'),
        .block = 0x0A80,
        .halant = 0x0ACD,
        .reph_mode = AK_REPH_IMPLICIT,
        .reph_position = AK_POS_BEFORE_POST,
        .blwf_before_base = true,
        .top_matras = AK_POS_AFTER_SUBJOINED,
        .bottom_matras = AK_POS_AFTER_POST,
        .right_matras = AK_POS_AFTER_POST,
        .old_classes = {.below = {0x0AB0}},
    },
    {
        .tag = AK_TAG('O', 'r', 'y', 'a'),
        .block = 0x0B00,
        .halant = 0x0B4D,
        .reph_mode = AK_REPH_IMPLICIT,
        .reph_position = AK_POS_AFTER_MAIN,
        .blwf_before_base = true,
        .top_matras = AK_POS_AFTER_MAIN,
        .bottom_matras = AK_POS_AFTER_SUBJOINED,
        .right_matras = AK_POS_AFTER_POST,
        .early_modifier = 0x0B01,
    },
    {
        .tag = AK_TAG('T', 'a', 'm', 'l'),
        .block = 0x0B80,
        .halant = 0x0BCD,
        .reph_mode = AK_REPH_IMPLICIT,
        .reph_position = AK_POS_AFTER_POST,
        .blwf_before_base = true,
        .top_matras = AK_POS_AFTER_SUBJOINED,
        .bottom_matras = AK_POS_AFTER_POST,
        .right_matras = AK_POS_AFTER_POST,
        .halant_after_matra = AK_POS_FINAL_CONSONANT,
        .no_half_forms = true,
    },
    {
        .tag = AK_TAG('T', 'e', 'l', 'u'),
        .block = 0x0C00,
        .halant = 0x0C4D,
        .reph_mode = AK_REPH_EXPLICIT,
        .reph_position = AK_POS_AFTER_POST,
        .top_matras = AK_POS_BEFORE_SUBJOINED,
        .bottom_matras = AK_POS_BEFORE_SUBJOINED,
        .right_matras = AK_POS_AFTER_SUBJOINED,
        .halant_after_matra = AK_POS_AFTER_POST,
        .last_early_right_matra = 0x0C42,
    },
    {
        .tag = AK_TAG('K', 'n', 'd', 'a'),
        .block = 0x0C80,
        .halant = 0x0CCD,
        .reph_mode = AK_REPH_IMPLICIT,
        .reph_position = AK_POS_AFTER_POST,
        .top_matras = AK_POS_BEFORE_SUBJOINED,
        .bottom_matras = AK_POS_BEFORE_SUBJOINED,
        .right_matras = AK_POS_AFTER_SUBJOINED,
        .halant_after_matra = AK_POS_AFTER_POST,
        .last_early_right_matra = 0x0CC2,

        .swaps_ra_halant_zwj = true,
        .old_no_double_halant = true,
    },
    {
        .tag = AK_TAG('M', 'l', 'y', 'm'),
        .block = 0x0D00,
        .halant = 0x0D4D,
        .reph_mode = AK_REPH_ENCODED,
        .reph_position = AK_POS_AFTER_MAIN,
        .blwf_before_base = true,
        .top_matras = AK_POS_AFTER_SUBJOINED,
        .bottom_matras = AK_POS_AFTER_POST,
        .right_matras = AK_POS_AFTER_POST,
        .no_half_forms = true,
        .contextual_forms = true,
        .unformed_is_base = true,
        .old_classes = {.below = {0x0D32},
                        .post = {0x0D2F, 0x0D30, 0x0D35},
                        .bearing_none = {0x0D31, 0x0D33, 0x0D34}},
        .reformed_language = AK_TAG('M', 'L', 'R', ' '),
    },
    {
        .tag = AK_TAG('S', 'i', 'n', 'h'),
        .block = 0x0D80,
        .halant = 0x0DCA,
        .reph_mode = AK_REPH_EXPLICIT,
        /* It sits on a yansaya (0DBB 0DCA 200D 0DBA 0DCA 200D 0DBA), but not on a matra. */
        .reph_position = AK_POS_BELOWBASE_CONSONANT,
        .blwf_before_base = true,
        .top_matras = AK_POS_AFTER_SUBJOINED,
        .bottom_matras = AK_POS_AFTER_SUBJOINED,
        .right_matras = AK_POS_AFTER_SUBJOINED,
        .base_rule = AK_BASE_LAST_SINHALA,
        .joins_by_zwj = true,
        .added_by_rule = true,
        .one_model = true,
        .pstf_left_matra = 0x0DD9,
    },
};

enum {
    SCRIPT_COUNT = sizeof scripts / sizeof *scripts
};

const ak_script *ak_script_for_tag(uint32_t tag)
{
    for (unsigned i = 0; i < SCRIPT_COUNT; i++)
        if (scripts[i].tag == tag)
            return &scripts[i];
    return NULL;
}

const ak_script *ak_script_for_character(uint32_t character)
{
    uint32_t index = (character - scripts[0].block) / AK_BLOCK_SIZE;
    return index < SCRIPT_COUNT ? &scripts[index] : NULL;
}

const ak_script *ak_script_that_owns(uint32_t character)
{
    const bool shared =
        character == 0x0964 || character == 0x0965 || (character >= 0x0951 && character <= 0x0954);
    return shared ? NULL : ak_script_for_character(character);
}
