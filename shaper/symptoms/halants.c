/* A halant left visible inside a conjunct.
 *
 * Fonts draw one as a glyph of its own or as part of another, under any feature. So we go by
 * the result: the conjunct has the glyphs that the halant makes at a word's end, with its own
 * consonant or with the one behind which the old model has moved it. */
#include "conventions.h"
#include "examination.h"

#include <string.h>

enum {
    KA_TO_PA = 0x15
};

static bool has_role(const sy_examination *e, unsigned index, sy_role role)
{
    return index < e->count && e->letters[index].role == role;
}

/* The consonant that follows the halant, or the syllable's length. */
static unsigned consonant_after(const sy_examination *e, unsigned halant)
{
    unsigned i = halant + 1;
    while (i < e->count && !has_role(e, i, SY_CONSONANT) && !has_role(e, i, SY_HALANT))
        i++;
    return has_role(e, i, SY_CONSONANT) ? i : e->count;
}

static unsigned consonant_before(const sy_examination *e, unsigned index)
{
    while (index > 0 && !has_role(e, --index, SY_CONSONANT)) {
    }
    return index;
}

static bool should_join(const sy_examination *e, unsigned halant)
{
    const sy_conventions *script = sy_conventions_of(e->judge->script);
    const unsigned next = consonant_after(e, halant);
    if (!halant || next == e->count || has_role(e, halant + 1, SY_ZWNJ))
        return false;
    if (script->only_conjunct)
        return sy_is(e, &e->letters[halant - 1], script->ka) &&
               sy_is(e, &e->letters[next], script->only_conjunct);
    return !script->joins_by_zwj || has_role(e, halant + 1, SY_ZWJ) ||
           has_role(e, halant - 1, SY_ZWJ);
}

/* A half form is smaller than its letter, unless it is only that letter with a halant drawn in. */
static bool is_half_form_with_halant(const sy_examination *e, const sy_glyph *glyph, unsigned first,
                                     unsigned halant, const sy_drawing *live)
{
    const sy_conventions *script = sy_conventions_of(e->judge->script);
    if (!script->has_stems || live->count != 1 || halant + 1 >= e->count)
        return false;
    const sy_ink *ink = sy_ink_at(e, glyph);
    const sy_ink *letter = sy_ink_at(e, live->glyphs);
    const int tail = sy_ink_of(e, e->letters[halant].glyph)->area;
    if (ink->box.bottom > letter->box.bottom - SY_HALANT_DEPTH ||
        ink->area < letter->area + tail / 3 || ink->area > letter->area + 2 * tail)
        return false;
    sy_letter letters[SY_MOST_LETTERS];
    const unsigned count = halant + 1 - first;
    memcpy(letters, e->letters + first, count * sizeof *letters);
    if (!e->judge->find_letter(e->judge->data, script->ka + KA_TO_PA, SY_CONSONANT,
                               &letters[count]))
        return false;
    const sy_drawing before_pa = sy_substitute(e, letters, count + 1);
    return before_pa.count == 2 && before_pa.glyphs[0].glyph == glyph->glyph &&
           before_pa.glyphs[1].glyph == letters[count].glyph;
}

/* A font may turn a halant into a blank glyph. If the halant is blank too, there are no outlines.
 */
static bool hides_halant(const sy_examination *e, const sy_glyph *glyph, unsigned halant)
{
    const sy_ink *ink = sy_ink_at(e, glyph);
    return !ink->area && !ink->unknown && sy_ink_of(e, e->letters[halant].glyph)->area;
}

/* The letters from `first` up to `end`, as they end a word with the halant. */
static sy_drawing draw_dead(const sy_examination *e, unsigned first, unsigned end, unsigned halant)
{
    sy_letter letters[SY_MOST_LETTERS];
    memcpy(letters, e->letters + first, (end - first) * sizeof *letters);
    letters[end - first] = e->letters[halant];
    sy_drawing dead = sy_substitute(e, letters, end - first + 1);
    /* Google Sans adds a blank glyph to 0C9F 0CCD. */
    if (dead.count > 1 && dead.glyphs[0].glyph != letters[0].glyph &&
        hides_halant(e, &dead.glyphs[dead.count - 1], halant))
        dead.count--;
    return dead;
}

