/* Gives broken syllables a dotted circle for a base. */
#include "core/core.h"
#include "core/syllable.h"

/* `previous` is the tag of the last syllable that got one. Stock compares it with this one's, and
 * so overlooks a broken syllable whose number has wrapped round to the same. */
static bool gets_circle(const ak_syllable *s, uint8_t *previous)
{
    if (ak_syllable_type_of(s->glyphs) != AK_BROKEN_SYLLABLE)
        return false;
    if (s->glyphs->syllable == *previous && !ak_has_rule(s->run, AK_RULE_EVERY_CIRCLE))
        return false;
    *previous = s->glyphs->syllable;
    return true;
}

static unsigned count_circles(const ak_run *run)
{
    unsigned count = 0;
    uint8_t previous = 0;
    AK_FOR_EACH_SYLLABLE (s, run)
        count += gets_circle(&s, &previous);
    return count;
}

/* Only a reph's Ra can start a broken syllable: 0930 094D 093E. ccmp may have joined its halant. */
static unsigned length_of_spelt_reph(const ak_syllable *s)
{
    if (s->glyphs[0].kind != AK_RA || !ak_has_rule(s->run, AK_RULE_REPH_ON_CIRCLE))
        return 0;
    return 1 + ak_came_from_at(s, 1, AK_SET(AK_HALANT));
}

/* The circle comes first, except that a reph, such as Malayalam's 0D4E, needs it to follow. */
static unsigned place_for_circle(const ak_syllable *s)
{
    unsigned place = 0;
    while (ak_came_from_at(s, place, AK_SET(AK_REPHA)))
        place++;
    return place ? place : length_of_spelt_reph(s);
}

/* Copies the syllable, with a circle, to the earlier index `to`. */
static void copy_with_circle(ak_syllable s, unsigned to, uint32_t circle_glyph)
{
    const unsigned reph = length_of_spelt_reph(&s);
    /* It shares the cluster and the glyph flags of the first sign that it carries. */
    const ak_glyph *sign = &s.glyphs[reph < s.length ? reph : s.length - 1];
    const ak_glyph circle = {
        .id = circle_glyph,
        .mask = sign->mask,
        .cluster = sign->cluster,
        .syllable = s.glyphs->syllable,
        .kind = AK_DOTTED_CIRCLE,
        .position = AK_POS_END,
    };
    unsigned place = place_for_circle(&s);
    ak_glyph *copy = s.run->glyphs + to;
    for (unsigned i = 0; i < s.length; i++)
        copy[i + (i >= place)] = s.glyphs[i];
    copy[place] = circle;

    s.start = to;
    s.length++;
    ak_explain_rule(&s, reph ? AK_RULE_REPH_ON_CIRCLE : AK_NO_RULE, AK_NOTE_CIRCLE, place,
                    "1 broken syllable",
                    "these signs have no consonant, vowel or placeholder that they may attach to");
}

void ak_insert_dotted_circles(ak_run *run)
{
    uint32_t circle_glyph = run->host->glyph_for(run, AK_DOTTED_CIRCLE_CHARACTER);
    unsigned extra = circle_glyph ? count_circles(run) : 0;
    if (!extra || !run->host->grow(run, extra))
        return;

    /* Shift all to the end, then bring it back a syllable at a time. */
    for (unsigned i = run->count; i-- > extra;)
        run->glyphs[i] = run->glyphs[i - extra];
    uint8_t previous = 0;
    for (unsigned from = extra, to = 0; to < from;) {
        ak_syllable s = ak_syllable_at(run, from);
        if (gets_circle(&s, &previous))
            copy_with_circle(s, to++, circle_glyph);
        else
            for (unsigned i = 0; i < s.length; i++)
                run->glyphs[to + i] = s.glyphs[i];
        from += s.length;
        to += s.length;
    }
}
