/* A mark that no anchor holds, where that shows. One that is drawn so as to fall on its letter
 * needs none. */
#include "conventions.h"
#include "examination.h"

#include <stdlib.h>

/* From Ka, to consonants that all the scripts have. */
static const uint8_t samples[] = {0x00, 0x05, 0x07, 0x0F, 0x13, 0x15, 0x19, 0x1A, 0x1D, 0x20};

/* Rows are matched to the nearest one, so there is some slack in height. */
static bool boxes_come_within(sy_box a, sy_box b, int reach)
{
    return a.left < b.right + reach && b.left < a.right + reach &&
           a.bottom < b.top + reach + SY_TOUCHING && b.bottom < a.top + reach + SY_TOUCHING;
}

static bool touches_another(const sy_examination *e, const sy_drawing *drawing, unsigned index,
                            int reach)
{
    const sy_glyph *mark = &drawing->glyphs[index];
    for (const sy_glyph *other = drawing->glyphs; other < drawing->glyphs + drawing->count; other++)
        if (other != mark && boxes_come_within(sy_box_at(e, other), sy_box_at(e, mark), reach) &&
            sy_touches(sy_spans_at(e, other, reach / 5 + 1), sy_spans_at(e, mark, reach / 5 + 1),
                       mark->x - other->x, mark->y - other->y, reach))
            return true;
    return false;
}

static bool is_adrift(const sy_examination *e, unsigned index)
{
    const sy_box mark = sy_box_at(e, &e->drawing->glyphs[index]);
    const bool below = mark.top < SY_STEM / 2;
    const int leeway = below && sy_conventions_of(e->judge->script)->hangs_right ? 2 * SY_FAR : 0;
    /* Where signs meet a stem, one that starts where its letter ends is no better off: 0915 094D
     * 0937 0941 in Alkatra. */
    const sy_glyph *before = &e->drawing->glyphs[index - 1];
    if (below && sy_conventions_of(e->judge->script)->has_stems &&
        before->advance > SY_WIDEST_MARK && mark.left > sy_box_at(e, before).right - SY_FAR &&
        mark.right > sy_box_at(e, before).right + 2 * SY_FAR &&
        !touches_another(e, e->drawing, index, SY_CLEAR))
        return true;
    /* Most of it is under the next letter: 091F 094D 092F 0941 in Sumana. */
    if (below && sy_conventions_of(e->judge->script)->has_stems && index + 1 == e->drawing->count &&
        before->advance > SY_WIDEST_MARK &&
        (mark.left + mark.right) / 2 > before->x + before->advance + SY_CLEAR)
        return true;
    for (unsigned i = 0; i < index; i++) {
        const sy_box box = sy_box_at(e, &e->drawing->glyphs[i]);
        if (box.left < mark.right && mark.left < box.right + leeway)
            return false;
    }
    return !below || !touches_another(e, e->drawing, index, SY_FAR);
}

/* Whether the end of the mark that is nearest its base points at a stem. */
static bool is_on_stem(const sy_examination *e, const sy_glyph *base, const sy_glyph *mark)
{
    const sy_ink *ink = sy_ink_at(e, mark);
    if (!ink->count)
        return false;
    const sy_span *end = sy_spans_of(ink) + (sy_box_at(e, mark).top < SY_STEM ? ink->count - 1 : 0);
    return sy_height_at(sy_spans_at(e, base, 1), mark->x - base->x + (end->left + end->right) / 2,
                        SY_CLEAR + SY_TOUCHING) >= SY_STEM;
}

static bool has_stem(const sy_examination *e, const sy_glyph *glyph)
{
    const sy_box box = sy_ink_at(e, glyph)->box;
    for (int x = (box.left + box.right) / 2; x < box.right; x += SY_TOUCHING)
        if (sy_height_at(sy_spans_at(e, glyph, 1), x, 0) >= SY_STEM + SY_CLEAR)
            return true;
    return false;
}

/* On how many other consonants the font sets the sign in each way. */
typedef struct {
    unsigned seen, attached, moved, touching, on_stem;
} Habit;

static Habit habit_with(const sy_examination *e, const sy_letter *sign)
{
    Habit habit = {0};
    const uint32_t ka = sy_conventions_of(e->judge->script)->ka;
    for (unsigned i = 0; i < sizeof samples; i++) {
        sy_letter pair[2] = {{0}, *sign};
        if (!e->judge->find_letter(e->judge->data, ka + samples[i], SY_CONSONANT, &pair[0]))
            continue;
        const sy_drawing drawing = sy_draw(e, pair, 2);
        const sy_glyph *mark = &drawing.glyphs[1];
        if (drawing.count != 2 || mark->glyph != sign->glyph)
            continue;
        habit.seen++;
        habit.attached += mark->attached;
        habit.moved += abs(mark->x - drawing.glyphs[0].advance) > SY_FAR + SY_CLEAR ||
                       abs(mark->y) > SY_FAR + SY_CLEAR;
        if (!sy_conventions_of(e->judge->script)->has_stems)
            continue;
        habit.touching += touches_another(e, &drawing, 1, SY_TOUCHING);
        habit.on_stem += is_on_stem(e, drawing.glyphs, mark);
    }
    return habit;
}

