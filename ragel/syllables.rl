/* The syllables of the specification, as stock HarfBuzz widens and narrows them. */
#include "core/syllables/machine.h"

%%{
machine syllables;
include common "common.rl";

nuktas    = nukta{0,2};
consonant = (letter | dead_consonant) zwj? nuktas;

# Gurmukhi 0A40 may follow a modifier.
matra        = left_matra | top_matra | bottom_matra | right_matra | length_mark |
               matra_part | split_matra | length_after_halant | modifier? matra_after_modifier;
forced_rakar = zwj_of_forced_rakar halant zwj ra;
after_matra  = nukta? (halant | forced_rakar)?;
vowel_sign   = (zwj_before_matra | zwnj_before_matra)* matra after_matra;

signs = ((joiner | accent_before_sign+)? modifier{1,2} zwnj?)? (vedic_sign | accent_before_sign)*;

# All that may follow the first letter of a syllable.
conjunct = (link candrabindu_in_conjunct? consonant)*;
rest     = conjunct medial? (dead_end | vowel_sign*) length_after_halant? signs;

lead   = repha | stacker;
holder = lead? placeholder | reph? dotted_circle;

main := |*
    lead? consonant rest            => consonant_syllable;
    reph? vowel nuktas (zwj | rest) => vowel_syllable;
    holder nuktas rest              => standalone_syllable;
    symbol nukta? signs             => symbol_syllable;
    digit_modifier                  => non_syllable;
    (reph? nuktas rest) - zlen      => broken_syllable;
    stray_matra after_matra vowel_sign* signs => broken_syllable;
    any                             => non_syllable;
*|;

write data noerror nofinal noentry;
}%%

ak_match ak_match_syllable(const ak_glyph *glyphs, unsigned count)
{
    const ak_glyph *p = glyphs, *pe = glyphs + count, *eof = pe, *ts, *te;
    int cs, act;
    %% write init;
    %% write exec;
    return (ak_match){1, AK_NON_SYLLABLE};
}
