/* Glyphs that pass for a visible halant by their numbers, but whose outlines show that they are
 * none, or are meant. */
#include "conventions.h"
#include "examination.h"

static bool is_halant(const sy_examination *e, const sy_glyph *glyph)
{
    for (const sy_letter *letter = e->letters; letter + 1 < e->letters + e->count; letter++) {
        if (letter[1].role != SY_HALANT)
            continue;
        const sy_drawing dead = sy_substitute(e, letter, 2);
        if (glyph->glyph == letter[1].glyph ||
            (dead.count && glyph->glyph == dead.glyphs[dead.count - 1].glyph))
            return sy_ink_at(e, glyph)->area;
    }
    return false;
}

/* In 0D15 0D4D 0D15 0D4D the one halant to be seen is the last, which is meant. */
static bool shows_only_final_halant(const sy_examination *e)
{
    unsigned end = e->count;
    while (end && (e->letters[end - 1].role == SY_ZWNJ || e->letters[end - 1].role == SY_ZWJ))
        end--;
    if (!end || e->letters[end - 1].role != SY_HALANT)
        return false;
    unsigned seen = 0;
    for (unsigned i = 0; i < e->drawing->count; i++)
        seen += is_halant(e, &e->drawing->glyphs[i]);
    const sy_drawing open = sy_draw(e, e->letters, end - 1);
    return seen < 2 && e->drawing->count <= open.count + 2 &&
           !sy_count_visible_halants(e->judge, e->letters, end - 1, &open);
}

/* Of the glyphs that the other drawing does not have. */
typedef struct {
    int area, bottom;
} Extent;

static Extent extent_of(const sy_examination *e, const sy_drawing *drawing, const sy_drawing *other)
{
    Extent extent = {0, 0};
    for (unsigned i = 0; i < drawing->count; i++) {
        if (sy_has_glyph(other, drawing->glyphs[i].glyph))
            continue;
        const sy_ink *ink = sy_ink_at(e, &drawing->glyphs[i]);
        extent.area += ink->area;
        extent.bottom = ink->box.bottom < extent.bottom ? ink->box.bottom : extent.bottom;
    }
    return extent;
}

/* Some fonts end a word with the half form, as for 0915 094D 0937 094D. That is lighter than its
 * letter. So is Jaini's Marathi 0932 094D, but a halant hangs from that. */
static bool is_half_form(const sy_examination *e, const sy_drawing *dead, const sy_drawing *live)
{
    const Extent form = extent_of(e, dead, live);
    const Extent letter = extent_of(e, live, dead);
    return form.area < letter.area && form.bottom > letter.bottom - 2 * SY_HALANT_DEPTH;
}

/* Some fonts make a subjoined or post-base form of any consonant and halant, also at a word's end.
 * That is lower or lighter than the letter is with a halant, or as a half form. */
static bool is_form_of_last_consonant(const sy_examination *e, const sy_glyph *glyph)
{
    const sy_letter *last = &e->letters[e->count - 1];
    while (last > e->letters && last->role != SY_CONSONANT)
        last--;
    const sy_ink *letter = sy_ink_of(e, last->glyph);
    const sy_ink *form = sy_ink_at(e, glyph);
    return !sy_has_glyph(e->drawing, last->glyph) &&
           (3 * form->box.top < 2 * letter->box.top || 5 * form->area < 3 * letter->area);
}

/* The glyph was taken for a letter with its halant because it also ends a word. But where the
 * halant goes to the first letter, as in 0C15 0C4D 0C37 0C4D, the last glyph is a subjoined one. */
static bool has_no_halant_in_it(const sy_examination *e, const sy_symptom *symptom)
{
    const sy_glyph *glyph = &e->drawing->glyphs[symptom->glyph];
    const unsigned halant = (unsigned)symptom->letter;
    if (glyph->glyph == e->letters[halant].glyph)
        return !sy_ink_at(e, glyph)->area && !sy_ink_at(e, glyph)->unknown;
    if (symptom->detail == SY_MOVED)
        return is_form_of_last_consonant(e, glyph);
    for (unsigned first = halant; first-- > 0;) {
        if (e->letters[first].role != SY_CONSONANT)
            continue;
        const sy_drawing dead = sy_substitute(e, e->letters + first, halant + 1 - first);
        if (!dead.count || dead.glyphs[dead.count - 1].glyph != glyph->glyph)
            continue;
        const sy_drawing live = sy_substitute(e, e->letters + first, halant - first);
        if (sy_conventions_of(e->judge->script)->has_stems)
            return is_half_form(e, &dead, &live);
        return dead.count > 1 && live.count && dead.glyphs[0].glyph != live.glyphs[0].glyph &&
               first + 1 < halant && sy_box_at(e, glyph).top < sy_letter_height(e->judge) / 3;
    }
    return false;
}

void sy_confirm_visible_halants(sy_examination *e)
{
    const unsigned count = e->found.count && !shows_only_final_halant(e) ? e->found.count : 0;
    e->found.count = 0;
    for (unsigned i = 0; i < count; i++)
        if (!has_no_halant_in_it(e, &e->found.items[i]))
            sy_report(e, e->found.items[i]);
}