static bool is_usual(unsigned count, Habit habit)
{
    return habit.seen >= 4 && count * 5 >= habit.seen * 3;
}

static bool is_consonant(const sy_examination *e, const sy_glyph *glyph)
{
    for (unsigned i = 0; i < e->count; i++)
        if (e->letters[i].glyph == glyph->glyph && e->letters[i].role == SY_CONSONANT)
            return true;
    return false;
}

/* The first consonant has taken a below-base form, and the only glyph before it is a left vowel
 * sign: 09AC 09CD 0995 09BF in FreeSerif. */
static bool hangs_without_letter(const sy_examination *e)
{
    const sy_glyph *form = &e->drawing->glyphs[1];
    unsigned matra = 0;
    while (matra < e->count && e->letters[matra].role != SY_MATRA)
        matra++;
    if (e->drawing->count < 3 || matra < 3 || matra == e->count || form->advance ||
        form->glyph == e->letters[0].glyph || sy_box_at(e, form).top > SY_STEM)
        return false;
    const sy_drawing bare = sy_substitute(e, e->letters, matra);
    return bare.count && bare.glyphs[0].glyph == form->glyph;
}

/* A dot reads well anywhere over its letter, and a nukta anywhere under a ligature. */
static sy_detail judge_mark(const sy_examination *e, unsigned index, const sy_glyph *base,
                            int letter)
{
    if (is_adrift(e, index))
        return SY_ADRIFT;
    const bool is_vowel = letter >= 0 && e->letters[letter].role == SY_MATRA;
    if (letter < 0 ||
        (!is_vowel && (e->letters[letter].role != SY_NUKTA || !is_consonant(e, base))))
        return SY_PLAIN;
    const Habit habit = habit_with(e, &e->letters[letter]);
    const bool anchored = is_usual(habit.attached, habit);
    const bool off_stem = sy_conventions_of(e->judge->script)->has_stems &&
                          is_usual(habit.on_stem, habit) &&
                          !is_on_stem(e, base, &e->drawing->glyphs[index]) &&
                          ((anchored && is_consonant(e, base)) || has_stem(e, base));
    const bool floats = sy_conventions_of(e->judge->script)->has_stems &&
                        is_usual(habit.touching, habit) &&
                        !touches_another(e, e->drawing, index, SY_CLEAR);
    /* A font that anchors it on every other letter has forgotten this one. */
    const bool forgotten = habit.attached + 1 >= habit.seen || is_usual(habit.moved, habit);
    if (anchored && (off_stem || floats || (forgotten && is_consonant(e, base))))
        return SY_NO_ANCHOR;
    return is_vowel && (off_stem || floats) ? SY_MISPLACED : SY_PLAIN;
}

/* Before the syllable's start: wholly, or mostly, as the eyelash Ra of 0930 094D 200D 092F in
 * Pragati Narrow. */
static bool lies_behind(sy_box box)
{
    return box.right < SY_CLEAR || box.left + box.right < -SY_FAR;
}

void sy_find_unattached_marks(sy_examination *e)
{
    int base = -1;
    for (unsigned i = 0; i < e->drawing->count; i++) {
        const sy_glyph *glyph = &e->drawing->glyphs[i];
        if (glyph->advance > SY_WIDEST_MARK)
            base = (int)i;
        if (base == (int)i || glyph->attached || !sy_ink_at(e, glyph)->area)
            continue;
        /* With no letter before it, it falls on the syllable before. */
        if (base < 0) {
            if (i + 1 < e->drawing->count && lies_behind(sy_box_at(e, glyph)) &&
                e->letters[0].role == SY_CONSONANT)
                sy_report(e, (sy_symptom){SY_UNATTACHED_MARK, SY_ADRIFT, -1, (int)i, (int)i + 1});
            continue;
        }
        if (i == 1 && hangs_without_letter(e)) {
            sy_report(e, (sy_symptom){SY_UNATTACHED_MARK, SY_WITHOUT_LETTER, -1, 1, 2});
            continue;
        }
        int letter = (int)e->count - 1;
        while (letter >= 0 && e->letters[letter].glyph != glyph->glyph)
            letter--;
        const sy_detail detail = judge_mark(e, i, &e->drawing->glyphs[base], letter);
        if (detail != SY_PLAIN && !sy_is_headline_filler(e, glyph))
            sy_report(e, (sy_symptom){SY_UNATTACHED_MARK, detail, letter, (int)i, base});
    }
}
