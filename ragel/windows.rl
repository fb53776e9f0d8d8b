/* The stricter syllables of Microsoft's shapers. */
#include "core/syllables/machine.h"

%%{
machine windows;
include common "common.rl";

consonant = letter zwj? nukta?;
conjunct  = (link consonant)*;

# One matra of each placement, in this order, but any number on the right. A split matra counts as
# one of those. There is at most one such, and one halant.
right  = right_matra | matra_after_modifier | length_mark | split_matra matra_part+;
marks  = (nukta? halant?);
placed = (left_matra marks)? (top_matra marks)? (bottom_matra marks)? (right marks)*;
matras = placed -- (halant any* halant) -- (split_matra any* split_matra);

# Likewise one modifier above, and any number on the right.
signs = (modifier - spacing_modifier)? spacing_modifier* vedic_sign{0,2};
rest  = medial? ((joiner? halant zwj? | matras) signs | dead_end | halant_before_nukta);

lead   = repha | stacker;
holder = lead? placeholder | reph? dotted_circle;

# Each mark that is left over gets a circle of its own, which a split matra's parts share.
matra     = left_matra | top_matra | bottom_matra | right | stray_matra matra_part*;
left_over = zwj_before_matra? matra | nukta | halant | halant_before_nukta | modifier | medial | repha |
            stray_zwj (matra | halant)?;

main := |*
    lead? consonant conjunct (zwnj{0,2} | plain_zwnj? zwj_before_matra) rest => consonant_syllable;
    reph? vowel nukta? conjunct (zwj_before_matra | zwnj_before_matra)? rest => vowel_syllable;
    holder nukta? conjunct rest => standalone_syllable;
    dead_consonant => consonant_syllable;
    symbol nukta? signs      => symbol_syllable;
    digit_modifier           => non_syllable;
    left_over                => broken_syllable;
    any                      => non_syllable;
*|;

write data noerror nofinal noentry;
}%%

ak_match ak_match_strict_syllable(const ak_glyph *glyphs, unsigned count)
{
    const ak_glyph *p = glyphs, *pe = glyphs + count, *eof = pe, *ts, *te;
    int cs, act;
    %% write init;
    %% write exec;
    return (ak_match){1, AK_NON_SYLLABLE};
}
