/* 4.3: where the reph goes. Each place_*() names the glyph that it goes behind. */
#include "final.h"

typedef struct {
    unsigned behind;
    const char *reason;
} reph_place;

/* Ra Halant is a reph once it has ligated. An encoded repha that ligated is where it belongs. */
static bool has_loose_reph(const ak_syllable *s)
{
    const ak_glyph *first = s->glyphs;
    return s->length > 1 && first->position == AK_POS_RA_TO_BECOME_REPH &&
           (first->kind == AK_REPHA) != ak_is_ligature(first);
}

static unsigned first_visible_halant(const ak_syllable *s)
{
    unsigned i = 1;
    while (i < s->base && !ak_is_halant(&s->glyphs[i]))
        i++;
    return i;
}

/* Sinhala's al-lakuna is above the letter too, and fonts put the reph on that first. */
static unsigned first_unformed_link(const ak_syllable *s)
{
    unsigned halant = 2;
    while (halant < s->length && !ak_is_halant(&s->glyphs[halant]))
        halant++;
    for (unsigned i = halant; i < s->length; i++)
        if (ak_came_from(&s->glyphs[i], AK_TRUE_CONSONANTS))
            return halant;
    return 0;
}

static reph_place place_after_halant(const ak_syllable *s, unsigned halant)
{
    bool joiner = halant + 1 < s->base && ak_is_joiner(&s->glyphs[halant + 1]);
    return (reph_place){halant + joiner, "it goes after the first visible halant before the base"};
}

static unsigned last_up_to(const ak_syllable *s, ak_position position)
{
    unsigned i = s->base;
    while (i + 1 < s->length && s->glyphs[i + 1].position <= position)
        i++;
    return i;
}

static reph_place place_after_main(const ak_syllable *s)
{
    return (reph_place){last_up_to(s, AK_POS_AFTER_MAIN),
                        "in this script it goes right after the base"};
}

static reph_place place_after_consonants(const ak_syllable *s)
{
    return (reph_place){last_up_to(s, AK_POS_BELOWBASE_CONSONANT),
                        "in this script it goes after the consonants, before any matra"};
}

static bool follows_subjoined(ak_position position)
{
    return position == AK_POS_BEFORE_POST || position == AK_POS_POSTBASE_CONSONANT ||
           position == AK_POS_AFTER_POST || position == AK_POS_SMVD;
}

static reph_place place_after_subjoined(const ak_syllable *s)
{
    unsigned i = s->base;
    while (i + 1 < s->length && !follows_subjoined(s->glyphs[i + 1].position))
        i++;
    return (reph_place){i, "in this script it goes after the below-base forms"};
}

static reph_place place_at_end(const ak_syllable *s)
{
    unsigned last = s->length - 1;
    while (last > 0 && s->glyphs[last].position == AK_POS_SMVD)
        last--;
    /* Before the halant of Matra Halant, the reph can ligate with the matra. Stock takes one step
     * back for each matra that it has not yet passed: 0CB0 0CCD 0C95 0CCB 0CCD. */
    unsigned behind = last;
    if (ak_is_halant(&s->glyphs[last]) && !ak_has_rule(s->run, AK_RULE_LATE_HALANT))
        for (unsigned i = s->base + 1; i < behind; i++)
            behind -= ak_came_from(&s->glyphs[i], AK_MATRAS);
    return (reph_place){behind, behind < last
                                    ? "it goes to the end, but before the halant of a matra"
                                    : "it goes to the end, before any modifiers and Vedic signs"};
}

static reph_place place_for_reph(const ak_syllable *s)
{
    const unsigned link = s->script->joins_by_zwj ? first_unformed_link(s) : 0;
    if (link)
        return (reph_place){link - 1,
                            "it goes on the first consonant of a conjunct that did not form"};
    unsigned halant = first_visible_halant(s);
    if (halant < s->base)
        return place_after_halant(s, halant);
    if (s->base >= s->length)
        return place_at_end(s);
    switch (s->script->reph_position) {
    case AK_POS_AFTER_MAIN:
        return place_after_main(s);
    case AK_POS_BELOWBASE_CONSONANT:
        return place_after_consonants(s);
    case AK_POS_AFTER_SUBJOINED:
        return place_after_subjoined(s);
    default:
        return place_at_end(s);
    }
}

void ak_move_reph(ak_syllable *s)
{
    if (!has_loose_reph(s))
        return;
    reph_place target = place_for_reph(s);
    ak_merge_clusters(s, 0, target.behind);
    ak_move_glyph(s, 0, target.behind);
    if (s->base > 0 && s->base <= target.behind)
        s->base--;
    ak_explain(s, AK_NOTE_MOVE, target.behind, "4.3 reph", target.reason);
}
