/* Stage 1: identifying syllables and other sequences. */
#include "core/clusters.h"
#include "core/core.h"
#include "core/initial/initial.h"
#include "machine.h"

static bool starts_matra(const ak_glyph *glyph, const ak_glyph *end)
{
    return ak_came_from(glyph, AK_MATRAS) ||
           (ak_came_from(glyph, AK_MODIFIERS) && glyph + 1 < end &&
            glyph[1].kind == AK_MATRA_AFTER_MODIFIER);
}

static bool follows_halant(const ak_glyph *glyphs, unsigned index)
{
    return index > 0 && glyphs[index - 1].kind == AK_HALANT;
}

static bool follows_letter(const ak_glyph *glyphs, unsigned index)
{
    index -= index > 1 && ak_came_from(&glyphs[index - 1], AK_SET(AK_NUKTA) | AK_JOINERS);
    return index > 0 &&
           ak_came_from(&glyphs[index - 1], AK_CONSONANTS & ~AK_SET(AK_DEAD_CONSONANT));
}

/* A chillu is Consonant Halant ZWJ, and Tamil has nothing to ask for. */
static bool is_stray_zwj(const ak_glyph *glyphs, unsigned i, unsigned count)
{
    const bool goes_on = i + 1 < count && ak_came_from(&glyphs[i + 1], AK_MATRAS);
    if (i == 0)
        return false;
    if (glyphs[i - 1].kind == AK_ZWJ)
        return i + 1 < count && ak_came_from(&glyphs[i + 1], AK_MATRAS | AK_SET(AK_HALANT));
    if (goes_on)
        return false;
    return glyphs[i - 1].kind == AK_DEAD_CONSONANT ||
           (follows_halant(glyphs, i) && !follows_letter(glyphs, i - 1));
}

/* Only after a plain consonant: a reph goes on all the same. */
static bool precedes_nukta(const ak_glyph *glyphs, unsigned halant, unsigned count)
{
    const unsigned back = 1 + (halant > 1 && glyphs[halant - 1].kind == AK_NUKTA);
    return halant >= back && halant + 2 < count && glyphs[halant - back].kind == AK_CONSONANT &&
           !glyphs[halant - back].unrecorded &&
           ak_came_from(&glyphs[halant + 1], AK_TRUE_CONSONANTS) &&
           glyphs[halant + 2].kind == AK_NUKTA;
}

/* Sinhala's ZWJ Halant is no slip after a vowel sign either, 0DC6 0DDC 200D 0DCA, unless that is a
 * split one which has its al-lakuna already. */
static bool joins_matra_and_halant(const ak_glyph *glyphs, unsigned zwj, unsigned count)
{
    return zwj > 0 && zwj + 1 < count && ak_came_from(&glyphs[zwj - 1], AK_MATRAS) &&
           glyphs[zwj - 1].kind != AK_SPLIT_MATRA && glyphs[zwj + 1].kind == AK_HALANT;
}

static uint8_t symbol_under_rules(const ak_glyph *glyphs, unsigned i, unsigned count,
                                  ak_rules rules)
{
    const ak_class kind = glyphs[i].kind;
    switch (kind) {
    case AK_LENGTH_MARK:
        return ak_in(rules, AK_RULE_LONG_VIRAMA) && follows_halant(glyphs, i)
                   ? AK_LENGTH_AFTER_HALANT
                   : kind;
    case AK_CANDRABINDU:
        return ak_in(rules, AK_RULE_NASAL_CONJUNCT) && follows_halant(glyphs, i)
                   ? AK_CANDRABINDU_IN_CONJUNCT
                   : kind;
    case AK_VEDIC_SIGN:
        return ak_in(rules, AK_RULE_ACCENT_BEFORE_SIGN) && i + 1 < count &&
                       (glyphs[i + 1].syllable == AK_ACCENT_BEFORE_SIGN ||
                        ak_came_from(&glyphs[i + 1], AK_MODIFIERS & ~AK_SET(AK_DIGIT_MODIFIER)))
                   ? AK_ACCENT_BEFORE_SIGN
                   : kind;
    case AK_HALANT:
        return ak_in(rules, AK_RULE_NUKTA_STARTS_CLUSTER) && precedes_nukta(glyphs, i, count)
                   ? AK_HALANT_BEFORE_NUKTA
                   : kind;
    case AK_ZWJ:
        if ((rules & AK_FORCED_RAKAR_RULES) && ak_is_forced_rakar(glyphs, i, count))
            return AK_ZWJ_OF_FORCED_RAKAR;
        if (ak_in(rules, AK_RULE_STRAY_SIGNS) && joins_matra_and_halant(glyphs, i, count))
            return AK_NUKTA; /* Which the grammar allows there. */
        return ak_in(rules, AK_RULE_STRAY_ZWJ) && is_stray_zwj(glyphs, i, count) ? AK_STRAY_ZWJ
                                                                                 : kind;
    default:
        return kind;
    }
}

