#include "flaws.h"

ai_flaws ai_find_flaws(ai_examiner *examiner, const ai_examined *syllable)
{
    ai_flaws flaws = {0};
    if (sy_count_kind(&syllable->symptoms, SY_MISSING_GLYPH) ||
        sy_count_kind(&syllable->symptoms, SY_DOTTED_CIRCLE))
        return flaws;
    const ai_diagnosis all[] = {
        ai_find_misplaced_mark(examiner, syllable), ai_find_short_i_sign(examiner, syllable),
        ai_find_floating_mark(examiner, syllable), ai_find_tangle(examiner, syllable)};
    for (size_t i = 0; i < AI_COUNT(all); i++)
        if (all[i].kind)
            flaws.items[flaws.count++] = all[i];
    return flaws;
}

void ai_add_flaws(ai_json *symptoms, ai_examiner *examiner, const ai_examined *syllable)
{
    const ai_flaws flaws = ai_find_flaws(examiner, syllable);
    for (unsigned i = 0; i < flaws.count; i++)
        ai_add_diagnosis(symptoms, flaws.items[i]);
}
