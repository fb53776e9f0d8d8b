/* Glyphs printed on top of each other, as opposed to those that only join. */
#include "conventions.h"
#include "examination.h"

static int least(int a, int b)
{
    return a < b ? a : b;
}

static int most(int a, int b)
{
    return a > b ? a : b;
}

static int64_t area_of(sy_box box)
{
    return (int64_t)most(0, box.right - box.left) * most(0, box.top - box.bottom);
}

/* In hundredths of the smaller glyph's. */
typedef struct {
    int64_t ink, box;
} Shares;

static Shares shared_by(const sy_examination *e, const sy_glyph *first, const sy_glyph *second)
{
    const sy_box a = sy_box_at(e, first);
    const sy_box b = sy_box_at(e, second);
    const int64_t shared_box = area_of((sy_box){most(a.left, b.left), least(a.right, b.right),
                                                most(a.bottom, b.bottom), least(a.top, b.top)});
    const int smaller = least(sy_ink_at(e, first)->area, sy_ink_at(e, second)->area);
    const int64_t smaller_box = area_of(a) < area_of(b) ? area_of(a) : area_of(b);
    if (!shared_box || !smaller || !smaller_box)
        return (Shares){0, 0};
    const int64_t shared = sy_shared_area(sy_spans_at(e, first, 1), sy_spans_at(e, second, 1),
                                          second->x - first->x, second->y - first->y);
    return (Shares){100 * shared / smaller, 100 * shared_box / smaller_box};
}

static bool collide(const sy_examination *e, const sy_glyph *first, const sy_glyph *second)
{
    const Shares shares = shared_by(e, first, second);
    return shares.ink >= SY_COVERED_SHARE ||
           (shares.ink >= SY_CROSSED_SHARE && shares.box >= SY_CROSSED_BOX_SHARE);
}

unsigned sy_count_crowded(sy_judge *judge, const sy_drawing *drawing, const sy_drawing *before)
{
    const sy_examination e = {.judge = judge, .drawing = drawing};
    const sy_glyph *letter = NULL;
    unsigned count = 0;
    for (const sy_glyph *glyph = drawing->glyphs; glyph < drawing->glyphs + drawing->count;
         glyph++) {
        if (letter && !glyph->attached && !sy_has_glyph(before, glyph->glyph) &&
            sy_box_at(&e, glyph).top > SY_LOWEST_ON_BODY) {
            const Shares shares = shared_by(&e, letter, glyph);
            count += shares.ink >= SY_CROWDED_SHARE && shares.box >= SY_CROWDED_BOX_SHARE;
        }
        if (glyph->advance >= SY_NARROWEST_LETTER)
            letter = glyph;
    }
    return count;
}

static bool hangs_below(const sy_examination *e, const sy_glyph *glyph)
{
    return glyph->advance <= SY_WIDEST_MARK && sy_box_at(e, glyph).top <= SY_LOWEST_ON_BODY;
}

/* A form may cross its letter or a nukta and still read well, and so may a vowel sign that an
 * anchor puts on its letter. */
static bool must_keep_apart(const sy_examination *e, const sy_glyph *other, const sy_glyph *mark)
{
    if (!hangs_below(e, mark))
        return false;
    return hangs_below(e, other) ? e->letters[other->letter].role != SY_NUKTA
                                 : e->letters[mark->letter].role == SY_MATRA && !mark->attached;
}

unsigned sy_count_blots(sy_judge *judge, const sy_letter *letters, const sy_drawing *drawing)
{
    const sy_examination e = {.judge = judge, .letters = letters, .drawing = drawing};
    unsigned count = 0;
    for (const sy_glyph *mark = drawing->glyphs; mark < drawing->glyphs + drawing->count; mark++) {
        for (const sy_glyph *other = drawing->glyphs; other < mark; other++) {
            if (!must_keep_apart(&e, other, mark))
                continue;
            const Shares shares = shared_by(&e, other, mark);
            count += shares.ink >= SY_BLOT_SHARE && shares.box >= SY_BLOT_BOX_SHARE;
        }
    }
    return count;
}

