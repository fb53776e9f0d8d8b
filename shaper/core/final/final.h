/* The steps of stage 4. final-reordering.c calls them in the specification's order. */
#ifndef AK_FINAL_H
#define AK_FINAL_H

#include "core/syllable.h"

/* base.c: sets `base`. Returns false if the font declined the pair flagged for pref. */
bool ak_find_base_again(ak_syllable *s);

/* prebase.c */
void ak_move_prebase_matras(ak_syllable *s);
void ak_move_prebase_consonant(ak_syllable *s);
void ak_move_postbase_ra(ak_syllable *s);

/* reph.c */
void ak_move_reph(ak_syllable *s);

/* The first glyph after the base that is flagged for pref, or the syllable's length. */
static inline unsigned ak_find_pref(const ak_syllable *s)
{
    for (unsigned i = s->base + 1; i < s->length; i++)
        if (s->glyphs[i].mask & ak_mask(s, AK_PREF))
            return i;
    return s->length;
}

#endif
