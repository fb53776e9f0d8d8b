/* The height of a script's letters, which is that of the headline where there is one. */
#include "conventions.h"
#include "examination.h"

int sy_letter_height(const sy_judge *judge)
{
    const int usual = 650;
    sy_letter ka;
    if (!judge->find_letter(judge->data, sy_conventions_of(judge->script)->ka, SY_CONSONANT, &ka))
        return usual;
    const int top = judge->ink_of(judge->data, ka.glyph)->box.top;
    return top > usual / 3 ? top : usual;
}

bool sy_is_headline_filler(const sy_examination *e, const sy_glyph *glyph)
{
    const sy_box box = sy_box_at(e, glyph);
    if (box.top - box.bottom > SY_THICKEST_FILLER)
        return false;
    const int height = sy_letter_height(e->judge);
    return box.top <= height + SY_FILLER_SLACK && box.top >= height - SY_FILLER_SLACK;
}
