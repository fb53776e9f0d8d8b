/* pre-base-ra: Malayalam's Ra sign goes left of the base also where pstf made it, not pref.
 * 0D16 0D4D 0D30 in Samyak Malayalam. */
#include "core/forms.h"
#include "trial.h"

static bool ra_sign_might_change(const ak_syllable *s, ak_rules so_far)
{
    (void)so_far;
    for (unsigned i = 0; i < s->length && ak_has_rule(s->run, AK_RULE_PREBASE_RA); i++) {
        if (!co_is_joined_ra(s, i))
            continue;
        const uint32_t ra = s->glyphs[i].id;
        const uint32_t halant = s->glyphs[i - 1].id;
        if (ak_would_substitute_pair(s->run, AK_PSTF, ra, halant) ||
            ak_would_substitute_pair(s->run, AK_PSTF, halant, ra))
            return true;
    }
    return false;
}

/* A font may instead join the sign to its consonant, or hang it there as a mark. */
static bool is_ra_sign(const co_trial *trial, const sy_glyph *glyph)
{
    const ak_glyph *source = &trial->syllable->glyphs[glyph->letter];
    const bool from_ra =
        source->kind == AK_RA ||
        (source->kind == AK_HALANT && glyph->letter + 1U < trial->count && source[1].kind == AK_RA);
    return glyph->letter > 0 && from_ra && glyph->ligated && !glyph->is_mark;
}

/* A font may also swap the two glyphs itself. What is then in the sign's place is a consonant,
 * or is not what the correction moves. */
static bool is_moved_left(const co_trial *trial, unsigned place)
{
    const hb_codepoint_t sign = trial->before->drawing.glyphs[place].glyph;
    for (unsigned i = place; i < trial->after->drawing.count; i++)
        if (trial->after->drawing.glyphs[i].glyph == sign)
            return false;
    for (unsigned i = 0; i < trial->count; i++)
        if (trial->letters[i].glyph == sign)
            return false;
    return true;
}

/* The sign on the wrong side is itself the fault, so no other symptom has to go. */
static bool ra_sign_is_better(co_trial *trial)
{
    const sy_drawing *before = &trial->before->drawing;
    for (unsigned i = 1; i < before->count; i++)
        if (is_ra_sign(trial, &before->glyphs[i]))
            return is_moved_left(trial, i) && co_is_no_worse(trial);
    return false;
}

const co_correction co_prebase_ra = {AK_RULE_PREBASE_RA, ra_sign_might_change, ra_sign_is_better,
                                     NULL};
