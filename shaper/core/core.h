/* The core's interface: what a host calls, in this order, between the steps that are its own.
 *
 *     ak_find_spelling()          where to put a dotted circle into a forbidden vowel spelling
 *     ak_may_decompose() and kin  while the host normalises
 *     ak_classify()               then the host maps characters to glyphs
 *     ak_find_syllables()         stage 1; then the host applies locl and ccmp
 *     ak_reorder_initially()      stage 2; then the basic features, stage 3
 *     ak_reorder_finally()        stage 4; then the other features, stages 5 and 6
 */
#ifndef AK_CORE_H
#define AK_CORE_H

#include "names.h"
#include "syllable.h"
#include "syllables/characters.h"

/* The length of the forbidden vowel spelling that these characters start with, or zero. A dotted
 * circle goes before its last character. */
unsigned ak_spelling_at(const ak_script *script, ak_rules rules, const ak_glyph *characters,
                        unsigned count);
/* That last character of the next one, or `count`. */
unsigned ak_find_spelling(const ak_script *script, ak_rules rules, const ak_glyph *characters,
                          unsigned from, unsigned count);

bool ak_is_forbidden_pair(const ak_script *script, ak_rules rules, uint32_t first, uint32_t second);

/* A consonant or a vowel, as opposed to a sign, a digit or a symbol. */
bool ak_is_letter(uint32_t character);
/* Whether a left matra has been typed before its consonant, for a program that does not reorder. */
bool ak_is_reordered_by_hand(const ak_glyph *characters, unsigned count);
/* If the run starts with a sign that belongs to a syllable in `before`, how much of that syllable
 * is there; else zero. `before` is the text that precedes the run, nearest first. */
unsigned ak_length_of_carrier(const ak_run *run, const uint32_t *before, unsigned count);

/* 2.2: split matras decompose as Unicode says, as does all else but a few letters. */
bool ak_may_decompose(const ak_run *run, uint32_t character);
/* A Sinhala font may have pstf turn a whole split matra into its second part. If this one does so
 * with a character that decomposes, returns the first part, and the matra stays as the second. */
uint32_t ak_first_part_before_pstf(const ak_run *run, uint32_t character);
/* The character to make of a letter and a mark that Unicode itself does not compose, or zero. */
uint32_t ak_compose_excluded(uint32_t letter, uint32_t mark);

/* Gives each character its class and the position that it has before any reordering. */
void ak_classify(const ak_script *script, ak_rules rules, ak_glyph *characters, unsigned count);

/* A piece of text is a starter and all up to the next place that is sure to begin a grapheme and
 * a syllable, under any rules. */
bool ak_starts_piece(uint32_t character);
/* Writes where each piece ends, and returns how many there are. The first character must start
 * one. `ends` has room for `count`. */
unsigned ak_cut_pieces(const ak_glyph *characters, uint8_t count, uint8_t *ends);

/* Tags each glyph with its syllable. Returns whether one of them is broken. */
bool ak_tag_syllables(ak_glyph *glyphs, unsigned count, ak_rules rules);
/* The same, and marks the inside of each as unsafe to break. */
bool ak_find_syllables(const ak_run *run);

/* Gives each broken syllable a base. For a run that has one, just before stage 2. */
void ak_insert_dotted_circles(ak_run *run);
void ak_reorder_initially(const ak_run *run);
/* The same for one syllable, which the host may give a run with other features. */
void ak_reorder_syllable_initially(ak_syllable *s);
void ak_reorder_finally(const ak_run *run);

#endif
