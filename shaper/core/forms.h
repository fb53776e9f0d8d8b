/* The forms that the font gives to consonants. */
#ifndef AK_FORMS_H
#define AK_FORMS_H

#include "run.h"

bool ak_would_substitute(const ak_run *run, ak_feature feature, const uint32_t *glyphs,
                         unsigned count);
bool ak_would_substitute_pair(const ak_run *run, ak_feature feature, uint32_t first,
                              uint32_t second);

/* Whether any feature from `first` on would. */
bool ak_would_substitute_from(const ak_run *run, ak_feature first, const uint32_t *glyphs,
                              unsigned count);

/* Where the consonant goes when it follows the base: below it, after it, or, having no such form,
 * AK_POS_SYLLABLE_BASE. `halant` is the font's halant glyph. `in_context` admits rules that ask for
 * glyphs around the two, also where the model does not. */
ak_position ak_consonant_form(const ak_run *run, uint32_t consonant, uint32_t halant,
                              bool in_context);

/* The same for Indic2's order alone, with all rules that ask for context: also those that take the
 * halant by itself, and look ahead to the consonant. */
ak_position ak_contextual_form(const ak_run *run, uint32_t consonant, uint32_t halant);

/* A set of forms has a bit for each feature, and each way in which it takes the halant. */
enum {
    AK_BLWF_FORM = 0x111,
    AK_VATU_FORM = 0x222,
    AK_PSTF_FORM = 0x444,
    AK_PREF_FORM = 0x888,
    AK_HALANT_FIRST = 0x00F,
    AK_HALANT_SECOND = 0x0F0,
    AK_HALANT_ALONE = 0xF00 /* Only in context: the consonant may then be in the lookahead. */
};

/* Asks the font up to twelve questions. */
unsigned ak_ask_for_forms(const ak_run *run, uint32_t consonant, uint32_t halant, bool in_context);

#endif
