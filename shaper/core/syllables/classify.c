/* Each character's class, and the position that it has before any reordering. */
#include "core/core.h"

/* 2.3: a matra sorts as its own script has it, whatever the script of the run. */
static ak_position matra_position(uint32_t character, ak_placement placement)
{
    if (placement == AK_PLACED_LEFT)
        return AK_POS_PREBASE_MATRA;
    if (placement == AK_PLACED_SUBJOINED)
        return AK_POS_BELOWBASE_CONSONANT;
    const ak_script *script = ak_script_for_character(character);
    if (!script)
        return AK_POS_AFTER_SUBJOINED;
    if (placement == AK_PLACED_TOP)
        return script->top_matras;
    if (placement == AK_PLACED_BOTTOM)
        return script->bottom_matras;
    return character <= script->last_early_right_matra ? AK_POS_BEFORE_SUBJOINED
                                                       : script->right_matras;
}

static ak_position sign_position(uint32_t character)
{
    const ak_script *script = ak_script_for_character(character);
    return script && character == script->early_modifier ? AK_POS_BEFORE_SUBJOINED : AK_POS_SMVD;
}

static ak_class class_under(ak_rules rules, ak_class kind)
{
    if (kind == AK_DEAD_CONSONANT && !ak_in(rules, AK_RULE_STRICT_SYLLABLES))
        return AK_CONSONANT;
    if (kind == AK_VEDIC_STACKER)
        return ak_in(rules, AK_RULE_VEDIC_STACKERS) ? AK_STACKER : AK_CONSONANT;
    if (kind == AK_DIGIT_MODIFIER && !ak_in(rules, AK_RULE_DIGIT_MODIFIERS))
        return AK_MODIFIER;
    return kind;
}

/* 20F0 is Vedic only beside a Vedic sign, and may otherwise go on any letter. */
static bool has_its_class(ak_rules rules, const ak_glyph *characters, unsigned i, unsigned count)
{
    const ak_condition under = ak_character_of(characters[i].id).under;
    if (under != AK_UNDER_VEDIC_CARRIERS)
        return ak_in(rules,
                     under == AK_UNDER_ORIYA_DOTS ? AK_RULE_ORIYA_DOTS : AK_RULE_ALTERNATE_LETTERS);
    if (!ak_in(rules, AK_RULE_VEDIC_CARRIERS))
        return false;
    return ak_character_of(characters[i].id).starter ||
           (i > 0 && characters[i - 1].kind == AK_VEDIC_SIGN) ||
           (i + 1 < count && characters[i + 1].id != characters[i].id &&
            ak_character_of(characters[i + 1].id).kind == AK_VEDIC_SIGN);
}

static bool is_foreign(const ak_script *script, uint32_t character)
{
    const ak_script *own = ak_script_for_character(character);
    return own && own != script && own->added_by_rule;
}

/* Windows finds syllables before it splits matras, and lets no matra between them hide a
 * forbidden spelling: 0905 093F 093E. */
static void mark_strict_matras(const ak_script *script, ak_rules rules, ak_glyph *characters,
                               unsigned count)
{
    uint32_t letter = 0;
    for (ak_glyph *c = characters; c < characters + count; c++) {
        bool continues = c > characters && ak_character_of(c->id).later_part &&
                         (ak_character_of(c[-1].id).first_part ||
                          (c[-1].kind == AK_MATRA_PART && c->kind == AK_LENGTH_MARK));
        if (!ak_came_from(c, AK_MATRAS)) {
            letter = c->id;
        } else if (ak_is_forbidden_pair(script, rules, letter, c->id) && !continues) {
            c->kind = AK_STRAY_MATRA;
        } else if (continues) {
            c->kind = AK_MATRA_PART;
            if (!ak_came_from(c - 1, AK_SET(AK_MATRA_PART) | AK_SET(AK_STRAY_MATRA)))
                c[-1].kind = AK_SPLIT_MATRA;
        }
    }
}

/* For pstf, these are left whole as the second part of themselves. */
static bool ends_in_halant(const ak_glyph *c)
{
    return c->id == 0x0DDA || c->id == 0x0DDD;
}

/* Sinhala's signs are typed from left to top to bottom to right, and then the al-lakuna. Zero for
 * anything else. */
static unsigned turn_of_sign(const ak_glyph *c)
{
    if (c->kind == AK_HALANT || ends_in_halant(c))
        return 5;
    return c->kind == AK_LEFT_MATRA     ? 1
           : c->kind == AK_TOP_MATRA    ? 2
           : c->kind == AK_BOTTOM_MATRA ? 3
           : ak_came_from(c, AK_MATRAS) ? 4
                                        : 0;
}

/* 0DA7 0DD4 0DD9, and 0DB4 0DDA 0DCA. The grammar finds a doubled al-lakuna by itself. */
static void mark_stray_signs(ak_glyph *characters, unsigned count)
{
    unsigned last_turn = 0;
    for (ak_glyph *c = characters; c < characters + count; c++) {
        if (ak_came_from(c, AK_JOINERS))
            continue;
        const unsigned turn = turn_of_sign(c);
        if (turn && (turn < last_turn || (last_turn == 5 && ak_came_from(c - 1, AK_MATRAS))))
            c->kind = AK_STRAY_MATRA;
        else if (ends_in_halant(c))
            c->kind = AK_SPLIT_MATRA;
        last_turn = turn;
    }
}

void ak_classify(const ak_script *script, ak_rules rules, ak_glyph *characters, unsigned count)
{
    for (ak_glyph *c = characters; c < characters + count; c++) {
        ak_character entry = ak_character_of(c->id);
        const ak_class kind =
            ak_in(rules, AK_RULE_STRICT_SYLLABLES) ? entry.strict_kind : entry.kind;
        const bool classless =
            is_foreign(script, c->id) ||
            (entry.under && !has_its_class(rules, characters, (unsigned)(c - characters), count));
        c->kind = classless ? AK_OTHER : class_under(rules, kind);
        c->unrecorded = entry.unrecorded;
        c->takes_vowel = c->keeps_nukta = false;
        if (ak_came_from(c, AK_CONSONANTS))
            c->position = AK_POS_SYLLABLE_BASE;
        else if (ak_came_from(c, AK_MATRAS))
            c->position = matra_position(c->id, entry.placement);
        else if (ak_came_from(c, AK_MODIFIERS | AK_SET(AK_VEDIC_SIGN) | AK_SET(AK_SYMBOL)))
            c->position = sign_position(c->id);
        else
            c->position = AK_POS_END;
    }
    if (ak_in(rules, AK_RULE_STRICT_SYLLABLES))
        mark_strict_matras(script, rules, characters, count);
    if (ak_in(rules, AK_RULE_STRAY_SIGNS))
        mark_stray_signs(characters, count);
}
