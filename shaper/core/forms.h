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

#endif
