%%{
# The symbols, and the parts of a syllable that every grammar has.
machine common;

alphtype unsigned char;
getkey AK_READ_SYMBOL(p);

import "../shaper/core/classes.h";

other                = AK_OTHER;
plain_consonant      = AK_CONSONANT;
ra                   = AK_RA;
vowel                = AK_VOWEL;
nukta                = AK_NUKTA;
halant               = AK_HALANT;
plain_zwj            = AK_ZWJ;
plain_zwnj           = AK_ZWNJ;
right_matra          = AK_MATRA;
matra_after_modifier = AK_MATRA_AFTER_MODIFIER;
length_mark          = AK_LENGTH_MARK;
plain_modifier       = AK_MODIFIER;
candrabindu          = AK_CANDRABINDU;
digit_modifier       = AK_DIGIT_MODIFIER;
vedic_sign           = AK_VEDIC_SIGN;
placeholder          = AK_PLACEHOLDER;
dotted_circle        = AK_DOTTED_CIRCLE;
repha                = AK_REPHA;
medial               = AK_MEDIAL;
symbol               = AK_SYMBOL;
stacker              = AK_STACKER;
left_matra           = AK_LEFT_MATRA;
top_matra            = AK_TOP_MATRA;
bottom_matra         = AK_BOTTOM_MATRA;
matra_part           = AK_MATRA_PART;
split_matra          = AK_SPLIT_MATRA;
stray_matra          = AK_STRAY_MATRA;
spacing_modifier     = AK_SPACING_MODIFIER;
dead_consonant       = AK_DEAD_CONSONANT;

zwj_before_matra        = AK_ZWJ_BEFORE_MATRA;
zwnj_before_matra       = AK_ZWNJ_BEFORE_MATRA;
length_after_halant     = AK_LENGTH_AFTER_HALANT;
candrabindu_in_conjunct = AK_CANDRABINDU_IN_CONJUNCT;
zwj_of_forced_rakar     = AK_ZWJ_OF_FORCED_RAKAR;
accent_before_sign      = AK_ACCENT_BEFORE_SIGN;
stray_zwj               = AK_STRAY_ZWJ;
halant_before_nukta     = AK_HALANT_BEFORE_NUKTA;

letter   = plain_consonant | ra;
zwj      = plain_zwj | zwj_before_matra | zwj_of_forced_rakar;
zwnj     = plain_zwnj | zwnj_before_matra;
joiner   = zwj | zwnj;
modifier = plain_modifier | spacing_modifier | candrabindu | candrabindu_in_conjunct | digit_modifier;
reph     = ra halant | repha;

# What stands between two consonants of a conjunct, and what may end one.
link       = joiner? halant (zwj nukta?)?;
dead_end   = link | halant zwnj;

# Ragel's scanner takes the longest match, and of equal ones the first that the grammar lists.
action consonant_syllable  { return (ak_match){te - glyphs, AK_CONSONANT_SYLLABLE}; }
action vowel_syllable      { return (ak_match){te - glyphs, AK_VOWEL_SYLLABLE}; }
action standalone_syllable { return (ak_match){te - glyphs, AK_STANDALONE_SYLLABLE}; }
action symbol_syllable     { return (ak_match){te - glyphs, AK_SYMBOL_SYLLABLE}; }
action broken_syllable     { return (ak_match){te - glyphs, AK_BROKEN_SYLLABLE}; }
action non_syllable        { return (ak_match){te - glyphs, AK_NON_SYLLABLE}; }
}%%