unsigned sy_count_gaps(sy_judge *judge, const sy_drawing *drawing)
{
    const sy_examination e = {.judge = judge, .drawing = drawing};
    unsigned count = 0;
    for (const sy_glyph *glyph = drawing->glyphs; glyph < drawing->glyphs + drawing->count; glyph++)
        count += glyph->advance - most(0, sy_ink_at(&e, glyph)->box.right) > SY_GAP;
    return count;
}

unsigned sy_count_overruns(sy_judge *judge, const sy_drawing *drawing)
{
    const sy_examination e = {.judge = judge, .drawing = drawing};
    unsigned count = 0;
    for (const sy_glyph *glyph = drawing->glyphs; glyph + 1 < drawing->glyphs + drawing->count;
         glyph++)
        count += glyph[0].advance >= SY_NARROWEST_LETTER &&
                 glyph[1].advance >= SY_NARROWEST_LETTER &&
                 sy_box_at(&e, glyph).right - sy_box_at(&e, glyph + 1).left > SY_DEEPEST_JOIN;
    return count;
}

static int advance_of(const sy_drawing *drawing, unsigned count)
{
    int advance = 0;
    for (unsigned i = 0; i < count; i++)
        advance += drawing->glyphs[i].advance;
    return advance;
}

/* In Telugu and Kannada, thin strokes cross without covering much: 0C30 0C4D 0C2E, and then 0C4D
 * 0C2F. So only a sign on the right may touch, and only the letter itself. */
static bool is_printed_over(const sy_examination *e, const sy_drawing *earlier, unsigned index,
                            const sy_glyph *sign)
{
    const sy_glyph *part = &earlier->glyphs[index];
    if (!sy_conventions_of(e->judge->script)->hangs_right ||
        (!index && sign->advance >= SY_NARROWEST_LETTER))
        return shared_by(e, part, sign).ink >= SY_PRINTED_OVER_SHARE;
    return sy_touches(sy_spans_at(e, part, 5), sy_spans_at(e, sign, 5), sign->x - part->x,
                      sign->y - part->y, SY_TOUCHING);
}

bool sy_covers_neighbours(sy_judge *judge, const sy_drawing *earlier, const sy_drawing *drawing,
                          unsigned first)
{
    const sy_examination e = {.judge = judge, .drawing = drawing};
    const int shift = advance_of(earlier, earlier->count) - advance_of(drawing, first);
    for (unsigned i = first; i < drawing->count; i++) {
        sy_glyph glyph = drawing->glyphs[i];
        /* Noto Sans Oriya's 0B3F has no anchor on the circle, and would sit on the next letter. */
        const sy_box box = sy_box_at(&e, &glyph);
        if (!glyph.advance &&
            box.left + box.right > 2 * advance_of(drawing, drawing->count) + SY_NARROWEST_LETTER)
            return true;
        glyph.x += shift;
        for (unsigned other = 0; other < earlier->count; other++)
            if (is_printed_over(&e, earlier, other, &glyph))
                return true;
    }
    return false;
}

void sy_find_overlaps(sy_examination *e)
{
    const sy_glyph *glyphs = e->drawing->glyphs;
    for (unsigned i = 1; i < e->drawing->count; i++) {
        /* An anchor puts a mark on its own base on purpose. */
        unsigned base = i;
        while (base > 0 && glyphs[base].attached)
            base--;
        for (unsigned other = 0; other < i; other++) {
            if (other != base && collide(e, &glyphs[other], &glyphs[i]) &&
                !sy_is_headline_filler(e, &glyphs[other]) &&
                !sy_is_headline_filler(e, &glyphs[i])) {
                sy_report(e, (sy_symptom){SY_OVERLAP, SY_PLAIN, -1, (int)i, (int)other});
                break;
            }
        }
    }
}
