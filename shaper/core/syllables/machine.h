/* What the Ragel machines in ragel/ read, and how they are called. */
#ifndef AK_MACHINE_H
#define AK_MACHINE_H

#include "core/glyph.h"
#include "core/rules.h"

/* A test replaces this, to count the steps that a machine takes. */
#ifndef AK_READ_SYMBOL
#define AK_READ_SYMBOL(glyph) ((glyph)->syllable)
#endif

typedef struct {
    unsigned length;
    ak_syllable_type type;
} ak_match;

/* The longest syllable at the start of the glyphs, of which there is at least one. */
ak_match ak_match_syllable(const ak_glyph *glyphs, unsigned count);

ak_match ak_match_strict_syllable(const ak_glyph *glyphs, unsigned count);

/* Writes each glyph's symbol. */
void ak_write_symbols(ak_glyph *glyphs, unsigned count, ak_rules rules);

#endif
