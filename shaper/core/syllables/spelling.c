/* Spellings: those that Unicode forbids, and those that normalisation must not change. */
#include "core/core.h"
#include "core/forms.h"

#include <stddef.h>

enum {
    RA = 0x0930,
    HALANT = 0x094D,
    LETTER_I = 0x0907,
    KA = 0x15, /* Places in a script's block. */
    HA = 0x39,
    MOST_SECONDS = 12
};

/* Pairs that look like one vowel which has a code point of its own, after the "do not use" tables
 * of the Unicode Standard and Microsoft's list of invalid clusters. Sorted by `first`. */
static const struct {
    uint16_t first;
    uint16_t seconds[MOST_SECONDS];
} look_alikes[] = {
    {0x0905,
     {0x093A, 0x093B, 0x093E, 0x0945, 0x0946, 0x0949, 0x094A, 0x094B, 0x094C, 0x094F, 0x0956,
      0x0957}},
    {0x0906, {0x093A, 0x0945, 0x0946, 0x0947, 0x0948}},
    {0x0909, {0x0941}},
    {0x090F, {0x0945, 0x0946, 0x0947}},
    {0x0985, {0x09BE}},
    {0x098B, {0x09C3}},
    {0x098C, {0x09E2}},
    {0x0A05, {0x0A3E, 0x0A48, 0x0A4C}},
    {0x0A72, {0x0A3F, 0x0A40, 0x0A47}},
    {0x0A73, {0x0A41, 0x0A42, 0x0A4B}},
    {0x0A85, {0x0ABE, 0x0AC5, 0x0AC7, 0x0AC8, 0x0AC9, 0x0ACB, 0x0ACC}},
    {0x0AC5, {0x0ABE}},
    {0x0B05, {0x0B3E}},
    {0x0B0F, {0x0B57}},
    {0x0B13, {0x0B57}},
    {0x0B85, {0x0BC2}},
    {0x0C12, {0x0C4C, 0x0C55}},
    {0x0C3F, {0x0C55}},
    {0x0C46, {0x0C55}},
    {0x0C4A, {0x0C55}},
    {0x0C89, {0x0CBE}},
    {0x0C8B, {0x0CBE}},
    {0x0C92, {0x0CCC}},
    {0x0D07, {0x0D57}},
    {0x0D09, {0x0D57}},
    {0x0D0E, {0x0D46}},
    {0x0D12, {0x0D3E, 0x0D57}},
    {0x0D85, {0x0DCF, 0x0DD0, 0x0DD1}},
    {0x0D8B, {0x0DDF}},
    {0x0D8D, {0x0DD8}},
    {0x0D8F, {0x0DDF}},
    {0x0D91, {0x0DCA, 0x0DD9, 0x0DDA, 0x0DDC, 0x0DDD, 0x0DDE}},
    {0x0D94, {0x0DDF}},
};

static bool looks_like_one_vowel(uint32_t first, uint32_t second)
{
    size_t count = sizeof look_alikes / sizeof *look_alikes;
    for (size_t i = 0; i < count && look_alikes[i].first <= first; i++)
        if (look_alikes[i].first == first)
            for (size_t j = 0; j < MOST_SECONDS && look_alikes[i].seconds[j]; j++)
                if (look_alikes[i].seconds[j] == second)
                    return true;
    return false;
}

bool ak_is_forbidden_pair(const ak_script *script, ak_rules rules, uint32_t first, uint32_t second)
{
    if (ak_script_for_character(first) != script)
        return false;
    /* Marathi wrote its candra A so before 0972 was encoded. */
    if (ak_in(rules, AK_RULE_FEWER_SPELLINGS) && first == 0x0905 && second == 0x0945)
        return false;
    if (ak_in(rules, AK_RULE_STRICT_SYLLABLES) && first == 0x0A86 &&
        (second == 0x0AC5 || second == 0x0AC8))
        return true;
    return looks_like_one_vowel(first, second);
}

/* A reph on I looks like Ii. */
static bool is_reph_on_i(const ak_script *script, const ak_glyph *characters, unsigned count)
{
    return count > 2 && characters[0].id == RA && characters[1].id == HALANT &&
           characters[2].id == LETTER_I && script->halant == HALANT;
}

/* 0DDA 0DCA 200D 0DBA: the sign has an al-lakuna already. On a circle, the second still makes its
 * yansaya or rakar. */
static bool is_form_after_al_lakuna(const ak_glyph *characters, unsigned count)
{
    return count > 2 && (characters[0].id == 0x0DDA || characters[0].id == 0x0DDD) &&
           characters[1].id == 0x0DCA && characters[2].id == 0x200D;
}

unsigned ak_spelling_at(const ak_script *script, ak_rules rules, const ak_glyph *characters,
                        unsigned count)
{
    if (is_reph_on_i(script, characters, count))
        return ak_in(rules, AK_RULE_FEWER_SPELLINGS) ? 0 : 3;
    if (ak_in(rules, AK_RULE_STRAY_SIGNS) && is_form_after_al_lakuna(characters, count))
        return 2;
    /* The strict syllables leave the second over, which gets it a circle as well. */
    if (count < 2 || ak_in(rules, AK_RULE_STRICT_SYLLABLES))
        return 0;
    return ak_is_forbidden_pair(script, rules, characters[0].id, characters[1].id) ? 2 : 0;
}

/* A cheap test that spares most text the search: no pair has a letter from Ka to Ha. */
static bool may_be_in_pair(const ak_script *script, uint32_t character)
{
    const uint32_t place = character - script->block;
    return place < KA || (place > HA && place < AK_BLOCK_SIZE);
}

unsigned ak_find_spelling(const ak_script *script, ak_rules rules, const ak_glyph *characters,
                          unsigned from, unsigned count)
{
    for (unsigned i = from; i + 1 < count; i++) {
        if (!may_be_in_pair(script, characters[i + 1].id) ||
            !(may_be_in_pair(script, characters[i].id) || characters[i].id == RA))
            continue;
        const unsigned length = ak_spelling_at(script, rules, characters + i, count - i);
        if (length)
            return i + length - 1;
    }
    return count;
}

bool ak_may_decompose(const ak_run *run, uint32_t character)
{
    if (ak_has_rule(run, AK_RULE_WHOLE_NUKTA_LETTERS) &&
        ak_character_of(character).kind == AK_CONSONANT && run->host->glyph_for(run, character))
        return false;
    switch (character) {
    case 0x0931: /* Devanagari Rra, whose half form is the eyelash Ra. */
    case 0x09DC: /* Bengali Rra and Rha, which fonts treat as letters of their own. */
    case 0x09DD:
    case 0x0B94: /* Tamil Au, whose second part would be taken for a matra. */
        return false;
    default:
        return true;
    }
}

uint32_t ak_first_part_before_pstf(const ak_run *run, uint32_t character)
{
    const ak_script *script = run->plan->script;
    if (!script->pstf_left_matra || ak_script_for_character(character) != script)
        return 0;
    uint32_t glyph = run->host->glyph_for(run, character);
    return glyph && ak_would_substitute(run, AK_PSTF, &glyph, 1) ? script->pstf_left_matra : 0;
}

uint32_t ak_compose_excluded(uint32_t letter, uint32_t mark)
{
    /* Bengali Yya: as Ya and a nukta, it would get Ya's post-base form. */
    return letter == 0x09AF && mark == 0x09BC ? 0x09DF : 0;
}
