%%{
# The symbols, and the parts of a syllable that every grammar has.
machine common;

alphtype unsigned char;
getkey AK_READ_SYMBOL(p);

# ak_class, in shaper/core/glyph.h.
other                = 0;
plain_consonant      = 1;
ra                   = 2;
vowel                = 3;
nukta                = 4;
halant               = 5;
plain_zwj            = 6;
plain_zwnj           = 7;
right_matra          = 8;
matra_after_modifier = 9;
length_mark          = 10;
plain_modifier       = 11;
candrabindu          = 12;
digit_modifier       = 13;
vedic_sign           = 14;
placeholder          = 15;
dotted_circle        = 16;
repha                = 17;
medial               = 18;
symbol               = 19;
stacker              = 20;
left_matra           = 21;
top_matra            = 22;
bottom_matra         = 23;
matra_part           = 24;
split_matra          = 25;
stray_matra          = 26;
spacing_modifier     = 27;
dead_consonant       = 28;

# ak_symbol, in shaper/core/machine.h.
zwj_before_matra        = 32;
zwnj_before_matra       = 33;
length_after_halant     = 34;
candrabindu_in_conjunct = 35;
zwj_of_forced_rakar     = 36;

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
