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

static uint8_t symbol_under_rules(const ak_glyph *glyphs, unsigned i, unsigned count,
                                  ak_rules rules)
{
    ak_class kind = glyphs[i].kind;
    if (kind == AK_LENGTH_MARK && ak_in(rules, AK_RULE_LONG_VIRAMA) && follows_halant(glyphs, i))
        return AK_LENGTH_AFTER_HALANT;
    if (kind == AK_CANDRABINDU && ak_in(rules, AK_RULE_NASAL_CONJUNCT) && follows_halant(glyphs, i))
        return AK_CANDRABINDU_IN_CONJUNCT;
    if (kind == AK_ZWJ && ak_in(rules, AK_RULE_FORCED_RAKAR) &&
        ak_is_forced_rakar(glyphs, i, count))
        return AK_ZWJ_OF_FORCED_RAKAR;
    return kind;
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
        } else if (matra_ahead) {
            glyph->syllable = glyph->kind == AK_ZWJ ? AK_ZWJ_BEFORE_MATRA : AK_ZWNJ_BEFORE_MATRA;
            /* A strict syllable takes one, and must not depend on what lies beyond its end. */
            matra_ahead = !ak_in(rules, AK_RULE_STRICT_SYLLABLES);
        }
    }
}

bool ak_tag_syllables(ak_glyph *glyphs, unsigned count, ak_rules rules)
{
    bool any_broken = false;
    ak_write_symbols(glyphs, count, rules);
    for (unsigned start = 0, index = 0; start < count; index++) {
        ak_match match = ak_in(rules, AK_RULE_STRICT_SYLLABLES)
                             ? ak_match_strict_syllable(glyphs + start, count - start)
                             : ak_match_syllable(glyphs + start, count - start);
        any_broken |= match.type == AK_BROKEN_SYLLABLE;
        for (unsigned end = start + match.length; start < end; start++)
            glyphs[start].syllable = ak_syllable_tag(index, match.type);
    }
    return any_broken;
}

bool ak_find_syllables(const ak_run *run)
{
    bool any_broken = ak_tag_syllables(run->glyphs, run->count, run->rules);
    AK_FOR_EACH_SYLLABLE (s, run)
        if (s.length > 1)
            run->host->unsafe_to_break(run, s.start, ak_end_of_unsafe_range(&s));
    return any_broken;
}
