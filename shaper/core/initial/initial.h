/* The steps of stage 2. initial-reordering.c calls them in the specification's order. */
#ifndef AK_INITIAL_H
#define AK_INITIAL_H

#include "core/syllable.h"

/* base.c: sets `base`, and tags the consonants after it with their forms. Returns how many glyphs
 * at the start of the syllable make a reph. */
unsigned ak_find_base(ak_syllable *s);

/* corrections.c: the first sets `corrections`, and the second may change `old_order`. */
void ak_choose_corrections(ak_syllable *s);
void ak_change_order_if_better(ak_syllable *s);
/* Whether the old tag, which working-tag chose for the font, draws this syllable worse. */
bool ak_forms_are_withheld(const ak_syllable *s);

/* accents.c */
void ak_order_accents(ak_syllable *s);

/* forced-rakar.c */
bool ak_is_forced_rakar(const ak_glyph *glyphs, unsigned index, unsigned count);
void ak_set_aside_touching_zwj(ak_syllable *s);
void ak_tag_forced_rakars(ak_syllable *s);

/* old-model.c */
void ak_swap_legacy_ra_halant_zwj(ak_syllable *s);
void ak_move_halant_after_consonants(ak_syllable *s);
void ak_flag_prebase_rakar(ak_syllable *s);
void ak_flag_inner_below_forms(ak_syllable *s);
void ak_move_final_halant_last(ak_syllable *s);
void ak_unflag_first_consonant(ak_syllable *s);
ak_position ak_fixed_consonant_form(const ak_syllable *s, unsigned index, uint32_t halant);

/* position-tags.c */
void ak_tag_prebase_consonants(ak_syllable *s, unsigned reph_length);
void ak_tag_marks(ak_syllable *s);

/* sort.c: also merges the clusters that the sort mixed, and finds `base` again. */
void ak_sort_syllable(ak_syllable *s);

/* feature-flags.c */
void ak_flag_features(ak_syllable *s);

/* 2.10: the features that may apply after the base. */
static inline uint32_t ak_postbase_mask(const ak_syllable *s)
{
    return ak_mask(s, AK_BLWF) | ak_mask(s, AK_ABVF) | ak_mask(s, AK_PSTF);
}

#endif