/* Where the drawing has the letters from `first` with their halant as part of a glyph, or -1. */
static int place_of_dead_form(const sy_examination *e, unsigned first, unsigned halant,
                              const bool *claimed)
{
    const sy_drawing dead = draw_dead(e, first, halant, halant);
    /* Most end here, which spares the second drawing. */
    if (!dead.count || (!sy_conventions_of(e->judge->script)->has_stems &&
                        (dead.glyphs[dead.count - 1].glyph == e->letters[halant].glyph ||
                         !sy_has_glyph(e->drawing, dead.glyphs[dead.count - 1].glyph))))
        return -1;
    const sy_drawing live = sy_substitute(e, e->letters + first, halant - first);
    for (unsigned i = 0; i < e->drawing->count; i++) {
        const sy_glyph *glyph = &e->drawing->glyphs[i];
        if (claimed[i] || glyph->glyph == e->letters[halant].glyph ||
            sy_has_glyph(&live, glyph->glyph) || hides_halant(e, glyph, halant))
            continue;
        /* The halant is in the last of the glyphs that it makes. */
        if (glyph->glyph == dead.glyphs[dead.count - 1].glyph ||
            is_half_form_with_halant(e, glyph, first, halant, &live))
            return (int)i;
    }
    return -1;
}

/* Its own consonant, or that and the one before, as in Kssa. */
static int claim_dead_form(const sy_examination *e, unsigned halant, bool *claimed)
{
    const unsigned own = consonant_before(e, halant);
    int place = place_of_dead_form(e, own, halant, claimed);
    for (unsigned first = own; place < 0 && first > 0;) {
        first = consonant_before(e, first);
        place = place_of_dead_form(e, first, halant, claimed);
    }
    if (place >= 0)
        claimed[place] = true;
    return place;
}

static int claim(const sy_examination *e, hb_codepoint_t glyph, bool *claimed, bool from_end)
{
    for (unsigned n = 0; n < e->drawing->count; n++) {
        const unsigned i = from_end ? e->drawing->count - 1 - n : n;
        if (!claimed[i] && e->drawing->glyphs[i].glyph == glyph) {
            claimed[i] = true;
            return (int)i;
        }
    }
    return -1;
}

/* The old model puts a halant behind the last consonant, and where no lookup makes a subjoined form
 * of the two, that consonant is drawn dead: 0B2A 0B4D 0B30 in SakalBharati. */
static int claim_on_last_consonant(const sy_examination *e, unsigned halant, bool *claimed)
{
    const unsigned last = consonant_before(e, e->count);
    const unsigned end = last + 1 + has_role(e, last + 1, SY_NUKTA);
    const sy_drawing dead = draw_dead(e, last, end, halant);
    const sy_glyph *made = &dead.glyphs[dead.count ? dead.count - 1 : 0];
    if (!dead.count || sy_index_of(e->drawing, made->glyph) < 0 || hides_halant(e, made, halant))
        return -1;
    const sy_drawing live = sy_substitute(e, e->letters + last, end - last);
    return sy_has_glyph(&live, made->glyph) ? -1 : claim(e, made->glyph, claimed, true);
}

/* Whether a bare halant is drawn after the last consonant, which is whole. */
static bool follows_last_consonant(const sy_examination *e, int place)
{
    const unsigned last = consonant_before(e, e->count);
    const unsigned end = last + 1 + has_role(e, last + 1, SY_NUKTA);
    const sy_drawing live = sy_substitute(e, e->letters + last, end - last);
    unsigned typed = 0;
    for (unsigned i = 0; i <= last; i++)
        typed += e->letters[i].glyph == e->letters[last].glyph;
    sy_drawing before = *e->drawing;
    before.count = (unsigned)place;
    return live.count && sy_count_glyph(&before, live.glyphs[0].glyph) >= typed;
}

/* What the signs at the syllable's end make is no halant of the conjunct, though it may be one:
 * in 0C95 0CCD 0CB8 0CCD, the last halant is drawn on the first consonant. */
static void claim_what_ending_makes(const sy_examination *e, bool *claimed)
{
    const unsigned last = consonant_before(e, e->count);
    const unsigned ending = last + 1 + has_role(e, last + 1, SY_NUKTA);
    bool any = ending >= e->count;
    for (unsigned own = last + 1; !any && own-- > 0;) {
        if (!has_role(e, own, SY_CONSONANT))
            continue;
        sy_letter letters[SY_MOST_LETTERS] = {e->letters[own]};
        for (unsigned i = ending; i < e->count; i++)
            letters[1 + i - ending] = e->letters[i];
        const sy_drawing with = sy_substitute(e, letters, 1 + e->count - ending);
        const sy_drawing without = sy_substitute(e, letters, 1);
        for (unsigned i = 0; i < with.count; i++)
            if (!sy_has_glyph(&without, with.glyphs[i].glyph))
                any |= claim(e, with.glyphs[i].glyph, claimed, true) >= 0 && i + 1 == with.count;
    }
}