/* Any number of joiners may precede a matra. A machine left to find that out would read a long
 * run of them to its end once for each, so those that do lead to a matra get other symbols. */
void ak_write_symbols(ak_glyph *glyphs, unsigned count, ak_rules rules)
{
    bool matra_ahead = false;
    for (unsigned i = count; i-- > 0;) {
        ak_glyph *glyph = &glyphs[i];
        glyph->syllable = symbol_under_rules(glyphs, i, count, rules);
        if (!ak_came_from(glyph, AK_JOINERS)) {
            matra_ahead = starts_matra(glyph, glyphs + count);
        } else if (glyph->syllable == AK_STRAY_ZWJ) {
            matra_ahead = false;
        } else if (matra_ahead) {
            glyph->syllable = glyph->kind == AK_ZWJ ? AK_ZWJ_BEFORE_MATRA : AK_ZWNJ_BEFORE_MATRA;
            /* A strict syllable takes one, and must not depend on what lies beyond its end. */
            matra_ahead = !ak_in(rules, AK_RULE_STRICT_SYLLABLES);
        }
    }
}

/* A strict syllable that ends within or just before an unrecorded sign gives way to stock's. */
static ak_match match_strictly(const ak_glyph *glyphs, unsigned count)
{
    enum {
        LONGEST = 24 /* Which keeps the time linear. */
    };
    const ak_match strict = ak_match_strict_syllable(glyphs, count);
    bool within = false;
    for (unsigned i = 0; i < strict.length; i++)
        within |= glyphs[i].unrecorded;
    if (!within && (strict.length == count || !glyphs[strict.length].unrecorded))
        return strict;
    const ak_match lenient = ak_match_syllable(glyphs, count < LONGEST ? count : LONGEST);
    return lenient.length + within > strict.length ? lenient : strict;
}

bool ak_tag_syllables(ak_glyph *glyphs, unsigned count, ak_rules rules)
{
    bool any_broken = false;
    ak_write_symbols(glyphs, count, rules);
    for (unsigned start = 0, index = 0; start < count; index++) {
        ak_match match = ak_in(rules, AK_RULE_STRICT_SYLLABLES)
                             ? match_strictly(glyphs + start, count - start)
                             : ak_match_syllable(glyphs + start, count - start);
        any_broken |= match.type == AK_BROKEN_SYLLABLE;
        for (unsigned end = start + match.length; start < end; start++)
            glyphs[start].syllable = ak_syllable_tag(index, match.type);
    }
    return any_broken;
}

/* A sign is stray because of the one before it, also across joiners: 0DCF 200C 0DD4. */
static void flag_stray_signs(const ak_run *run)
{
    for (unsigned i = 0, before = 0; i < run->count; i++) {
        if (run->glyphs[i].kind == AK_STRAY_MATRA)
            run->host->unsafe_to_break(run, before, i + 1);
        before = ak_came_from(&run->glyphs[i], AK_JOINERS) ? before : i;
    }
}

bool ak_find_syllables(const ak_run *run)
{
    bool any_broken = ak_tag_syllables(run->glyphs, run->count, run->rules);
    AK_FOR_EACH_SYLLABLE (s, run)
        if (s.length > 1)
            run->host->unsafe_to_break(run, s.start, ak_end_of_unsafe_range(&s));
    if (any_broken && ak_has_rule(run, AK_RULE_STRAY_SIGNS))
        flag_stray_signs(run);
    return any_broken;
}
