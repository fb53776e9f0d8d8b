#include "examination.h"

static int in_thousandths(int64_t length, int scale)
{
    const int64_t farthest = 1 << 24;
    const int64_t scaled = scale ? length * 1000 / scale : 0;
    return (int)(scaled > farthest ? farthest : scaled < -farthest ? -farthest : scaled);
}

void sy_read_buffer(hb_font_t *font, hb_buffer_t *buffer, sy_drawing *drawing)
{
    int x_scale = 0;
    int y_scale = 0;
    hb_font_get_scale(font, &x_scale, &y_scale);
    const hb_glyph_info_t *infos = hb_buffer_get_glyph_infos(buffer, &drawing->count);
    const hb_glyph_position_t *at = hb_buffer_get_glyph_positions(buffer, NULL);
    if (drawing->count > SY_MOST_GLYPHS || !at)
        drawing->count = 0;
    int64_t pen = 0;
    for (unsigned i = 0; i < drawing->count; pen += at[i++].x_advance)
        drawing->glyphs[i] = (sy_glyph){.glyph = infos[i].codepoint,
                                        .x = in_thousandths(pen + at[i].x_offset, x_scale),
                                        .y = in_thousandths(at[i].y_offset, y_scale),
                                        .advance = in_thousandths(at[i].x_advance, x_scale)};
}

static bool is_blank(const sy_ink *ink)
{
    return !ink->area && !ink->unknown;
}

/* A letter that the font maps to a blank glyph is missing too. */
static void find_missing_glyphs(sy_examination *e)
{
    for (unsigned i = 0; i < e->count; i++) {
        const sy_letter *letter = &e->letters[i];
        const int place = sy_index_of(e->drawing, letter->glyph);
        const bool needs_ink = letter->role == SY_CONSONANT || letter->role == SY_MATRA ||
                               (letter->role == SY_OTHER && letter->id - 0x0900 < 0x0500);
        if (place >= 0 && letter->role != SY_ZWJ && letter->role != SY_ZWNJ &&
            (!letter->glyph || (needs_ink && is_blank(sy_ink_at(e, &e->drawing->glyphs[place])))))
            sy_report(e, (sy_symptom){SY_MISSING_GLYPH, SY_PLAIN, (int)i, place, -1});
    }
    const int place = sy_index_of(e->drawing, 0);
    if (place >= 0 && !e->found.count)
        sy_report(e, (sy_symptom){SY_MISSING_GLYPH, SY_PLAIN, -1, place, -1});
}

/* Fonts use blank glyphs as spacers, so one counts only if it is all that its conjunct has: 0928
 * 094D 0927 in Halant. */
static void find_blank_conjunct(sy_examination *e)
{
    unsigned end = e->count;
    while (end > 2 && e->letters[end - 1].role != SY_CONSONANT)
        end--;
    for (unsigned i = 0; end > 2 && i < e->drawing->count && !e->found.count; i++) {
        if (!is_blank(sy_ink_at(e, &e->drawing->glyphs[i])))
            continue;
        const sy_drawing bare = sy_substitute(e, e->letters, end);
        if (bare.count == 1 && bare.glyphs[0].glyph == e->drawing->glyphs[i].glyph)
            sy_report(e, (sy_symptom){SY_MISSING_GLYPH, SY_PLAIN, -1, (int)i, -1});
    }
}

static void find_dotted_circles(sy_examination *e)
{
    sy_letter circle;
    if (!e->judge->find_letter(e->judge->data, 0x25CC, SY_OTHER, &circle))
        return;
    unsigned typed = 0;
    for (unsigned i = 0; i < e->count; i++)
        typed += e->letters[i].glyph == circle.glyph;
    for (unsigned n = sy_count_glyph(e->drawing, circle.glyph); n > typed; n--)
        sy_report(e, (sy_symptom){SY_DOTTED_CIRCLE, SY_PLAIN, -1,
                                  sy_index_of(e->drawing, circle.glyph), -1});
}

sy_symptoms sy_find_symptoms(sy_judge *judge, const sy_letter *letters, unsigned count,
                             const sy_drawing *drawing)
{
    sy_examination e = {judge, letters, count, drawing, {0}};
    if (count > SY_MOST_LETTERS)
        return e.found;
    find_missing_glyphs(&e);
    find_blank_conjunct(&e);
    find_dotted_circles(&e);
    /* All else that is wrong with such a syllable follows from that. */
    if (e.found.count)
        return e.found;
    sy_find_visible_halants(&e);
    sy_confirm_visible_halants(&e);
    sy_find_lost_halants(&e);
    sy_find_unjoined_vowels(&e);
    sy_find_unattached_marks(&e);
    sy_find_overlaps(&e);
    return e.found;
}

bool sy_same_glyphs(const sy_drawing *first, const sy_drawing *second)
{
    for (unsigned i = 0; i < first->count && i < second->count; i++)
        if (first->glyphs[i].glyph != second->glyphs[i].glyph)
            return false;
    return first->count == second->count;
}

unsigned sy_count_kind(const sy_symptoms *symptoms, sy_kind kind)
{
    unsigned count = 0;
    for (unsigned i = 0; i < symptoms->count; i++)
        count += symptoms->items[i].kind == kind;
    return count;
}

unsigned sy_count_detail(const sy_symptoms *symptoms, sy_detail detail)
{
    unsigned count = 0;
    for (unsigned i = 0; i < symptoms->count; i++)
        count += symptoms->items[i].detail == detail;
    return count;
}