/* Whether it is this halant that stays when the conjunct is built up a consonant at a time. */
static bool stays_as_it_grows(const sy_examination *e, unsigned halant)
{
    unsigned end = consonant_after(e, halant) + 1;
    end += has_role(e, end, SY_NUKTA);
    const sy_drawing with = end < e->count ? sy_substitute(e, e->letters, end) : *e->drawing;
    const sy_drawing without = sy_substitute(e, e->letters, halant);
    return sy_count_glyph(&with, e->letters[halant].glyph) >
           sy_count_glyph(&without, e->letters[halant].glyph);
}

/* Two of Sinhala's vowel signs end in a halant, which a reph may keep from its usual ligature. */
static void claim_part_of_vowel(const sy_examination *e, hb_codepoint_t halant, bool *claimed)
{
    for (unsigned i = 0; i < e->drawing->count; i++)
        if (claimed[i] && e->drawing->glyphs[i].glyph == halant)
            return;
    const uint16_t *signs = sy_conventions_of(e->judge->script)->signs_with_halant;
    for (unsigned i = 0; i < e->count && signs[0]; i++)
        if (e->letters[i].id == signs[0] || e->letters[i].id == signs[1])
            claim(e, halant, claimed, true);
}

void sy_find_visible_halants(sy_examination *e)
{
    bool claimed[SY_MOST_GLYPHS] = {false};
    unsigned inner[SY_MOST_LETTERS];
    int places[SY_MOST_LETTERS];
    unsigned count = 0;
    for (unsigned i = 0; i < e->count; i++)
        if (has_role(e, i, SY_HALANT) && should_join(e, i))
            inner[count++] = i;
    if (!count)
        return;
    claim_what_ending_makes(e, claimed);
    claim_part_of_vowel(e, e->letters[inner[0]].glyph, claimed);
    for (unsigned i = consonant_before(e, e->count); i-- > 1;)
        if (has_role(e, i, SY_HALANT) && !should_join(e, i) && claim_dead_form(e, i, claimed) < 0)
            claim(e, e->letters[i].glyph, claimed, true);

    for (unsigned n = 0; n < count; n++) {
        const hb_codepoint_t bare = e->letters[inner[n]].glyph;
        places[n] = count == 1 || (sy_has_glyph(e->drawing, bare) && stays_as_it_grows(e, inner[n]))
                        ? claim(e, bare, claimed, false)
                        : -1;
        if (places[n] < 0)
            places[n] = claim_dead_form(e, inner[n], claimed);
    }
    for (unsigned n = count; n-- > 0;)
        if (places[n] < 0)
            places[n] = claim(e, e->letters[inner[n]].glyph, claimed, true);
    for (unsigned n = 0; n < count; n++) {
        const int place = places[n] < 0 ? claim_on_last_consonant(e, inner[n], claimed) : places[n];
        if (place < 0)
            continue;
        const bool moved = places[n] < 0 || follows_last_consonant(e, place);
        sy_report(e, (sy_symptom){SY_VISIBLE_HALANT, moved ? SY_MOVED : SY_PLAIN, (int)inner[n],
                                  place, -1});
    }
}

/* Whether the consonants on either side of the halant stand whole, with nothing between them:
 * 0B28 0B4D 0B27 0B4D 0B5F in FreeSerif, in the old model's order. */
static bool has_lost_its_place(const sy_examination *e, unsigned halant)
{
    const hb_codepoint_t own = e->letters[consonant_before(e, halant)].glyph;
    const hb_codepoint_t next = e->letters[consonant_after(e, halant)].glyph;
    for (unsigned i = 1; i < e->drawing->count; i++)
        if (e->drawing->glyphs[i - 1].glyph == own && e->drawing->glyphs[i].glyph == next)
            return true;
    return false;
}

void sy_find_lost_halants(sy_examination *e)
{
    for (unsigned i = 0; i < e->count && e->found.count; i++)
        if (has_role(e, i, SY_HALANT) && should_join(e, i) && has_lost_its_place(e, i))
            e->found.items[0].detail = SY_MOVED;
}

unsigned sy_count_visible_halants(sy_judge *judge, const sy_letter *letters, unsigned count,
                                  const sy_drawing *drawing)
{
    sy_examination e = {judge, letters, count, drawing, {0}};
    sy_find_visible_halants(&e);
    return e.found.count;
}
